// What a build costs when little or nothing has changed: from the command line, and in a watcher.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COFFEE, corpusFolder, REWC, scratchFolder, timeProcesses } from './support.js';

const WATCHER = fileURLToPath(new URL('./incremental/watcher.js', import.meta.url));

export default async function ({ quick }) {
  const cwd = scratchFolder();
  cpSync(corpusFolder(), join(cwd, 'src'), { recursive: true });
  writeFileSync(join(cwd, 'package.json'), '{}');
  timeUnchangedBuild(cwd, quick);
  timeOneFile(cwd, quick);
  const args = ['--expose-gc', WATCHER, String(quick ? 100 : 2000)];
  execFileSync(process.execPath, args, { cwd, stdio: 'inherit' });
}

function timeUnchangedBuild(cwd, quick) {
  const args = [REWC, 'build', '--quiet'];
  const coffee = { args: [COFFEE, '-c', '-m', '-o', 'lib', 'src'], cwd };
  const times = timeProcesses({ coffee, rewc: { args, cwd } }, quick ? 1 : 3);
  const ratio = times.coffee.ms / times.rewc.ms;
  console.log(`unchanged build: ${times.rewc.ms.toFixed(0)} ms, ${ratio.toFixed(1)} times faster than coffee -c -m`);
}

function timeOneFile(parent, quick) {
  const cwd = join(parent, 'one');
  mkdirSync(join(cwd, 'src'), { recursive: true });
  writeFileSync(join(cwd, 'package.json'), '{}');
  writeFileSync(join(cwd, 'src/main.coffee'), 'square = (n) -> n * n\nconsole.log "#{square n}" for n in [1..3]\n');
  const before = () =>
    ['dist', 'node_modules'].forEach((name) => rmSync(join(cwd, name), { recursive: true, force: true }));
  const { node, rewc } = timeProcesses(
    { node: { args: ['-e', '0'], cwd }, rewc: { args: [REWC, 'build'], cwd, before } },
    quick ? 5 : 30,
  );
  console.log(
    `first build of one file: ${rewc.ms.toFixed(0)} ms, ${(rewc.ms / node.ms).toFixed(2)} times an empty Node`,
  );
}
