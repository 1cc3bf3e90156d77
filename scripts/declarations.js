// One declaration file for an entry point, with only the types that its exports reach. `tsc` would take ten times as
// long, and would publish the types of every private module.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

// An `import` would first scan all of it for the names of its exports.
const ts = createRequire(import.meta.url)('typescript');

/** A module's declared statements by name, where its imported names come from, and what it exports. */
function readModule(path) {
  const { outputText } = ts.transpileDeclaration(readFileSync(path, 'utf8'), { fileName: path });
  const { statements } = ts.createSourceFile(path, outputText, ts.ScriptTarget.Latest, true);
  const module = { declared: new Map(), imported: new Map(), exported: [] };
  for (const statement of statements) {
    const list = statement.importClause?.namedBindings ?? statement.exportClause;
    for (const { name, propertyName = name } of list?.elements ?? []) {
      const from = statement.moduleSpecifier?.text;
      if (from) module.imported.set(name.text, { from, original: propertyName.text });
      if (statement.exportClause && ts.isIdentifier(name)) module.exported.push(name.text);
    }
    if (ts.isExportAssignment(statement)) module.defaultName = statement.expression.text;
    const declaration = statement.declarationList?.declarations[0] ?? statement;
    if (!declaration.name) continue;
    module.declared.set(declaration.name.text, statement);
    const flags = ts.getCombinedModifierFlags(declaration);
    if (flags & ts.ModifierFlags.Default) module.defaultName = declaration.name.text;
    else if (flags & ts.ModifierFlags.Export) module.exported.push(declaration.name.text);
  }
  return module;
}

function typesNamedIn(node, names = []) {
  if (ts.isTypeReferenceNode(node)) names.push(node.typeName.getText());
  if (ts.isExpressionWithTypeArguments(node)) names.push(node.expression.getText());
  ts.forEachChild(node, (child) => void typesNamedIn(child, names));
  return names;
}

const modules = new Map();
const moduleAt = (path) => modules.get(path) ?? modules.set(path, readModule(path)).get(path);

/** The text of the `.d.ts` and the `.d.cts`. To `require`, an entry with a default export is that value. */
export function declarationsOf(entry) {
  const statements = new Set();
  const imports = new Set();
  function collect(path, name) {
    const { declared, imported } = moduleAt(path);
    const statement = declared.get(name);
    if (statement && !statements.has(statement)) {
      statements.add(statement);
      for (const type of typesNamedIn(statement)) collect(path, type);
    }
    const { from, original } = imported.get(name) ?? {};
    if (from?.startsWith('.')) collect(join(dirname(path), from.replace(/\.js$/, '.ts')), original);
    else if (from) imports.add(`import type { ${original === name ? name : `${original} as ${name}`} } from '${from}'`);
  }
  const { declared, exported, defaultName } = moduleAt(entry);
  for (const name of defaultName ? [defaultName, ...exported] : exported) collect(entry, name);

  const body = [...statements].map((statement) =>
    statement
      .getFullText()
      .trim()
      .replace(/^export default /m, 'declare ')
      .replace(/^export /m, ''),
  );
  const isValue = (name) =>
    declared.has(name) && [ts.isFunctionDeclaration, ts.isVariableStatement].some((is) => is(declared.get(name)));
  const named = `export { ${exported.map((name) => (isValue(name) ? name : `type ${name}`)).join(', ')} };`;
  const text = (attributes, exporting) =>
    [...[...imports].map((line) => `${line}${attributes};`), ...body, defaultName ? exporting : named, ''].join('\n');
  return {
    esm: text('', `${exported.length > 0 ? `${named}\n` : ''}export default ${defaultName};`),
    cjs: text(` with { 'resolution-mode': 'import' }`, `export = ${defaultName};`),
  };
}
