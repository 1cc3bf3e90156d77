// `rewc check --types` on a typed project of 200 files, beside `civet --typecheck` on the same program, and a re-check in
// `watch`. Civet is no dependency: --civet names a folder where it is installed, with TypeScript 5 or 6.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { median, REWC, scratchFolder, timeProcesses } from './support.js';
import { createTypedProject } from './types/project.js';

async function timeRechecks(cwd, rounds) {
  const child = spawn(process.execPath, [REWC, 'watch', '--types'], { cwd });
  let output = '';
  const reported = async () => {
    for (output = ''; !output.includes('Watching');) output += (await once(child.stdout, 'data'))[0];
    if (!output.includes('Built')) throw new Error(output);
  };
  await reported();
  const times = [];
  for (let round = 0; round < rounds; round++) {
    await new Promise((done) => setTimeout(done, 500));
    const start = performance.now();
    appendFileSync(join(cwd, `src/part${round * 7}.coffee`), `export extra${round} = ${round}\n`);
    await reported();
    times.push(performance.now() - start);
  }
  child.kill();
  await once(child, 'close');
  return median(times);
}

export default async function ({ quick, civet }) {
  const cwd = createTypedProject(scratchFolder(), 'coffee');
  const commands = {
    'rewc, cold': { args: [REWC, 'check', '--types', '--no-cache'], cwd },
    'rewc, after a build': { args: [REWC, 'check', '--types'], cwd },
  };
  spawnSync(process.execPath, [REWC, 'build'], { cwd });
  if (civet) {
    const folder = createTypedProject(scratchFolder(), 'civet');
    symlinkSync(resolve(civet, 'node_modules'), join(folder, 'node_modules'));
    const command = { args: ['node_modules/@danielx/civet/dist/civet', '--typecheck'], cwd: folder };
    const before = () => rmSync(join(folder, '.cache'), { recursive: true, force: true });
    Object.assign(commands, { 'civet, cold': { ...command, before }, 'civet, with its cache': command });
  }
  const results = timeProcesses(commands, quick ? 1 : 3);
  for (const [label, { ms }] of Object.entries(results))
    console.log(
      `${label.padEnd(22)}${ms.toFixed(0).padStart(7)} ms ${(ms / results['rewc, cold'].ms).toFixed(2).padStart(6)}`,
    );
  console.log(`from a save to its report in watch: ${(await timeRechecks(cwd, quick ? 3 : 15)).toFixed(0)} ms`);
}
