// Arguments, elements, properties, parameters and specifiers are all lists of one form: a comma or a new line parts the
// items, and any run of them may be indented.
import { Kind } from '../tokenizer/token.js';
import { CLOSES } from './layout/kinds.js';
import type { Parser } from './parser.js';

/** Parses the items between the opening token here and its partner. */
export function parseList<Item>(
  parser: Parser,
  parseItem: (parser: Parser) => Item,
  items: Item[] = [],
  allowsLeadingComma = false,
): Item[] {
  const closer = parser.tokens[parser.token.partner];
  const outer = parser.enter();
  parseItems(parser, parseItem, items, allowsLeadingComma);
  parser.leave(outer, closer.kind, closer.text ? `',' or '${closer.text}'` : "',' or the end of the line");
  return items;
}

function parseItems<Item>(
  parser: Parser,
  parseItem: (parser: Parser) => Item,
  items: Item[],
  allowsLeadingComma: boolean,
): void {
  if (allowsLeadingComma) parser.eat(Kind.Comma);
  parser.eat(Kind.Newline);
  while (!CLOSES[parser.token.kind]) {
    if (parser.at(Kind.Indent)) parseList(parser, parseItem, items, allowsLeadingComma);
    else items.push(parseItem(parser));
    const hasComma = parser.eat(Kind.Comma);
    if (!parser.eat(Kind.Newline) && !hasComma && !parser.at(Kind.Indent)) return;
  }
}
