import { internalError } from '../diagnostics/catalog/output.js';
import { nestedTooDeeply } from '../diagnostics/catalog/syntax.js';
import { Overflow } from '../diagnostics/overflow.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { NOWHERE } from '../source/source-set.js';

const FILE_START = { start: NOWHERE + 1, end: NOWHERE + 1 };

/** A user never sees a stack trace of the compiler. Gives undefined if `work` failed. */
export function guarded<Result>(reporter: Reporter, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Overflow) reporter.report(nestedTooDeeply('stack'), error.span);
    else reporter.report(internalError((error as Error).message), FILE_START);
    return undefined;
  }
}
