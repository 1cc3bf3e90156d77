// The command: one CommonJS bundle whose parts start only when they are imported, and the launchers that load it.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

/** The dependencies that every build loads. Inside the bundle they share its code cache. */
const BUNDLED = ['commander', '@jridgewell/sourcemap-codec'];

const dependencies = {
  name: 'dependencies',
  setup({ onResolve, onLoad }) {
    // commander loads child_process for a feature that rewc does not use.
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes('commander') && importer.includes('node_modules') ? { path, namespace: 'unused' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
    onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === 'entry-point' || BUNDLED.some((name) => path.startsWith(name)) ? undefined : { path, external: true },
    );
  },
};

const common = {
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20.19',
  logLevel: 'warning',
};

function digestOf(paths) {
  const hash = createHash('sha256');
  for (const path of paths) hash.update(readFileSync(path));
  return hash.digest('hex').slice(0, 16);
}

await build({
  ...common,
  entryPoints: { cli: 'src/cli/main.ts' },
  plugins: [dependencies],
  minify: true,
  lineLimit: 200,
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'importMetaUrl' },
  banner: {
    js: `(function (module, require, __filename) {'use strict';
const importMetaUrl = require('node:url').pathToFileURL(__filename).href;`,
  },
  footer: { js: '})' },
});
// ASCII loads faster. esbuild escapes strings and names, but not regular expressions.
const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync('dist/cli.cjs', readFileSync('dist/cli.cjs', 'utf8').replace(/[\u0080-\uffff]/g, escape));

for (const name of readdirSync('dist')) if (name.endsWith('.v8cache')) rmSync(join('dist', name));
await build({
  ...common,
  entryPoints: { launch: 'src/cli/launch.ts', worker: 'src/cli/launch-worker.ts' },
  define: { BUNDLE_DIGEST: JSON.stringify(digestOf(['dist/cli.cjs'])) },
});

const licenceOf = (name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`;
writeFileSync('dist/cli.licenses.txt', BUNDLED.map(licenceOf).join('\n\n'));

// Caches are keyed by the compiler's code as well as its version, so that they stay right between releases.
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
writeFileSync('dist/release.json', JSON.stringify({ version, build: digestOf(['dist/cli.cjs']) }));
