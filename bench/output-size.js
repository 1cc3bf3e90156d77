// The bytes of JavaScript that a build ships, runtime included, without maps. `--against FOLDER` adds another checkout's.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { REWC, scratchFolder } from './support.js';

const EXAMPLES = fileURLToPath(new URL('../examples', import.meta.url));

const PROGRAMS = {
  'One `print`': { 'main.coffee': 'print Math.max 1, 2' },
  'One `===` in a module': {
    'main.coffee': "isFile = (text) ->\n  new URL(text).protocol === 'file:'\nmodule.exports = isFile",
  },
  'One `import`': { 'main.coffee': "import { n } from './lib'\nconsole.log n", 'lib.coffee': 'export n = 1' },
  'One `imp`': { 'main.coffee': "print imp('./lib').n", 'lib.coffee': 'pub n = 1' },
  'One line of YAML': { 'main.coffee': "import data from './data.yaml'\nconsole.log data.n", 'data.yaml': 'n: 1' },
  'One `std::define`': { 'main.coffee': "std::define 'n', 1\nprint n" },
  '`examples/cli-app`': 'cli-app',
  '`examples/library`': 'library',
};

function sizeOf(rewc, program, format) {
  const cwd = scratchFolder();
  if (typeof program === 'string') cpSync(join(EXAMPLES, program), cwd, { recursive: true });
  for (const [name, text] of typeof program === 'string' ? [] : Object.entries(program)) {
    mkdirSync(dirname(join(cwd, 'src', name)), { recursive: true });
    writeFileSync(join(cwd, 'src', name), `${text}\n`);
  }
  rmSync(join(cwd, 'package.json'), { force: true });
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ type: format === 'esm' ? 'module' : 'commonjs' }));
  execFileSync(process.execPath, [rewc, 'build', 'src', '-o', 'out', '--no-cache', '--source-map', 'none'], {
    cwd,
    stdio: 'pipe',
  });
  const files = readdirSync(join(cwd, 'out'), { recursive: true }).filter((name) => /\.[cm]?js$/.test(name));
  return files.reduce((sum, name) => sum + statSync(join(cwd, 'out', name)).size, 0);
}

export default function ({ against }) {
  const commands = [REWC, ...(against ? [resolve(against, 'bin/rewc.cjs')] : [])];
  const columns = commands.flatMap((rewc) => ['cjs', 'esm'].map((format) => ({ rewc, format })));
  const row = (name, cells) => console.log(name.padEnd(24) + cells.map((cell) => `${cell}`.padStart(12)).join(''));
  row(
    '',
    columns.map(({ rewc, format }) => (rewc === REWC ? format : `other ${format}`)),
  );
  for (const [name, program] of Object.entries(PROGRAMS))
    row(
      name,
      columns.map(({ rewc, format }) => sizeOf(rewc, program, format)),
    );
}
