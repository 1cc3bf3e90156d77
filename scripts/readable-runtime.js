// The runtime as `rewc eject` hands it over: its source without the types. esbuild would drop the comments.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { parse } from 'acorn';

const ts = createRequire(import.meta.url)('typescript');

/** TypeScript keeps comments, and no blank line. */
const BLANK = '//blank';

function withoutTypes(source) {
  const file = ts.createSourceFile('a.ts', source, ts.ScriptTarget.Latest);
  const templates = [];
  const visit = (node) => void (ts.isTemplateLiteral(node) ? templates.push(node) : ts.forEachChild(node, visit));
  visit(file);
  const isText = (at) => templates.some((node) => node.getStart(file) < at && at < node.end);
  const marked = source.replace(/\n(?=\n)/g, (all, at) => (isText(at) ? all : `\n${BLANK}`));
  const compilerOptions = { target: 'es2022', module: 'esnext', useDefineForClassFields: false, newLine: 'lf' };
  return ts.transpileModule(marked, { compilerOptions }).outputText.replaceAll(BLANK, '');
}

const namesIn = (id) => id.properties?.map(({ value }) => value.name) ?? id.name;

function inFormat(code, { body }, specifierOf, isCommonJs) {
  const exported = [];
  let [result, at] = ['', 0];
  for (const { type, start, end, specifiers, source, declaration } of body) {
    if (!/^(?:Import|Export)/.test(type)) continue;
    const specifier = source && JSON.stringify(specifierOf(source.value));
    result += code.slice(at, start);
    at = declaration?.start ?? end;
    const pair = (key, value) => (key.name === value.name ? key.name : `${key.name}: ${value.name}`);
    if (!isCommonJs) result += source ? `${code.slice(start, source.start)}${specifier};` : code.slice(start, at);
    else if (type === 'ImportDeclaration') {
      const names = specifiers.map(({ imported, local }) => (imported ? pair(imported, local) : local.name)).join(', ');
      result += `const ${specifiers[0].imported ? `{ ${names} }` : names} = require(${specifier});`;
    } else if (declaration)
      exported.push(...(declaration.declarations ?? [declaration]).flatMap(({ id }) => namesIn(id)));
    else
      for (const { exported: name, local } of specifiers)
        exported.push(source ? `${name.name}: require(${specifier}).${local.name}` : pair(name, local));
  }
  result += code.slice(at);
  return isCommonJs ? `"use strict";\n\n${result}\nmodule.exports = { ${exported.join(', ')} };\n` : result;
}

/** The text of each module, by the name of its file. */
export function readableRuntime(entryPoints, folder, relativeTo) {
  const files = {};
  for (const [name, path] of Object.entries(entryPoints)) {
    if (!path.startsWith(folder)) continue;
    const code = withoutTypes(readFileSync(path, 'utf8'));
    const tree = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
    for (const ending of ['.mjs', '.cjs']) {
      const specifierOf = (written) => {
        if (written.startsWith('node:')) return written;
        const other = written[0] === '.' ? posix.join(name, '..', written.slice(0, -3)) : `vendor/${written}`;
        return relativeTo(ending)(other, name);
      };
      files[name + ending] = inFormat(code, tree, specifierOf, ending === '.cjs');
    }
  }
  return files;
}
