// `std::__`, and the one rule that holds in the files behind it.
import { basename, dirname, join } from 'node:path';
import { unknownGlobal } from '../../diagnostics/catalog/modules.js';
import { readText } from '../../project/read-text.js';
import { isHeader, isSource, replaceSourceExtension } from '../../source/extensions.js';
import type { Chain } from '../../tree/nodes.js';
import { argumentsOf, membersOf, objectCode } from './edits.js';
import { loadOf } from './loads.js';
import { DIALECT_NAMES } from './survey.js';
import type { Unit } from './unit.js';

const PACKAGE = /^\s*(?:package|appPackage)[ (]+(?:(['"])(.+?)\1|([\w$]+(?:::[\w$]+)*))/m;

/** Outside an app it is `_` beside the file. */
function folderOf({ app, compilation }: Unit): string {
  const own = dirname(compilation.path);
  return app?.globalsFolder ?? (basename(own) === '_' ? own : join(own, '_'));
}

/** An object with a function to load each file, under its package's name and its own. */
export function globalsCode(unit: Unit, uses: (Chain | undefined)[]): string {
  const { files, reporter } = unit.compilation;
  const folder = folderOf(unit);
  const paths = files.list(folder).map((name) => join(folder, name));
  const sources = paths.filter((path) => isSource(path) && !isHeader(path) && files.kindOf(path) === 'file');
  const byName = new Map(sources.map((path) => [replaceSourceExtension(basename(path), ''), path]));
  for (const path of sources) {
    const match = PACKAGE.exec(readText(files, path) ?? '');
    if (match) byName.set(match[2] ?? match[3], path);
  }

  for (const chain of uses) {
    const [, folderName, ...rest] = membersOf(chain);
    const index = rest[0] === 'prototype' ? 1 : 0;
    const link = chain?.links[index + 2];
    const isGuarded = chain?.links[index + 3]?.soak;
    if (folderName !== '__' || link?.type !== 'Member' || isGuarded || byName.has(link.name)) continue;
    reporter.report(unknownGlobal(link.name, [...byName.keys()]), link);
  }
  const loaders = [...byName].map(([name, path]): [string, string] => {
    const { callee, args } = loadOf(unit, { kind: 'file', path, type: 'code' });
    return [name, `() => ${callee}(${args.join(', ')})`];
  });
  return objectCode(loaders);
}

/** In a file of the folder, `export default hello -> ...` with `hello` unbound is a function of that name. */
export function nameDefaultFunction(unit: Unit): void {
  for (const statement of unit.program.features.has('ExportDefault') ? unit.program.body.body : []) {
    if (statement.type !== 'ExportDefault' || statement.value.type !== 'Chain') continue;
    const { head, links } = statement.value;
    const [given, ...others] = argumentsOf(statement.value) ?? [];
    if (head.type !== 'Identifier' || links.length > 1 || given?.type !== 'Function' || others.length > 0) continue;
    if (DIALECT_NAMES.has(head.name) || !unit.context.isFree(head)) continue;
    if (dirname(unit.compilation.path) === folderOf(unit))
      statement.value = { ...given, name: head.name, bound: false };
  }
}
