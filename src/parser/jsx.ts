// JSX elements. The tokenizer has already matched their tags.
import { Kind } from '../tokenizer/token.js';
import type { Expression, JsxAttribute, JsxElement, Spread } from '../tree/nodes.js';
import { parseArgument } from './arguments.js';
import { parseEnclosed, parseMaybeIndented } from './blocks.js';
import type { Parser } from './parser.js';
import { dropEscapedBreaks, parseString } from './strings.js';

export function parseElement(parser: Parser): JsxElement {
  const { start, text } = parser.token;
  const name = text.slice(1).replace(/\s/g, '');
  parser.features.add('JsxElement');
  const outer = parser.enter();
  const attributes: JsxElement['attributes'] = [];
  while (!parser.at(Kind.JsxChildren) && !parser.at(Kind.JsxEnd)) {
    attributes.push(parser.at(Kind.InterpolationStart) ? parseSpreadAttribute(parser) : parseAttribute(parser));
  }
  const children = parser.eat(Kind.JsxChildren) ? parseChildren(parser) : null;
  parser.leave(outer, Kind.JsxEnd, `</${name}>`);
  return { type: 'JsxElement', start, end: parser.end, name, attributes, children };
}

function parseAttribute(parser: Parser): JsxAttribute {
  const { start, text } = parser.expect(Kind.JsxAttribute, "an attribute's name");
  const value = parser.eat(Kind.JsxEquals) ? parseAttributeValue(parser) : null;
  // CoffeeScript takes such an attribute for a variable, so no temporary one gets its name.
  if (!value) parser.names.add(text);
  return { type: 'JsxAttribute', start, end: parser.end, name: text.replace(/\s/g, ''), value };
}

function parseAttributeValue(parser: Parser): Expression {
  if (parser.at(Kind.String) || parser.at(Kind.StringStart)) return parseString(parser);
  if (!parser.at(Kind.InterpolationStart) || parser.token.partner === parser.index + 1) {
    parser.unexpected('a string, or a value in braces');
  }
  const body = parseEnclosed(parser);
  return { type: 'Parens', start: body.start, end: body.end, body };
}

function parseSpreadAttribute(parser: Parser): Spread {
  parser.take();
  parser.eat(Kind.Comma);
  const spread = parseMaybeIndented(parser, parseArgument);
  if (spread.type !== 'Spread') return parser.unexpected("'...', since braces without a name spread an object");
  parser.expect(Kind.InterpolationEnd, "'}'");
  return spread;
}

function parseChildren(parser: Parser): JsxElement['children'] {
  const children: JsxElement['children'] = [];
  for (;;) {
    const { kind, start, end, text } = parser.token;
    if (parser.eat(Kind.Text)) children.push({ type: 'JsxText', start, end, text: dropEscapedBreaks(text) });
    else if (kind === Kind.InterpolationStart) children.push(parseEnclosed(parser));
    else if (kind === Kind.JsxStart) children.push(parseElement(parser));
    else return children;
  }
}
