// `get name()` and `set name(value)` over a body, inside a class. The back end prints a method's key as it is, so an
// accessor is a method whose key holds both words. No other name has a space in it.
import { badAccessor } from '../../diagnostics/catalog/functions.js';
import { Kind } from '../../tokenizer/token.js';
import type { Key, Node, Property } from '../../tree/nodes.js';
import { forEachChild } from '../../tree/walk.js';
import { Flag } from '../layout/flags.js';
import type { Parser } from '../parser.js';
import { parseSignatureAndBody } from './keyword-functions.js';

export function startsAccessor(parser: Parser, index: number): boolean {
  const { text, flags } = parser.tokenAt(index);
  return (text === 'get' || text === 'set') && (flags & Flag.Spaced) !== 0;
}

export function parseAccessor(parser: Parser): Pick<Property, 'key' | 'value'> {
  const { start, text: word } = parser.take();
  if (parser.at(Kind.OpenBracket)) parser.fail(badAccessor('an accessor needs a plain name'));
  const { end, text } = parser.take();
  const key: Key = { type: 'PropertyName', start, end, name: `${word} ${text}` };
  const { inAccessor } = parser;
  parser.inAccessor = true;
  const value = parseSignatureAndBody(parser, start, false);
  parser.inAccessor = inAccessor;

  const [first, second] = value.parameters;
  if (word === 'get' && first) parser.reporter.report(badAccessor('a getter takes no parameters'), first);
  if (word === 'set' && (!first || first.rest || second))
    parser.reporter.report(badAccessor('a setter takes exactly one parameter'), second ?? first ?? key);
  checkBody(parser, value.body, text);
  return { key, value };
}

function checkBody(parser: Parser, body: Node, name: string): void {
  const check = (node: Node): void => {
    if (node.type === 'Function' || node.type === 'Class') return;
    if (node.type === 'Yield' || (node.type === 'Unary' && node.operator === 'await'))
      parser.reporter.report(badAccessor('an accessor cannot await or yield'), node);
    if (node.type === 'Chain' && node.head.type === 'Super' && node.links[0].type === 'Call')
      parser.reporter.report(badAccessor(`in an accessor, the parent's is 'super.${name}'`), node.head);
    forEachChild(node, check);
  };
  check(body);
}

/** The kind and the property of the accessor that has this key, if it is one. */
export function accessorOf(key: Key): { kind: 'getter' | 'setter'; name: string } | undefined {
  if (key.type !== 'PropertyName' || key.name[3] !== ' ') return undefined;
  return { kind: key.name.startsWith('get') ? 'getter' : 'setter', name: key.name.slice(4) };
}
