// The runtime, one file for each module and format, so that a build can copy only what a program uses. Beside the
// files go graph.json, which says what each imports, inline.json, which has each on one line for `compile()`, and
// readable.json, which has each with its comments for `rewc eject`.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { parse } from 'acorn';
import { build } from 'esbuild';
import { readableRuntime } from '../readable-runtime.js';

const SOURCE = resolve('src/runtime');
const OUTPUT = resolve('dist/runtime');
const YAML = 'vendor/js-yaml';

const nameOf = (folder, path) =>
  relative(folder, path)
    .replaceAll(sep, '/')
    .replace(/\.\w+$/, '');

const entryPoints = { [YAML]: 'js-yaml' };
for (const file of readdirSync(SOURCE, { recursive: true }).sort()) {
  if (/(?<!\.d)\.ts$/.test(file)) entryPoints[nameOf(SOURCE, join(SOURCE, file))] = join(SOURCE, file);
}

const relativeTo = (ending) => (name, importer) =>
  posix.relative(posix.dirname(importer), name).replace(/^(?!\.)/, './') + ending;

/** Builds every module by itself. `specifierOf(name, importer)` says how one refers to another. */
async function buildModules(specifierOf, options) {
  const keepApart = ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ kind, path, importer }) => {
      if (kind === 'entry-point' || !importer.startsWith(SOURCE)) return undefined;
      if (path.startsWith('node:')) return { path, external: true };
      const name = path === 'js-yaml' ? YAML : nameOf(SOURCE, resolve(dirname(importer), path));
      if (!entryPoints[name]) return { errors: [{ text: `the runtime cannot import ${path}` }] };
      return { path: specifierOf(name, nameOf(SOURCE, importer)), external: true };
    });
  const { outputFiles, metafile } = await build({
    entryPoints,
    outdir: OUTPUT,
    bundle: true,
    write: false,
    metafile: true,
    platform: 'node',
    target: 'es2022',
    logLevel: 'warning',
    plugins: [{ name: 'keep-apart', setup: keepApart }],
    ...options,
  });
  return outputFiles.map(({ path, text }) => ({
    name: nameOf(OUTPUT, path),
    // esbuild heads each module with its path, which for a dependency depends on the machine.
    text: text.replace(/^\/\/ \S*node_modules\/.*\n/gm, ''),
    imports: metafile.outputs[relative('.', path).replaceAll(sep, '/')].imports.map((imported) => imported.path),
  }));
}

function write(file, text) {
  mkdirSync(dirname(join(OUTPUT, file)), { recursive: true });
  writeFileSync(join(OUTPUT, file), text);
}

/** esbuild's own CommonJS has a kilobyte of helpers in each file, for live bindings and cycles that ours do not have. */
function asCommonJs({ name, text }) {
  const pairs = (specifiers, from, to) =>
    specifiers.map((item) => [...new Set([item[from].name, item[to].name])].join(': ')).join(', ');
  const { body } = parse(text, { ecmaVersion: 'latest', sourceType: 'module' });
  const variables = body
    .filter(({ type }) => type === 'VariableDeclaration')
    .flatMap(({ declarations }) => declarations);
  let result = text;
  for (const { type, start, end, specifiers, source, declaration } of body.toReversed()) {
    if (!/^(?:Import|Export)/.test(type)) continue;
    const isWhole = specifiers?.length === 1 && specifiers[0].type === 'ImportNamespaceSpecifier';
    const isPlain = !declaration && (isWhole || specifiers?.every(({ type }) => /^(?:Im|Ex)portSpecifier$/.test(type)));
    const changes = ({ local }) => variables.some(({ id, init }) => id.name === local.name && !init);
    if (!isPlain || (type !== 'ImportDeclaration' && (source || specifiers.some(changes))))
      throw new Error(`${name} needs more of a module than names that never change: ${text.slice(start, end)}`);
    const replacement = source
      ? `const ${isWhole ? specifiers[0].local.name : `{ ${pairs(specifiers, 'imported', 'local')} }`} = require(${source.raw});`
      : `module.exports = { ${pairs(specifiers, 'exported', 'local')} };`;
    result = result.slice(0, start) + replacement + result.slice(end);
  }
  return `"use strict";\n${result}`;
}

for (const { name, text } of await buildModules(relativeTo('.mjs'), { format: 'esm' })) write(`${name}.mjs`, text);
for (const module of await buildModules(relativeTo('.cjs'), { format: 'esm' }))
  write(`${module.name}.cjs`, asCommonJs(module));

write('readable.json', JSON.stringify(readableRuntime(entryPoints, SOURCE, relativeTo)));

// The back end indents what it embeds, so a line break inside a template would change its value.
const inline = await buildModules((name) => name, {
  format: 'esm',
  minifyWhitespace: true,
  legalComments: 'inline',
  supported: { 'template-literal': false },
});
const tableOf = (pick) => JSON.stringify(Object.fromEntries(inline.map((module) => [module.name, pick(module)])));
write(
  'inline.json',
  tableOf((module) => asCommonJs(module).replace('\n', '').trim()),
);
write(
  'graph.json',
  tableOf(({ imports }) => [...new Set(imports)]),
);
