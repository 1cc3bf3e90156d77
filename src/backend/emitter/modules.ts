// `import` and `export`, as the statements of an ES module.
import type * as Tree from '../../tree/nodes.js';
import { namesBoundBy } from '../../tree/patterns.js';
import { noteExport } from '../common/checks.js';
import { quoted } from '../common/literals.js';
import { braced, exportClause, importClause, type ModuleStatement } from '../common/modules.js';
import { writeClass } from './classes.js';
import { DROPPED } from './destination.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { Place } from './precedence.js';
import { writeControl, writeStatement } from './statements.js';

export function writeModuleStatement(emitter: Emitter, node: ModuleStatement): void {
  const { out, job } = emitter;
  if (node.type === 'ExportDeclaration') return writeExportedDeclaration(emitter, node);
  out.line();
  if (node.type === 'ExportDefault') return writeDefaultExport(emitter, node);
  if (node.type === 'Import') writeImportClause(emitter, node);
  else out.write(`export ${exportClause(job, node)}`, node.start);
  const { source, attributes } = node;
  if (source) out.write(quoted(source), source.start);
  if (source && attributes) {
    out.write(` ${attributes.keyword} `, node.start);
    writeExpression(emitter, attributes.value, Place.Item);
  }
  out.write(';');
}

function writeImportClause(emitter: Emitter, node: Tree.Import): void {
  const { out, scope } = emitter;
  out.write('import ', node.start);
  for (const part of importClause(node)) {
    if (typeof part === 'string') out.write(part, node.start);
    else {
      if (scope.has(part.name)) emitter.refuse(`'${part.name}' has already been declared`, part);
      scope.declare(part.name, 'import');
      out.write(part.name, part.start);
    }
  }
}

function writeDefaultExport(emitter: Emitter, node: Tree.ExportDefault): void {
  const { out } = emitter;
  const { value } = node;
  noteExport(emitter.job, 'default', node);
  out.write('export default ', node.start);
  if (value.type === 'FunctionDeclaration') return writeControl(emitter, value, DROPPED);
  if (value.type === 'Class') writeClass(emitter, value, Place.Statement);
  else writeExpression(emitter, value, Place.Item);
  out.write(';');
}

function writeExportedDeclaration(emitter: Emitter, { declaration, start }: Tree.ExportDeclaration): void {
  const { out, scope } = emitter;
  const names = namesBoundBy(declaration);
  for (const name of names) noteExport(emitter.job, name.name, name);

  if (
    declaration.type === 'FunctionDeclaration' ||
    (declaration.type === 'Declaration' && declaration.kind !== 'var')
  ) {
    out.line();
    out.write('export ', start);
    writeControl(emitter, declaration, DROPPED);
  } else if (
    declaration.type === 'Class' ||
    (declaration.type === 'Assign' && declaration.target.type === 'Identifier')
  ) {
    const [variable] = names;
    if (!variable) return emitter.refuse('an exported class needs a name of its own', declaration);
    if (!scope.isImport(variable.name)) scope.declare(variable.name, 'export');
    out.line();
    out.write('export var ', start);
    writeExpression(emitter, declaration, Place.Statement);
    out.write(';');
  } else {
    writeStatement(emitter, declaration, DROPPED);
    out.line();
    out.write(`export ${braced(names.map(({ name }) => name))};`, start);
  }
}
