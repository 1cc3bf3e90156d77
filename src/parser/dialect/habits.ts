// When the parser is stuck, the tokens around it often show a habit from another language, which is worth naming.
import { slashComment } from '../../diagnostics/catalog/syntax.js';
import type { Problem } from '../../diagnostics/define.js';
import type { Parser } from '../parser.js';

export function explainHabit({ token }: Parser): Problem | undefined {
  return token.text === '//' ? slashComment() : undefined;
}
