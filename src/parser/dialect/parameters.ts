import { Kind } from '../../tokenizer/token.js';
import type { Parameter } from '../../tree/nodes.js';
import { parseParameter } from '../functions.js';
import type { Parser } from '../parser.js';
import { parseExtractingParameter } from './extract.js';

/** A parameter in a file with a directive. The eraser of types leaves `public` for any of TypeScript's modifiers. */
export function parseOptInParameter(parser: Parser): Parameter {
  const field = parser.optIns.has('TYPES') && parser.token.text === 'public' && parser.eat(Kind.Reserved);
  const parameter = parser.optIns.has('EXTRACT') ? parseExtractingParameter(parser) : parseParameter(parser);
  return field ? { ...parameter, field } : parameter;
}
