import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../support/project.js';

/** The URL of a module of the built runtime, as a string literal for a test's script. */
export const runtimeUrl = (name) => JSON.stringify(pathToFileURL(join(ROOT, 'dist/runtime', `${name}.mjs`)).href);

/** The path of its CommonJS twin, likewise. */
export const runtimePath = (name) => JSON.stringify(join(ROOT, 'dist/runtime', `${name}.cjs`));
