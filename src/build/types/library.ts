import { dirname, join } from 'node:path';
import { runtimeFolder } from '../runtime-files.js';

/** Where this package keeps the declarations of the standard library. */
export const libraryFolder = (): string => join(dirname(runtimeFolder()), 'library');

export const ownPackageFolder = (): string => dirname(dirname(runtimeFolder()));
