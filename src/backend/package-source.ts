import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** The text of one of the `coffeescript` package's modules. The browser bundle swaps this file for the texts. */
export function readGeneratorModule(name: 'nodes' | 'scope' | 'helpers'): string {
  return readFileSync(createRequire(import.meta.url).resolve(`coffeescript/lib/coffeescript/${name}.js`), 'utf8');
}
