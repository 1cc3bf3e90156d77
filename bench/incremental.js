// What a build costs when little or nothing has changed: from the command line, and in a watcher.
import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COFFEE, corpusFolder, REWC, scratchFolder, timeProcesses } from './support.js';

const WATCHER = fileURLToPath(new URL('./incremental/watcher.js', import.meta.url));

export default async function ({ quick }) {
  const cwd = scratchFolder();
  cpSync(corpusFolder(), join(cwd, 'src'), { recursive: true });
  writeFileSync(join(cwd, 'package.json'), '{}');
  timeUnchangedBuild(cwd, quick);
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
