import { createRequire } from 'node:module';

/** Loads a dependency at the moment that it is first needed. The browser bundle swaps this module for a table. */
export function loadPackage<Exports>(name: string): Exports {
  return createRequire(import.meta.url)(name) as Exports;
}
