import { createRequire } from 'node:module';

/** Loads a dependency at the moment that it is first needed. The command's and the browser's bundles replace this module. */
export function loadPackage<Exports>(name: string): Exports {
  return createRequire(import.meta.url)(name) as Exports;
}
