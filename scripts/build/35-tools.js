// What most runs of the command do not need has bundles of its own, so that they do not pay for reading it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const { metafile } = await build({
  entryPoints: { mapper: 'src/mapper/start.ts', eject: 'src/eject/eject.ts', lsp: 'src/lsp/start.ts' },
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  minify: true,
  lineLimit: 200,
  format: 'cjs',
  platform: 'node',
  target: 'node20.19',
  external: Object.keys(dependencies),
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'importMetaUrl' },
  banner: { js: `'use strict';\nconst importMetaUrl = require('node:url').pathToFileURL(__filename).href;` },
  metafile: true,
  logLevel: 'warning',
});

const folders = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
);
const licenceIn = (folder) => readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
const licences = [...folders]
  .sort()
  .map(
    (folder) => `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(`${folder}/${licenceIn(folder)}`, 'utf8')}`,
  );
writeFileSync('dist/tools.licenses.txt', licences.join('\n\n'));
