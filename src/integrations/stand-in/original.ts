// rewc's own copy of CoffeeScript. It never writes the stand-in's JavaScript.
import { loadPackage } from '../../source/load-package.js';
import type { Api } from './types.js';
import { RELEASES, type Major } from './versions.js';

export function loadOriginal<Exports>(major: Major, name: string): Exports {
  // Loading it changes both, for the whole process.
  const { stackTraceLimit, prepareStackTrace } = Error;
  try {
    return loadPackage<Exports>(`#original/${major}/lib/${RELEASES[major].library}/${name}.js`);
  } finally {
    Object.assign(Error, { stackTraceLimit, prepareStackTrace });
  }
}

export const originalCompiler = (major: Major): Api => loadOriginal<Api>(major, RELEASES[major].library);

/** The long flag may end in `[NAME]` if it takes a value, or in `[NAME*]` if it may be repeated. */
export type Switch = [short: string, long: string, description: string] | [long: string, description: string];

export interface OptionParser<Options> {
  parse(args: string[]): Options & { arguments: string[] };
  help(): string;
}

/** The two versions differ in where flags may stand, and Cakefiles rely on their own. */
export function createOptionParser<Options>(major: Major, switches: Switch[], banner?: string): OptionParser<Options> {
  type Parsers = { OptionParser: new (switches: Switch[], banner?: string) => OptionParser<Options> };
  return new (loadOriginal<Parsers>(major, 'optparse').OptionParser)(switches, banner);
}
