// The last guard of the promise that what compiles is JavaScript. The engine's own parser checks it, which is fast;
// only if that objects is acorn loaded, to confirm it and say where.
import type * as Acorn from 'acorn';
import { loadPackage } from '../source/load-package.js';

export interface ParseError {
  message: string;
  /** Both counted from 0. */
  line: number;
  column: number;
}

const MODULE_SYNTAX = /^import (?![(.])([^'";]*)['"][^;]*;|^export (?:default |[{*][^;]*;)?|\bimport\.meta\b/gm;

/** A module's code as the body of a function, with the same names declared. */
function asFunctionBody(code: string): string {
  return code.replace(MODULE_SYNTAX, (match, clause: string | undefined) => {
    if (clause === undefined) return match === 'export default ' ? '0, ' : match === 'import.meta' ? 'this()' : '';
    const names = clause.match(/[^\s,{}*]+(?=\s*(?:[,}]|from\s*$))/g);
    return names ? `let ${names.join()};` : '';
  });
}

function engineAccepts(file: string, isModule: boolean): boolean {
  const code = file.startsWith('#!') ? `//${file}` : file;
  try {
    // The inner function is never called, so the engine checks it without compiling it.
    new Function(
      isModule ? `'use strict'; async function _() {{${asFunctionBody(code)}\n}}` : `function _() {${code}\n}`,
    );
    return true;
  } catch {
    return false;
  }
}

/** `inDoubt` asks for the slow check, which also knows what a module may export. */
export function findParseError(code: string, isModule: boolean, inDoubt: boolean): ParseError | undefined {
  if (!inDoubt && engineAccepts(code, isModule)) return undefined;
  const error = parseWithAcorn(code, isModule);
  // Node runs a file that has module syntax as a module, unless its package says otherwise.
  return error && !isModule && /\b(?:import|export|await)\b/.test(code) && !parseWithAcorn(code, true)
    ? undefined
    : error;
}

function parseWithAcorn(code: string, isModule: boolean): ParseError | undefined {
  // acorn does not know the older keyword for import attributes, which Node 20 accepts.
  const current = code.replace(/(?<=['"]) assert \{/g, ' with   {');
  try {
    loadPackage<typeof Acorn>('acorn').parse(current, {
      ecmaVersion: 'latest',
      sourceType: isModule ? 'module' : 'script',
      allowReturnOutsideFunction: !isModule,
    });
    return undefined;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: Acorn.Position };
    if (!loc) throw error;
    return { message: message.replace(/ \(\d+:\d+\)$/, ''), line: loc.line - 1, column: loc.column };
  }
}
