// Data that is known at build time goes into the output as a value, so that the program needs no parser.
import { readData } from '../../../analysis/data.js';
import type { ResolvedFile } from '../../../analysis/resolve.js';
import { rootOf } from '../../../project/output-paths.js';
import { isUtf16 } from '../../../runtime/modules/decode.js';
import { isSource } from '../../../source/extensions.js';
import { quote } from '../../edits.js';
import { Unit } from '../unit.js';
import { literalCode } from './literal-code.js';
import { requireCode } from './loads.js';
import { pathTo } from './locations.js';

/** Whether the file will be there when the output runs, in a form that the loader can read. */
export function isBeside({ compilation }: Unit, { path }: ResolvedFile): boolean {
  const { target, files } = compilation;
  return target.kind !== 'bundler' && target.kind !== 'alone' && !isSource(path) && !isUtf16(files.readFile(path));
}

/** The code of a data file's value, or undefined if it is left to the loader. */
export function dataCode(unit: Unit, found: ResolvedFile): string | undefined {
  const { compilation } = unit;
  const { target } = compilation;
  if (found.type === 'code') return undefined;
  const data = readData(found, compilation);
  if (isBeside(unit, found)) {
    if (!('value' in data)) return undefined;
    if (found.type === 'json' && found.path.endsWith('.json')) return requireCode(unit, found);
    // A file that the build does not copy, such as a server's secrets, may be another when the program runs.
    if (target.kind !== 'folder' || !rootOf(target, found.path) || compilation.host.leavesOut?.(found.path))
      return undefined;
  }
  const name = target.kind === 'bundler' ? unit.bundledName(found.path) : pathTo(found.path, compilation);
  if ('value' in data && Object(data.value) !== data.value) return `(${literalCode(data.value)})`;
  const make =
    'value' in data
      ? `(${literalCode(data.value)})`
      : `{ throw { message: ${quote('reason' in data ? data.reason : '')} }; }`;
  const folder = unit.isEsm ? 'import.meta.dirname' : 'typeof __dirname === "string" ? __dirname : ""';
  const args = [target.kind === 'bundler' ? '""' : folder, quote(name), quote(found.type), `() => ${make}`];
  // A bundler may run the module again after the file has changed.
  if (target.kind !== 'folder') args.push(String(checksum(make)));
  return `${unit.runtime('data', 'dataOf')}(${args.join(', ')})`;
}

function checksum(text: string): number {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum = (Math.imul(sum, 31) + text.charCodeAt(index)) >>> 0;
  return sum;
}
