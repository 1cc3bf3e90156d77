// Real CoffeeScript to test and measure on: the npm packages in corpus.json, each pinned by its tarball's SHA-256.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

const CORPUS = fileURLToPath(new URL('../../.corpus', import.meta.url));

export function sourceFilesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(coffee|litcoffee|coffee\.md)$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/** The folder of the packages' source files. They are unpacked on first use. */
export function unpackCorpus() {
  const packages = JSON.parse(readFileSync(new URL('corpus.json', import.meta.url), 'utf8'));
  const folder = join(CORPUS, 'packages');
  mkdirSync(folder, { recursive: true });
  for (const [name, sha256] of Object.entries(packages)) {
    if (!existsSync(join(folder, name))) unpack(name, sha256, join(folder, name));
  }
  return folder;
}

/** A folder of the corpus's files that `coffee` compiles, since it stops at the first that it cannot. */
export function corpusFolder() {
  const packages = unpackCorpus();
  const folder = join(packages, '../compilable');
  if (existsSync(folder)) return folder;
  const script = `const { compile } = require('coffeescript');
    for (const file of process.argv.slice(1)) try { compile(fs.readFileSync(file, 'utf8')); console.log(file); } catch {}`;
  const files = sourceFilesIn(packages).filter((file) => file.endsWith('.coffee'));
  const { stdout } = spawnSync(process.execPath, ['-e', script, ...files], { cwd: packages, encoding: 'utf8' });
  mkdirSync(`${folder}.new`, { recursive: true });
  for (const file of stdout.trim().split('\n')) cpSync(file, join(`${folder}.new`, relative(packages, file)));
  renameSync(`${folder}.new`, folder);
  return folder;
}

/** The folder of the whole of CoffeeScript 1. As a dependency, its `coffee` command would replace version 2's. */
export function unpackVersionOne() {
  const name = 'coffee-script@1.12.7';
  const folder = join(CORPUS, name);
  mkdirSync(CORPUS, { recursive: true });
  if (!existsSync(folder))
    unpack(name, 'f86e3c117e3402b3e505ad3272b961549e3a1bad518f10b4f7ddea6b5068c320', folder, true);
  return folder;
}

function unpack(name, sha256, destination, isWhole = false) {
  const scratch = mkdtempSync(join(CORPUS, 'unpacking-'));
  try {
    const run = (command, args) =>
      execFileSync(command, args, { cwd: scratch, encoding: 'utf8', shell: process.platform === 'win32' });
    const tarball = run('npm', ['pack', name, '--silent', '--ignore-scripts']).trim();
    const found = createHash('sha256')
      .update(readFileSync(join(scratch, tarball)))
      .digest('hex');
    if (found !== sha256) throw new Error(`${name} has the checksum ${found}, not ${sha256}`);
    run('tar', ['-xzf', tarball]);
    for (const file of isWhole ? [] : sourceFilesIn(join(scratch, 'package'))) {
      const copy = join(scratch, 'sources', relative(join(scratch, 'package'), file));
      mkdirSync(dirname(copy), { recursive: true });
      copyFileSync(file, copy);
    }
    // Another test may have got there first.
    if (!existsSync(destination)) renameSync(join(scratch, isWhole ? 'package' : 'sources'), destination);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
