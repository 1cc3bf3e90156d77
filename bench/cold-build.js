// The headline: one cold process over the corpus, with maps and no cache, against `coffee -c -m`.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { sourceFilesIn } from '../scripts/differential/corpus.js';
import { compareWithOthers } from './cold-build/others.js';
import { printStages } from './cold-build/stages.js';
import { COFFEE, corpusFolder, REWC, scratchFolder, timeProcesses } from './support.js';

export default async function ({ quick, civet, rew }) {
  const corpus = corpusFolder();
  // Both commands skip node_modules.
  const files = sourceFilesIn(corpus).filter((file) => !relative(corpus, file).includes('node_modules'));
  const lines = files.reduce((sum, file) => sum + readFileSync(file, 'utf8').split('\n').length - 1, 0);
  const cwd = scratchFolder();
  const command = (...args) => ({
    args,
    cwd,
    before: () => rmSync(join(cwd, 'out'), { recursive: true, force: true }),
  });
  const build = (input) => command(REWC, 'build', input, '-o', 'out', '--no-cache', '--format', 'cjs');

  console.log(`${files.length} files, ${lines} lines`);
  const cold = timeProcesses(
    { rewc: build(corpus), coffee: command(COFFEE, '-c', '-m', '-o', 'out', corpus) },
    quick ? 1 : 5,
  );
  for (const [label, { ms, peakMb }] of Object.entries(cold)) {
    console.log(
      `${label.padEnd(8)}${ms.toFixed(0).padStart(7)} ms ${((lines / ms) * 1000).toFixed(0).padStart(7)} lines/s ${peakMb.toFixed(0).padStart(5)} MB`,
    );
  }
  console.log(`rewc is ${(cold.coffee.ms / cold.rewc.ms).toFixed(2)} times as fast as coffee`);

  writeFileSync(join(cwd, 'one.coffee'), 'square = (n) -> n * n\nconsole.log "#{square n}" for n in [1..3]\n');
  const small = timeProcesses(
    {
      node: command('-e', '0'),
      rewc: build('one.coffee'),
      coffee: command(COFFEE, '-c', '-m', '-o', 'out', 'one.coffee'),
    },
    quick ? 5 : 31,
  );
  const against = (label) => `${label} ${(small[label].ms / small.node.ms).toFixed(2)}`;
  console.log(
    `one small file, against node -e 0 (${small.node.ms.toFixed(0)} ms): ${against('rewc')}, ${against('coffee')}`,
  );

  await printStages(build(corpus));
  if (civet || rew) compareWithOthers(files, { civet, rew }, cwd);
}
