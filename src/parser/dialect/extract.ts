// `source extract a, b.c as d, e = 1`, with its forms for arrays, nesting and parameters.
import { extractNeedsName, restNotLast } from '../../diagnostics/catalog/opt-ins.js';
import { KEYWORDS } from '../../tokenizer/keywords.js';
import { Kind, type Token } from '../../tokenizer/token.js';
import { identifier } from '../../tree/builders.js';
import type { Expression, Extract, ExtractItem, ExtractList, Parameter } from '../../tree/nodes.js';
import { checkTarget } from '../assignments.js';
import { parseMaybeIndented } from '../blocks.js';
import { parseExpression } from '../expressions.js';
import { parseParameter } from '../functions.js';
import { startsKey } from '../implicit.js';
import { parseExportName } from '../imports.js';
import { parseList } from '../lists.js';
import type { Parser } from '../parser.js';
import { Precedence } from '../precedence.js';
import { parseAt, parseIdentifier } from '../primaries.js';

export const isExtractOperator = ({ kind, text }: Token): boolean => kind === Kind.Pipe && text === 'extract';

export function parseExtract(parser: Parser, source: Expression | null): Extract {
  const { start } = source ?? parser.token;
  const list = parseOperatorAndList(parser);
  return { type: 'Extract', start, end: list.end, source, list };
}

/** A parameter of a file with `using EXTRACT`. If it extracts, its target is an `Extract` from its name, if any. */
export function parseExtractingParameter(parser: Parser): Parameter {
  const { start } = parser.token;
  const next = parser.peek().kind;
  const startsList =
    next === Kind.Question || next === Kind.Indent || next === Kind.OpenBracket || startsItem(parser, 1);
  if (parser.atWord('extract') && startsList) {
    const target = parseExtract(parser, null);
    return { type: 'Parameter', start, end: target.end, target, fallback: null, rest: false };
  }
  const parameter = parseParameter(parser);
  const { target, fallback } = parameter;
  if (isExtractOperator(parser.token)) return { ...parameter, target: parseExtract(parser, target) };
  if (fallback?.type !== 'Extract') return parameter;
  return { ...parameter, target: { ...fallback, source: target }, fallback: fallback.source };
}

function parseOperatorAndList(parser: Parser): ExtractList {
  parser.take();
  const guarded = parser.at(Kind.Question) && parser.take().text === '?';
  return parseItems(parser, guarded);
}

function parseItems(parser: Parser, guarded: boolean): ExtractList {
  const { start, partner } = parser.token;
  const positional = parser.at(Kind.OpenBracket);
  const items: ExtractItem[] = [];
  const parseOne = (): ExtractItem => parseItem(parser, positional, guarded);
  if (positional && partner > parser.index + 1) parseList(parser, parseOne, items);
  else {
    if (positional) parser.moveTo(partner + 1);
    do {
      if (parser.at(Kind.Indent)) parseList(parser, parseOne, items);
      else items.push(parseOne());
    } while (takeSeparator(parser, positional));
  }
  const early = items.find((item, index) => item.rest && index < items.length - 1);
  if (early) parser.fail(restNotLast(), early);
  return { type: 'ExtractList', start, end: parser.end, guarded, positional, items };
}

/** A comma or just a space parts the items. A comma before anything else belongs to the code around. */
function takeSeparator(parser: Parser, positional: boolean): boolean {
  if (!parser.at(Kind.Comma)) return parser.at(Kind.Identifier) && parser.previous.kind === Kind.Identifier;
  const { kind } = parser.peek();
  const goesOn =
    kind === Kind.Indent ||
    startsItem(parser, 1) ||
    (positional && (kind === Kind.Ellipsis || kind === Kind.OpenBracket));
  return goesOn && parser.eat(Kind.Comma);
}

function startsItem(parser: Parser, distance: number): boolean {
  const { kind } = parser.peek(distance);
  if (startsKey(parser, parser.index + distance)) return false;
  return kind === Kind.Identifier || kind === Kind.At || parser.peek(distance + 1).text === 'as';
}

function parseItem(parser: Parser, positional: boolean, guarded: boolean): ExtractItem {
  const { start } = parser.token;
  const item: ExtractItem = {
    type: 'ExtractItem',
    start,
    end: start,
    path: [],
    target: null,
    fallback: null,
    rest: positional && parser.eat(Kind.Ellipsis),
    nested: null,
  };
  if (positional && parser.at(Kind.OpenBracket)) item.nested = parseItems(parser, guarded);
  else {
    item.target = positional ? parseTarget(parser) : parsePath(parser, item.path);
    item.rest ||= positional && parser.eat(Kind.Ellipsis);
    if (parser.eat(Kind.Assign)) item.fallback = parseFallback(parser);
    if (isExtractOperator(parser.token) && !parser.startsContinuation) item.nested = parseOperatorAndList(parser);
  }
  item.end = parser.end;
  return item;
}

const parseFallback = (parser: Parser): Expression =>
  parser.at(Kind.Indent) ? parseMaybeIndented(parser, parseExpression) : parseExpression(parser, Precedence.Pipe);

/** Fills in the keys, and gives what the value is assigned to: nothing, if it is only extracted from. */
function parsePath(parser: Parser, path: string[]): Expression | null {
  if (parser.at(Kind.At)) {
    path.push(parser.peek().text);
    return parseTarget(parser);
  }
  if (!parser.at(Kind.Identifier) && !parser.at(Kind.String) && parser.peek().text !== 'as') {
    parser.unexpected('a name to extract');
  }
  do path.push(parseExportName(parser));
  while (parser.eat(Kind.Dot));
  const last = parser.previous;
  if (parser.eatWord('as')) return parseTarget(parser);
  if (last.kind === Kind.String || KEYWORDS.has(last.text)) {
    return isExtractOperator(parser.token) ? null : parser.fail(extractNeedsName(last.text), last);
  }
  parser.names.add(last.text);
  return checkTarget(parser, identifier(last.text, last), false);
}

function parseTarget(parser: Parser): Expression {
  return checkTarget(parser, parser.at(Kind.At) ? parseAt(parser) : parseIdentifier(parser), false);
}
