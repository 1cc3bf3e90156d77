// `export { small, large: small + 8 }`
import { Kind } from '../../tokenizer/token.js';
import { assign, identifier, member } from '../../tree/builders.js';
import type { Expression } from '../../tree/nodes.js';
import { parseObject } from '../objects.js';
import type { Parser } from '../parser.js';

const ONLY_IN_OBJECTS = [Kind.Colon, Kind.Ellipsis, Kind.OpenParen, Kind.At];

/** At an opening brace: whether it holds more than names. */
export const holdsValues = ({ tokens, index, token }: Parser): boolean =>
  tokens.slice(index, token.partner).some(({ kind }) => ONLY_IN_OBJECTS.includes(kind));

export function parseExportedObject(parser: Parser, start: number): Expression {
  const keyword = { start, end: parser.end };
  const value = parseObject(parser);
  parser.names.add('module');
  return assign(member(identifier('module', keyword), 'exports', keyword), value, { start, end: value.end });
}
