import { dirname, join } from 'node:path';
import type { Setting } from '../../projection/rewrite/view.js';
import { runtimeFolder } from '../runtime-files.js';

/** Where this package keeps the declarations of the standard library. */
export const libraryFolder = (): string => join(dirname(runtimeFolder()), 'library');

export const ownPackageFolder = (): string => dirname(dirname(runtimeFolder()));

/** The options of TypeScript's that a projection depends on. */
export interface CompilerOptions {
  /** As it is written, or as TypeScript numbers it. */
  jsx?: string | number;
  jsxImportSource?: string;
  jsxFactory?: string;
  strict?: boolean;
  strictNullChecks?: boolean;
  noImplicitAny?: boolean;
}

export function settingFor(options: CompilerOptions): Setting {
  const { jsx = 'preserve', jsxImportSource, jsxFactory, strict = true } = options;
  const { strictNullChecks = strict, noImplicitAny = strict } = options;
  return {
    libraryFolder: libraryFolder(),
    hasJsxSettings: (jsx !== 'preserve' && jsx !== 1) || jsxImportSource !== undefined || jsxFactory !== undefined,
    fixesEmptyArrays: strictNullChecks && !noImplicitAny,
  };
}
