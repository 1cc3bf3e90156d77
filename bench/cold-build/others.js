// Civet and rew are too slow for the whole corpus, and are not dependencies: each is given as a folder where it is installed.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { timeProcesses } from '../support.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** For each compiler, the code that sets up `compile(source, filename)`. rew writes no maps. */
const SET_UP = {
  coffee: `const { compile: run } = load('coffeescript');
    const compile = (source, filename) => run(source, { filename, sourceMap: true });`,
  rewc: `const { compile: run } = load('./dist/index.js');
    const compile = (source, filename) => run(source, { filename, format: 'cjs' });`,
  civet: `const { compile: run } = load('@danielx/civet');
    const compile = (source, filename) => run(source, { filename, sync: true, js: true, sourceMap: true, parseOptions: { coffeeCompat: true } });`,
  rew: `const { compileFile } = load('@makano/rew/lib/rew/modules/compiler.js');
    const compile = (content, path) => compileFile({ content, path });`,
};

export function compareWithOthers(files, folders, scratch, base = 'coffee') {
  const part = files.filter((_, index) => index % 6 === 0);
  const lines = part.reduce((sum, file) => sum + readFileSync(file, 'utf8').split('\n').length - 1, 0);
  const commands = {};
  for (const [label, folder] of Object.entries({ [base]: ROOT, rewc: ROOT, ...folders })) {
    if (!folder) continue;
    const script = join(scratch, `${label}.cjs`);
    writeFileSync(
      script,
      `const load = require('node:module').createRequire(${JSON.stringify(resolve(folder, 'index.js'))});
      ${SET_UP[label]}
      let refused = 0;
      for (const file of ${JSON.stringify(part)}) try { compile(require('node:fs').readFileSync(file, 'utf8'), file); } catch { refused++; }
      require('node:fs').writeFileSync(__filename + '.refused', String(refused));
      process.exit(0);`,
    );
    commands[label] = { args: [script], cwd: scratch };
  }
  const results = timeProcesses(commands, 1);
  console.log(
    `every sixth file (${part.length} files, ${lines} lines), through each one's own function, against ${base}:`,
  );
  for (const [label, { ms }] of Object.entries(results)) {
    const refused = readFileSync(join(scratch, `${label}.cjs.refused`), 'utf8');
    console.log(
      `  ${label.padEnd(8)}${ms.toFixed(0).padStart(7)} ms ${(ms / results[base].ms).toFixed(2).padStart(6)} times its time, ${refused} files refused`,
    );
  }
}
