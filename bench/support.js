// What the benchmarks share: whole processes, timed in turn so that a noisy machine slows all alike.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sourceFilesIn, unpackCorpus } from '../scripts/differential/corpus.js';

export const REWC = fileURLToPath(new URL('../bin/rewc.cjs', import.meta.url));
export const COFFEE = fileURLToPath(new URL('../node_modules/coffeescript/bin/coffee', import.meta.url));

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const SCRATCH = mkdtempSync(join(tmpdir(), 'rewc-bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

/** A folder that is removed when the benchmark ends. */
export const scratchFolder = () => mkdtempSync(join(SCRATCH, 'part-'));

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

function runNode(label, args, { cwd, before }) {
  before?.();
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  if (status !== 0) throw new Error(`${label} exited with ${status}:\n${stderr.slice(0, 2000)}`);
  return performance.now() - start;
}

/** Runs `node ...args` for each label, `rounds` times in turn. Gives each one's median time and its peak memory. */
export function timeProcesses(commands, rounds) {
  const scratch = scratchFolder();
  const [reporter, report] = [join(scratch, 'peak.cjs'), join(scratch, 'peak')];
  writeFileSync(
    reporter,
    `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(report)}, '' + process.resourceUsage().maxRSS));`,
  );

  // The first round is untimed. It warms the disk's cache, and carries the code that reports memory.
  const results = Object.entries(commands).map(([label, command]) => {
    runNode(label, ['-r', reporter, ...command.args], command);
    return { label, command, peakMb: Number(readFileSync(report, 'utf8')) / 1024, times: [] };
  });
  for (let round = 0; round < rounds; round++) {
    for (const { label, command, times } of results) times.push(runNode(label, command.args, command));
  }
  return Object.fromEntries(results.map(({ label, times, peakMb }) => [label, { ms: median(times), peakMb }]));
}
