// The declarations of the standard library, for the programs that `--types` checks. They are made from the runtime's
// source and the compiler's own table of it, so they cannot drift.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transform } from 'esbuild';

const ts = createRequire(import.meta.url)('typescript');
const OUTPUT = 'dist/library';

const { code } = await transform(readFileSync('src/project/std-table.ts', 'utf8'), { loader: 'ts' });
const table = await import(`data:text/javascript,${encodeURIComponent(code)}`);
const functions = new Map([
  ...[...table.CORE_FUNCTIONS].filter(([name]) => name !== 'wait'),
  ['namespace', { module: 'modules/namespace', name: 'namespace' }],
  ['Usage', { module: 'modules/usage', name: 'Usage' }],
]);
const groups = { streams: table.STD_STREAMS, builtIns: table.BUILT_IN_MODULES, rewModules: table.REW_MODULES };

const modules = new Set(
  [functions, ...Object.values(groups)].flatMap((group) => [...group.values()].map(({ module }) => module)),
);
const flags =
  '--ignoreConfig --declaration --emitDeclarationOnly --noCheck --strict --module nodenext --target es2022 --types node';
const sources = [...modules, 'markup/index'].map((name) => `src/runtime/${name}.ts`);
execFileSync(
  process.execPath,
  [
    'node_modules/typescript-7/bin/tsc',
    ...flags.split(' '),
    '--rootDir',
    'src/runtime',
    '--outDir',
    OUTPUT,
    ...sources,
  ],
  { stdio: 'inherit' },
);

function typeOf({ module, name, factory }) {
  const type = `typeof import('./${module}.js').${name}`;
  return factory ? `ReturnType<${type}>` : type;
}
const exportOf = ([name, entry]) =>
  entry.factory
    ? `export const ${name}: ${typeOf(entry)};\n`
    : `export { ${entry.name} as ${name} } from './${entry.module}.js';\n`;
function groupOf([name, entries]) {
  const members = [...entries].map(([key, entry]) => `  ${key}: ${typeOf(entry)};\n`);
  if (name === 'builtIns') members.push("  '#markup': typeof import('./markup/index.js');\n");
  return `export const ${name}: {\n${members.join('')}};\n`;
}
writeFileSync(join(OUTPUT, 'functions.d.ts'), [...functions].map(exportOf).join(''));
writeFileSync(join(OUTPUT, 'modules.d.ts'), Object.entries(groups).map(groupOf).join(''));
mkdirSync(join(OUTPUT, 'jsx'), { recursive: true });
cpSync('scripts/library/dialect.d.ts', join(OUTPUT, 'index.d.ts'));
cpSync('scripts/library/jsx-runtime.d.ts', join(OUTPUT, 'jsx/jsx-runtime.d.ts'));

/** The runtime must not trust its values, but its users may, as they do that of `JSON.parse`. */
function loosened(text) {
  const file = ts.createSourceFile('a.d.ts', text, ts.ScriptTarget.Latest, true);
  const vague = [];
  const isVague = ({ kind, parent }) =>
    kind === ts.SyntaxKind.UnknownKeyword ||
    (kind === ts.SyntaxKind.ObjectKeyword && !ts.isTypeParameterDeclaration(parent) && !ts.isParameter(parent));
  const visit = (node) => void (isVague(node) ? vague.unshift(node) : ts.forEachChild(node, visit));
  visit(file);
  return vague.reduce((result, node) => `${result.slice(0, node.getStart())}any${result.slice(node.end)}`, text);
}

for (const name of readdirSync(OUTPUT, { recursive: true }).filter((each) => each.endsWith('.d.ts'))) {
  // They name Node's types, which a project may not have.
  writeFileSync(join(OUTPUT, name), `// @ts-nocheck\n${loosened(readFileSync(join(OUTPUT, name), 'utf8'))}`);
}
