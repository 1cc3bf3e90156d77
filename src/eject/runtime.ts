import { sep } from 'node:path';
import { loadPackage } from '../source/load-package.js';

/** A file of the runtime with its comments and blank lines. Other people's packages have no such form. */
export const readableRuntime = (name: string): string | undefined =>
  loadPackage<Record<string, string | undefined>>('#runtime/readable.json')[name.replaceAll(sep, '/')];
