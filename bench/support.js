// What the benchmarks share: whole processes, timed in turn so that a noisy machine slows all alike.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export { corpusFolder } from '../scripts/differential/corpus.js';

export const REWC = fileURLToPath(new URL('../bin/rewc.cjs', import.meta.url));
export const COFFEE = fileURLToPath(new URL('../node_modules/coffeescript/bin/coffee', import.meta.url));

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const SCRATCH = mkdtempSync(join(tmpdir(), 'rewc-bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

/** A folder that is removed when the benchmark ends. */
export const scratchFolder = () => mkdtempSync(join(SCRATCH, 'part-'));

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
