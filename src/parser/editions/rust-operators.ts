import { Kind } from '../../tokenizer/token.js';
import { block, call, embedded, member, parens, unary } from '../../tree/builders.js';
import type { Binary, Branch, Expression } from '../../tree/nodes.js';
import { parseLinks } from '../chains.js';
import { parseExpression } from '../expressions.js';
import type { Parser } from '../parser.js';
import { Precedence } from '../precedence.js';
import { parsePrimary } from '../primaries.js';

/** `test ? a : b` */
export function parseChoice(parser: Parser, test: Expression): Expression {
  const { start } = test;
  parser.take();
  const chosen = parseExpression(parser, Precedence.Pipe);
  parser.expect(Kind.Otherwise, "':' and another value (the Rust edition writes a fallback as 'a ?? b')");
  const other = parseExpression(parser, Precedence.Pipe);
  const branch: Branch = {
    type: 'Branch',
    start,
    end: chosen.end,
    test,
    negated: false,
    body: block([chosen], chosen),
  };
  const span = { start, end: other.end };
  return parens([{ type: 'If', ...span, branches: [branch], otherwise: block([other], other) }], span);
}

/** `node` is what the operator, written as `text`, means in CoffeeScript. */
export function asInRust(node: Binary, text: string): Expression {
  if (text === '==' || text === '!=') return { ...node, operator: `~${text}` };
  if (text === 'in') return { ...node, operator: 'of' };
  if (text !== 'is in' && text !== 'is not in') return node;
  const { left, right } = node;
  const test = { ...call(member(parens([right], right), 'includes', right), [left], node), start: node.start };
  return text === 'is in' ? test : unary('!', test, node);
}

/** `^"text"`. As in rew, a dot after the operand applies to the bytes. */
export function parseBytes(parser: Parser): Expression {
  const sign = parser.take();
  const text = parsePrimary(parser);
  const encode = embedded('new globalThis.TextEncoder().encode', sign);
  return parseLinks(parser, call(encode, [text], text));
}
