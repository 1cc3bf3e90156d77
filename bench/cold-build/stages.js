import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The function that each stage runs in, by its file under src/. */
const STAGES = {
  'phantom/expand.ts': { expandFile: 'tokenize and expand' },
  'parser/parse.ts': { parse: 'parse' },
  'rewriters/rewrite.ts': { rewrite: 'rewrite' },
  'backend/emitter/index.ts': { emit: 'emit' },
  'backend/print/comments.ts': { addComments: 'comments' },
  'backend/print/print.ts': { print: 'text and map' },
  'backend/verify.ts': { findParseError: 'verify' },
};

/** Puts a clock around each stage in a copy of the compiler, so that the real one carries none. */
const clocksFor = (stages) => ({
  name: 'clocks',
  setup({ onLoad }) {
    for (const [file, functions] of Object.entries(stages)) {
      onLoad({ filter: new RegExp(`src.${file.replaceAll('/', '.')}$`) }, async ({ path }) => {
        let contents = await readFile(path, 'utf8');
        for (const [name, stage] of Object.entries(functions)) {
          if (!contents.includes(`export function ${name}(`)) throw new Error(`${file} no longer exports ${name}`);
          contents = contents.replace(
            `export function ${name}(`,
            `export const ${name} = clock('${stage}', untimed);\nfunction untimed(`,
          );
        }
        return { contents, loader: 'ts' };
      });
    }
  },
});

const CLOCK = `const times = {};
  const clock = (stage, run) => (times[stage] = 0, (...args) => {
    const start = performance.now();
    try { return run(...args); } finally { times[stage] += performance.now() - start; }
  });`;

const DRIVER = `import { main } from './src/cli/main.js';
  main(process.argv.slice(2)).then(() => console.log(JSON.stringify({ times, total: performance.now() })));`;

/** The milliseconds of each stage in one run of `command`, a build, and their `total` with the rest of it. */
export async function timeStages({ args: [, ...args], cwd, before }, stages) {
  const outfile = join(cwd, 'stages.cjs');
  await build({
    stdin: { contents: DRIVER, resolveDir: ROOT },
    outfile,
    bundle: true,
    platform: 'node',
    plugins: [clocksFor(stages)],
    banner: { js: CLOCK },
    define: { 'import.meta.url': JSON.stringify(new URL('../../dist/index.js', import.meta.url).href) },
    logLevel: 'error',
  });
  before();
  return JSON.parse(
    execFileSync(process.execPath, [outfile, ...args, '--quiet', '--jobs', '1'], { cwd, stdio: 'pipe' }),
  );
}

export async function printStages(command) {
  const { times, total } = await timeStages(command, STAGES);
  times['start-up and files'] = total - Object.values(times).reduce((sum, ms) => sum + ms);
  for (const [stage, ms] of Object.entries(times)) {
    console.log(`  ${stage.padEnd(20)}${ms.toFixed(0).padStart(6)} ms ${((ms / total) * 100).toFixed(0).padStart(3)}%`);
  }
}
