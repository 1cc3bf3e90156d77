// The command, as CommonJS: Node starts that sooner than an ES module.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

await build({
  entryPoints: { launch: 'src/cli/launch.ts' },
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'importMetaUrl' },
  banner: { js: `'use strict';const importMetaUrl = require('node:url').pathToFileURL(__filename).href;` },
  logLevel: 'warning',
});

// Caches are keyed by the source as well as the version, so that they stay right between releases.
const sources = readdirSync('src', { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => join(entry.parentPath, entry.name))
  .sort();
const hash = createHash('sha256');
for (const path of ['package.json', ...sources]) hash.update(readFileSync(path));
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
writeFileSync('dist/release.json', JSON.stringify({ version, build: hash.digest('hex').slice(0, 16) }));
