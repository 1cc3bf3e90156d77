// `std::__`, and the one rule that holds in the files behind it.
import { basename, dirname, join } from 'node:path';
import { DIALECT_NAMES } from '../../../analysis/dialect.js';
import { Facts } from '../../../analysis/facts.js';
import { exportsOf } from '../../../analysis/neighbours.js';
import { unknownGlobal } from '../../../diagnostics/catalog/modules.js';
import { canonicalPathOf } from '../../../project/links.js';
import { isHeader, isSource, replaceSourceExtension } from '../../../source/extensions.js';
import type { Chain } from '../../../tree/nodes.js';
import { argumentsOf, membersOf } from '../../../tree/queries.js';
import { RewriteContext } from '../../context.js';
import { objectCode } from '../../edits.js';
import { loadOf } from '../loading/loads.js';
import type { Unit } from '../unit.js';

/** Outside an app it is `_` beside the file. */
function folderOf({ app, compilation }: Facts): string {
  const own = dirname(compilation.path);
  return app?.globalsFolder ?? (basename(own) === '_' ? own : join(own, '_'));
}

/** An object with a function to load each file, under its package's name and its own. */
export function globalsCode(unit: Unit, uses: readonly (Chain | undefined)[]): string {
  const { files, reporter } = unit.compilation;
  const folder = folderOf(unit.facts);
  const paths = files.list(folder).map((name) => join(folder, name));
  const sources = paths.filter((path) => isSource(path) && !isHeader(path) && files.kindOf(path) === 'file');
  const byName = new Map(
    sources.map((path) => [replaceSourceExtension(basename(path), ''), canonicalPathOf(path, unit.compilation)]),
  );
  for (const path of sources.map((each) => canonicalPathOf(each, unit.compilation))) {
    const name = exportsOf(unit.facts, path)?.packageName;
    if (name !== undefined) byName.set(name, path);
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
export function nameDefaultFunction({ program, facts }: RewriteContext): boolean {
  const statement =
    program.features.has('ExportDefault') && program.body.body.find(({ type }) => type === 'ExportDefault');
  if (!statement || statement.type !== 'ExportDefault' || statement.value.type !== 'Chain') return false;
  const { head, links } = statement.value;
  const [given, ...others] = argumentsOf(statement.value) ?? [];
  if (head.type !== 'Identifier' || links.length > 1 || given?.type !== 'Function' || others.length > 0) return false;
  if (DIALECT_NAMES.has(head.name) || !facts.scopes.isFree(head)) return false;
  if (dirname(facts.compilation.path) !== folderOf(facts)) return false;
  statement.value = { ...given, name: head.name, bound: false };
  return true;
}
