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
  const compare = (name, rounds) => {
    const { empty, small, large } = timeProcesses(
      { empty: build('empty.coffee'), small: build('small'), large: build('large') },
      rounds,
    );
    // Start-up would hide the growth of a small input.
    const growth = (key) => ((large[key] - empty[key]) / Math.max(small[key] - empty[key], 1)).toFixed(1);
    console.log(
      `${name.padEnd(42)}${large.ms.toFixed(0).padStart(6)} ms ${large.peakMb.toFixed(0).padStart(4)} MB; against a tenth: time ${growth('ms')}, memory ${growth('peakMb')}`,
    );
    for (const folder of ['small', 'large']) rmSync(join(cwd, folder), { recursive: true });
  };

  writeFileSync(join(cwd, 'empty.coffee'), 'a = 1\n');
  for (const { name, size, source } of SHAPES) {
    for (const [folder, count] of [
      ['small', size / 10],
      ['large', size],
    ]) {
      mkdirSync(join(cwd, folder));
      writeFileSync(join(cwd, folder, 'main.coffee'), source(count));
    }
    compare(name, quick ? 1 : 3);
  }
  if (quick) return;
  cpSync(corpusFolder(), join(cwd, 'small'), { recursive: true });
  for (let copy = 0; copy < 10; copy++) cpSync(corpusFolder(), join(cwd, 'large', `${copy}`), { recursive: true });
  compare('the corpus ten times over', 1);
}
