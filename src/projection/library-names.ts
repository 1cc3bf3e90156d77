import { COMMONJS_NAMES, DIALECT_NAMES } from '../analysis/dialect.js';

/** The free names that the library's declarations have. */
export const LIBRARY_NAMES: ReadonlySet<string> = new Set([...DIALECT_NAMES, ...COMMONJS_NAMES, 'app', 'rew']);
