// npm run vsix: packages the extension for VS Code as rewc.vsix, with a copy of rewc for the folders that have none.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';

/** The dependencies that the server loads. */
const NEEDED = ['acorn', 'commonmark', 'js-yaml', 'picomatch'];

const output = resolve(process.argv[2] ?? 'rewc.vsix');
const folder = mkdtempSync(join(tmpdir(), 'rewc-vsix-'));
try {
  cpSync('editors/vscode', folder, { recursive: true });
  cpSync('LICENSE', join(folder, 'LICENSE'));
  const { metafile } = await build({
    entryPoints: ['src/vscode/extension.ts'],
    outfile: join(folder, 'extension.cjs'),
    bundle: true,
    minify: true,
    platform: 'node',
    external: ['vscode'],
    metafile: true,
  });
  writeFileSync(join(folder, 'licenses.txt'), licencesOf(metafile));

  const filter = (path) => !/\.v8cache$|^dist.(?:original|documents|eject)/.test(path);
  for (const name of ['bin', 'dist', 'schema', 'package.json'])
    cpSync(name, join(folder, 'server', name), { recursive: true, filter });
  const packages = new Set(NEEDED);
  for (const name of packages) {
    const home = join('node_modules', name);
    cpSync(home, join(folder, 'server', home), { recursive: true });
    for (const other of Object.keys(JSON.parse(readFileSync(join(home, 'package.json'), 'utf8')).dependencies ?? {}))
      packages.add(other);
  }
  writeFileSync(join(folder, '.vscodeignore'), '**/*.map\n');
  const flags = ['package', '--no-dependencies', '--allow-missing-repository', '--out', output];
  execFileSync('npm', ['exec', '--yes', '--', '@vscode/vsce@3.9.2', ...flags], {
    cwd: folder,
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
