import { hasModuleSyntax } from '../../../analysis/dialect.js';
import { identifier } from '../../../tree/builders.js';
import type { ExportList, Expression } from '../../../tree/nodes.js';
import { RewriteContext } from '../../context.js';

/** Spreads multi-import lists into the program, and splits `export { a } from` into an import and an export. */
export function splitReExports(context: RewriteContext): boolean {
  const { program, facts } = context;
  if (!hasModuleSyntax(program)) return false;
  const { body } = program.body;
  const splits = !facts.isEsm || (facts.hasStd && !facts.preservesModules);
  const separate = (statement: Expression): Expression[] => {
    if (statement.type === 'Block') return statement.body.flatMap(separate);
    return splits && statement.type === 'ExportList' ? splitReExport(statement, context) : [statement];
  };
  program.body.body = body.flatMap(separate);
  return program.body.body.some((statement, index) => statement !== body[index]);
}

function splitReExport(node: ExportList, context: RewriteContext): Expression[] {
  const { program } = context;
  const { start, end, source, attributes, specifiers } = node;
  if (!source || !specifiers) return [node];
  program.features.add('Import');
  const imported = specifiers.map((specifier) => {
    const { name } = specifier.local;
    specifier.local = identifier(context.freshName(`_${specifier.exported.replace(/[^\w$]/g, '_')}`), specifier.local);
    return { type: 'ImportSpecifier', start, end, imported: name, local: { ...specifier.local } } as const;
  });
  return [
    { type: 'Import', start, end, specifiers: imported, source, attributes },
    { ...node, source: null, attributes: null },
  ];
}
