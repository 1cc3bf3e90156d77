// The command: one bundle whose parts start only when they are imported, and the launchers that load it.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

/** The dependencies that most runs load. Inside the bundle they share its code cache. */
const BUNDLED = ['commander', '@jridgewell/sourcemap-codec'];

const read = (path) => readFileSync(path, 'utf8');

const dependencies = {
  name: 'dependencies',
  setup({ onResolve, onLoad }) {
    // commander loads child_process for a feature that rewc does not use.
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /node_modules.commander/.test(importer) ? { path, namespace: 'unused' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
    // The bundle has a `require`, and lies beside what `imports` names. Node takes milliseconds to work out either.
    onLoad({ filter: /source.load-package\.ts$/ }, () => ({
      contents: "const load = require; export const loadPackage = (name) => load(name.replace(/^#/, './'));",
    }));
    onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === 'entry-point' || BUNDLED.some((name) => path.startsWith(name)) ? undefined : { path, external: true },
    );
  },
};

const common = { bundle: true, format: 'cjs', platform: 'node', target: 'node20.19', logLevel: 'warning' };

const { outputFiles } = await build({
  ...common,
  entryPoints: ['src/cli/main.ts'],
  write: false,
  plugins: [dependencies],
  minify: true,
  lineLimit: 200,
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'importMetaUrl' },
});

// ASCII loads faster. esbuild escapes strings and names, but not regular expressions.
const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
// It is run as a script, or else loaded as a module.
const bundle =
  `(typeof exports === 'object' ? exports : {}).start = (function (module, require, __filename) {'use strict';
const importMetaUrl = require('node:url').pathToFileURL(__filename).href;
${outputFiles[0].text}
})
`.replace(/[\u0080-\uffff]/g, escape);
const digest = createHash('sha256').update(bundle).digest('hex').slice(0, 16);

await build({
  ...common,
  entryPoints: {
    launch: 'src/cli/launch.ts',
    worker: 'src/cli/launch-worker.ts',
    'stand-in': 'src/cli/launch-stand-in.ts',
  },
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  minify: true,
  lineLimit: 200,
  define: { BUNDLE_DIGEST: JSON.stringify(digest) },
});
writeFileSync('dist/cli.cjs', bundle);
for (const name of readdirSync('dist')) if (name.endsWith('.v8cache')) rmSync(join('dist', name));

mkdirSync('dist/types', { recursive: true });
writeFileSync(
  'dist/types/stand-in.d.cts',
  `/** For the package that \`rewc init --replace-coffee\` writes. Gives its modules by name. */
export declare function modulesOf(folder: string, version: 1 | 2): (name: string) => unknown;
`,
);

const licenceOf = (name) => `${name}\n\n${read(`node_modules/${name}/LICENSE`)}`;
writeFileSync('dist/cli.licenses.txt', BUNDLED.map(licenceOf).join('\n\n'));

// Caches are keyed by the compiler's code as well as its version, so that they stay right between releases.
const { version } = JSON.parse(read('package.json'));
writeFileSync('dist/release.json', JSON.stringify({ version, build: digest }));
