// `import` and `export`, as the statements of an ES module.
import { duplicateExport } from '../../diagnostics/catalog/output.js';
import type { Span } from '../../source/source-file.js';
import type * as Tree from '../../tree/nodes.js';
import { namesBoundBy } from '../../rewriters/patterns.js';
import { Level, type Base } from '../generator/coffeescript.js';
import { protect } from '../generator/fragments.js';
import type { Piece } from '../generator/own-nodes.js';
import { lowerDeclaration, lowerFunctionDeclaration } from './blocks.js';
import { quoted } from './literals.js';
import { lower } from './lower.js';
import { located, type Lowering } from './lowering.js';

type ModuleStatement = Tree.Import | Tree.ExportList | Tree.ExportDeclaration | Tree.ExportDefault;

export function lowerModuleStatement(lowering: Lowering, node: ModuleStatement): Base {
  const { nodes } = lowering;
  switch (node.type) {
    case 'Import':
      return new nodes.Statement(
        ['import ', ...importClause(lowering, node), ...sourceOf(lowering, node), ';'],
        Level.List,
      );
    case 'ExportList':
      return new nodes.Statement(
        [`export ${exportClause(lowering, node)}`, ...sourceOf(lowering, node), ';'],
        Level.List,
      );
    case 'ExportDeclaration':
      return lowerExportedDeclaration(lowering, node.declaration);
    case 'ExportDefault': {
      const { value } = node;
      noteExport(lowering, 'default', node);
      if (value.type === 'FunctionDeclaration') return lowerFunctionDeclaration(lowering, value, 'export default ');
      return new nodes.Statement(
        ['export default ', lower(lowering, value), ';'],
        value.type === 'Class' ? Level.Top : Level.List,
      );
    }
  }
}

const spell = (name: string): string =>
  /^(?:\*|[\p{ID_Start}$_][\p{ID_Continue}$]*)$/u.test(name) ? name : protect(JSON.stringify(name));

const braced = (items: string[]): string => (items.length > 0 ? `{ ${items.join(', ')} }` : '{}');

function importClause(lowering: Lowering, { specifiers }: Tree.Import): Piece[] {
  if (!specifiers) return [];
  const pieces: Piece[] = [];
  let inBraces = false;
  for (const [index, { imported, local, start }] of specifiers.entries()) {
    const isBare = imported === '*' || (imported === 'default' && index === 0 && start === local.start);
    if (index > 0) pieces.push(', ');
    if (!isBare && !inBraces) pieces.push('{ ');
    inBraces ||= !isBare;
    if (imported === '*' || (!isBare && imported !== local.name)) pieces.push(`${spell(imported)} as `);
    pieces.push(located(new lowering.nodes.ImportedName(local.name), local));
  }
  return [...pieces, specifiers.length === 0 ? '{}' : inBraces ? ' }' : '', ' from '];
}

function exportClause(lowering: Lowering, { specifiers, source }: Tree.ExportList): string {
  const items = (specifiers ?? []).map((specifier) => {
    const { local, exported } = specifier;
    noteExport(lowering, exported, specifier);
    if (!source) lowering.exportedLocals.push(local.name);
    return local.name === exported ? spell(exported) : `${spell(local.name)} as ${spell(exported)}`;
  });
  const clause = !specifiers ? '*' : specifiers[0]?.local.name === '*' ? items[0] : braced(items);
  return source ? `${clause} from ` : clause;
}

function sourceOf(lowering: Lowering, { source, attributes }: Tree.Import | Tree.ExportList): Piece[] {
  if (!source) return [];
  const name = located(new lowering.nodes.Literal(quoted(source)), source);
  return attributes ? [name, ` ${attributes.keyword} `, lower(lowering, attributes.value)] : [name];
}

function lowerExportedDeclaration(lowering: Lowering, node: Tree.Expression): Base {
  const { nodes } = lowering;
  const names = namesBoundBy(node);
  for (const name of names) noteExport(lowering, name.name, name);

  if (node.type === 'FunctionDeclaration') return lowerFunctionDeclaration(lowering, node, 'export ');
  if (node.type === 'Declaration' && node.kind !== 'var') return lowerDeclaration(lowering, node, 'export ');
  if (node.type === 'Class' || (node.type === 'Assign' && node.target.type === 'Identifier'))
    return new nodes.ExportNamedDeclaration(lower(lowering, node));
  return new nodes.Block([
    lower(lowering, node),
    new nodes.Statement([`export ${braced(names.map(({ name }) => name))};`], Level.List),
  ]);
}

function noteExport({ exports, reporter }: Lowering, name: string, span: Span): void {
  const first = exports.get(name);
  if (first)
    reporter.report(duplicateExport(name), span, [
      { start: first.start, end: first.end, note: 'it is first exported here' },
    ]);
  else exports.set(name, span);
}
