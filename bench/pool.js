// What worker threads could gain with more cores than this machine may have: the serial share of a build, and the work
// of one thread, which must warm up a compiler of its own. Passing results between threads is left out.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { sourceFilesIn } from '../scripts/differential/corpus.js';
import { timeStages } from './cold-build/stages.js';
import { corpusFolder, median, REWC, scratchFolder } from './support.js';

/** What a build takes on 8 cores. */
const THREADS = 4;
const COMPILING = { 'build/compile-job.ts': { compileJob: 'compiling' } };

async function timeBuild(files, rounds) {
  const cwd = scratchFolder();
  files.forEach((file, index) =>
    cpSync(file, join(cwd, 'src', `${index % 50}`, `${index}${/\.(?:lit)?coffee.*$/.exec(file.split('/').at(-1))}`)),
  );
  const before = () => rmSync(join(cwd, 'out'), { recursive: true, force: true });
  const command = { args: [REWC, 'build', 'src', '-o', 'out', '--no-cache', '--format', 'cjs'], cwd, before };
  const runs = [];
  while (runs.length < rounds) runs.push(await timeStages(command, COMPILING));
  return { total: median(runs.map(({ total }) => total)), compiling: median(runs.map(({ times }) => times.compiling)) };
}

export default async function ({ quick }) {
  const corpus = sourceFilesIn(corpusFolder());
  const rounds = quick ? 1 : 3;
  const start = (await timeBuild(corpus.slice(0, 1), rounds)).total;
  for (const copies of [1, 4]) {
    const files = Array.from({ length: copies }, () => corpus).flat();
    const whole = await timeBuild(files, rounds);
    const part = await timeBuild(
      files.filter((_, index) => index % THREADS === 0),
      rounds,
    );
    const serial = whole.total - whole.compiling;
    const thread = start + part.compiling;
    console.log(
      `${files.length} files: ${whole.total.toFixed(0)} ms, of which ${serial.toFixed(0)} serial; one thread of ${THREADS} ` +
        `works ${thread.toFixed(0)} ms; predicted speed-up ${(whole.total / (serial + thread)).toFixed(2)}`,
    );
  }
}
