// A back end and JavaScript's parser say what is wrong, but not which habit led there.
import { templateString, ternary } from '../diagnostics/catalog/habits.js';
import { invalidOutput, refused } from '../diagnostics/catalog/output.js';
import { braceBlock } from '../diagnostics/catalog/syntax.js';
import type { Problem } from '../diagnostics/define.js';
import { isTrivia, Kind, type Token } from '../tokenizer/token.js';

/** An interpolation, or nothing but words. */
const likeTemplatePattern = (): RegExp => /^`[^`]*\$\{[^`]*`$|^`[\p{L} ,.!?:']+`$/u;

/** The problem to report for invalid JavaScript that came from `position`. */
export function explainParseError(reason: string, position: number, tokens: Token[]): Problem {
  const token = tokens.find(({ start }) => start === position);
  return token?.kind === Kind.Embedded && likeTemplatePattern().test(token.text)
    ? templateString()
    : invalidOutput(reason);
}

/** The same for code that a back end refuses. */
export function explainBackendError(reason: string, position: number, tokens: Token[]): Problem {
  const code = tokens.filter(({ kind }) => !isTrivia(kind));
  const index = code.findIndex(({ start }) => start === position);
  const [second, first] = [code[index - 2]?.kind, code[index - 1]?.kind];
  if (reason === 'invalid object key' && first === Kind.Coalesce) return ternary();
  const startsBody = first === Kind.OpenBrace && second === Kind.CloseParen;
  return reason === 'unexpected =' && startsBody ? braceBlock() : refused(reason);
}
