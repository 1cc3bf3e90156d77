// `import` and `export`, as the statements of an ES module.
import type * as Tree from '../../../tree/nodes.js';
import { namesBoundBy } from '../../../tree/patterns.js';
import { noteExport } from '../../common/checks.js';
import { quoted } from '../../common/literals.js';
import { braced, exportClause, importClause, type ModuleStatement } from '../../common/modules.js';
import { Level, type Base } from '../generator/declarations.js';
import { protect } from '../generator/fragments.js';
import type { Piece } from '../generator/own-nodes.js';
import { lowerDeclaration, lowerFunctionDeclaration } from './blocks.js';
import { lower } from './lower.js';
import { located, type Lowering } from './lowering.js';

export function lowerModuleStatement(lowering: Lowering, node: ModuleStatement): Base {
  const { nodes } = lowering;
  switch (node.type) {
    case 'Import':
      return new nodes.Statement(
        ['import ', ...lowerImportClause(lowering, node), ...sourceOf(lowering, node), ';'],
        Level.List,
      );
    case 'ExportList':
      return new nodes.Statement(
        [`export ${exportClause(lowering.job, node)}`, ...sourceOf(lowering, node), ';'],
        Level.List,
      );
    case 'ExportDeclaration':
      return lowerExportedDeclaration(lowering, node.declaration);
    case 'ExportDefault': {
      const { value } = node;
      noteExport(lowering.job, 'default', node);
      if (value.type === 'FunctionDeclaration') return lowerFunctionDeclaration(lowering, value, 'export default ');
      return new nodes.Statement(
        ['export default ', lower(lowering, value), ';'],
        value.type === 'Class' ? Level.Top : Level.List,
      );
    }
  }
}

const lowerImportClause = ({ nodes }: Lowering, node: Tree.Import): Piece[] =>
  importClause(node).map((part) =>
    typeof part === 'string' ? part : located(new nodes.ImportedName(part.name), part),
  );

function sourceOf(lowering: Lowering, { source, attributes }: Tree.Import | Tree.ExportList): Piece[] {
  if (!source) return [];
  const name = located(new lowering.nodes.Literal(protect(quoted(source))), source);
  return attributes ? [name, ` ${attributes.keyword} `, lower(lowering, attributes.value)] : [name];
}

function lowerExportedDeclaration(lowering: Lowering, node: Tree.Expression): Base {
  const { nodes } = lowering;
  const names = namesBoundBy(node);
  for (const name of names) noteExport(lowering.job, name.name, name);

  if (node.type === 'FunctionDeclaration') return lowerFunctionDeclaration(lowering, node, 'export ');
  if (node.type === 'Declaration' && node.kind !== 'var') return lowerDeclaration(lowering, node, 'export ');
  if (node.type === 'Class' || (node.type === 'Assign' && node.target.type === 'Identifier'))
    return new nodes.ExportNamedDeclaration(lower(lowering, node));
  return new nodes.Block([
    lower(lowering, node),
    new nodes.Statement([`export ${braced(names.map(({ name }) => name))};`], Level.List),
  ]);
}
