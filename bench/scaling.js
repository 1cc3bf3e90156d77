// Ten times the input should cost at most about ten times the time and memory.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SHAPES } from './scaling/shapes.js';
import { corpusFolder, REWC, scratchFolder, timeProcesses } from './support.js';

export default function ({ quick }) {
  const cwd = scratchFolder();
  const build = (input) => ({
    args: [REWC, 'build', input, '-o', 'out', '--no-cache', '--format', 'cjs'],
    cwd,
    before: () => rmSync(join(cwd, 'out'), { recursive: true, force: true }),
  });
  const run = (input) => ({
    args: [REWC, 'run', '--no-cache', input.endsWith('.coffee') ? input : `${input}/main.coffee`],
    cwd,
  });
  const clear = () => ['small', 'large'].forEach((folder) => rmSync(join(cwd, folder), { recursive: true }));
  const compare = (name, rounds, command = build) => {
    const { empty, small, large } = timeProcesses(
      { empty: command('empty.coffee'), small: command('small'), large: command('large') },
      rounds,
    );
    // Start-up would hide the growth of a small input.
    const growth = (key) => ((large[key] - empty[key]) / Math.max(small[key] - empty[key], 1)).toFixed(1);
    console.log(
      `${name.padEnd(42)}${large.ms.toFixed(0).padStart(6)} ms ${large.peakMb.toFixed(0).padStart(4)} MB; against a tenth: time ${growth('ms')}, memory ${growth('peakMb')}`,
    );
  };

  writeFileSync(join(cwd, 'empty.coffee'), 'a = 1\n');
  for (const { name, size, source, others } of SHAPES) {
    for (const [folder, count] of [
      ['small', size / 10],
      ['large', size],
    ]) {
      mkdirSync(join(cwd, folder));
      for (const [path, text] of Object.entries({ 'main.coffee': source(count), ...others?.(count) }))
        writeFileSync(join(cwd, folder, path), text);
    }
    compare(name, quick ? 1 : 3);
    if (name.includes('barrel')) compare('the same under rewc run', 1, run);
    clear();
  }
  if (quick) return;
  cpSync(corpusFolder(), join(cwd, 'small'), { recursive: true });
  for (let copy = 0; copy < 10; copy++) cpSync(corpusFolder(), join(cwd, 'large', `${copy}`), { recursive: true });
  compare('the corpus ten times over', 1);
}
