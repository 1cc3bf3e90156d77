// The package's entry points, bundled because Node pays for every module that it loads.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { declarationsOf } from '../declarations.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const integrations = Object.keys(exports).flatMap((name) => /^\.\/(\w+)$/.exec(name)?.[1] ?? []);
const entries = {
  index: 'src/index.ts',
  ...Object.fromEntries(integrations.map((name) => [name, `src/integrations/${name}.ts`])),
};

// The loader's entry points start in CommonJS, so that they can act before the rest is read.
const { register, ...others } = entries;

// Chunks stay directly in dist/, from where the code finds the files beside it.
await build({
  entryPoints: {
    ...others,
    preload: register,
    'import-hooks': 'src/integrations/loader/import-hooks.ts',
    inherit: 'src/integrations/loader/inherit.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
  logLevel: 'warning',
});

// Without `registerHooks`, Node preloads on its hooks thread too, which has no parent port and cannot require ES modules.
// Code from the compile cache would make a report of coverage less exact.
const preloading = (name) => `const { isMainThread, parentPort } = require('node:worker_threads');
if (!process.env.NODE_V8_COVERAGE) require('node:module').enableCompileCache?.();
if (isMainThread || parentPort) require('./${name}.js');
`;

mkdirSync('dist/types', { recursive: true });
for (const [name, path] of Object.entries(entries)) {
  const { esm, cjs } = declarationsOf(path);
  writeFileSync(`dist/types/${name}.d.ts`, esm);
  writeFileSync(`dist/types/${name}.d.cts`, cjs);
  writeFileSync(`dist/${name}.cjs`, `const all = require('./${name}.js');\nmodule.exports = all.default ?? all;\n`);
}
writeFileSync('dist/inherit.cjs', preloading('inherit'));
writeFileSync('dist/register.cjs', preloading('preload'));
writeFileSync('dist/register.js', "import './register.cjs';\n");
