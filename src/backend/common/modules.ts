// The clauses of `import` and `export`.
import type * as Tree from '../../tree/nodes.js';
import type { Job } from '../backend.js';
import { noteExport } from './checks.js';

export type ModuleStatement = Tree.Import | Tree.ExportList | Tree.ExportDeclaration | Tree.ExportDefault;

export const isModuleStatement = (node: Tree.Expression): node is ModuleStatement =>
  node.type === 'Import' ||
  node.type === 'ExportList' ||
  node.type === 'ExportDeclaration' ||
  node.type === 'ExportDefault';

const spell = (name: string): string =>
  /^(?:\*|[\p{ID_Start}$_][\p{ID_Continue}$]*)$/u.test(name) ? name : JSON.stringify(name);

export const braced = (items: string[]): string => (items.length > 0 ? `{ ${items.join(', ')} }` : '{}');

/** What stands between `import` and the module's name: code, and the variables that it declares. */
export function importClause({ specifiers }: Tree.Import): (string | Tree.Identifier)[] {
  if (!specifiers) return [];
  const parts: (string | Tree.Identifier)[] = [];
  let inBraces = false;
  for (const [index, { imported, local, start }] of specifiers.entries()) {
    const isBare = imported === '*' || (imported === 'default' && index === 0 && start === local.start);
    if (index > 0) parts.push(', ');
    if (!isBare && !inBraces) parts.push('{ ');
    inBraces ||= !isBare;
    if (imported === '*' || (!isBare && imported !== local.name)) parts.push(`${spell(imported)} as `);
    parts.push(local);
  }
  return [...parts, specifiers.length === 0 ? '{}' : inBraces ? ' }' : '', ' from '];
}

/** What stands between `export` and the module's name, if there is one. It notes each export. */
export function exportClause(job: Job, { specifiers, source }: Tree.ExportList): string {
  const items = (specifiers ?? []).map((specifier) => {
    const { local, exported } = specifier;
    noteExport(job, exported, specifier);
    if (!source) job.exportedLocals.push(local.name);
    return local.name === exported ? spell(exported) : `${spell(local.name)} as ${spell(exported)}`;
  });
  const clause = !specifiers ? '*' : specifiers[0]?.local.name === '*' ? items[0] : braced(items);
  return source ? `${clause} from ` : clause;
}
