// What most runs of the command do not need has bundles of its own, so that they do not pay for reading it.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licencesOf } from '../licences.js';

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

writeFileSync('dist/tools.licenses.txt', licencesOf(metafile));
