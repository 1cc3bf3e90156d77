// What the runtime costs a built program: its start, and a hot loop inside a namespace.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, REWC, scratchFolder, timeProcesses } from './support.js';

const loop = (margin, count) =>
  [
    'total = 0',
    'started = performance.now()',
    `total = (total + index * 3) % 1000003 for index in [0...${count}] by 1`,
    'print performance.now() - started, total',
  ]
    .map((line) => margin + line)
    .join('\n');

function buildPrograms(format, count) {
  const folder = scratchFolder();
  const files = {
    'package.json': JSON.stringify({ type: format === 'esm' ? 'module' : 'commonjs' }),
    'empty.js': '',
    'src/hello.coffee': "print 'Hello, world'",
    'src/outside.coffee': `do ->\n${loop('  ', count)}`,
    'src/inside.coffee': `using namespace { unused: 1 }, ->\n${loop('  ', count)}`,
  };
  mkdirSync(join(folder, 'src'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  execFileSync(process.execPath, [REWC, 'build', '--no-cache'], { cwd: folder, stdio: 'pipe' });
  return folder;
}

export default async function ({ quick }) {
  for (const format of ['cjs', 'esm']) {
    const cwd = buildPrograms(format, quick ? 2e7 : 2e8);
    const commands = {
      bare: { args: ['-e', '0'], cwd },
      empty: { args: ['empty.js'], cwd },
      hello: { args: ['dist/hello.js'], cwd },
    };
    const { bare, empty, hello } = timeProcesses(commands, quick ? 9 : 60);
    const ratio = ({ ms }) => (ms / bare.ms).toFixed(2);
    console.log(
      `${format}: hello world starts in ${ratio(hello)} times \`node -e 0\` (an empty file: ${ratio(empty)})`,
    );

    const times = { outside: [], inside: [] };
    for (let round = 0; round < (quick ? 3 : 9); round++) {
      for (const [name, list] of Object.entries(times)) {
        list.push(parseFloat(execFileSync(process.execPath, [`dist/${name}.js`], { cwd, encoding: 'utf8' })));
      }
    }
    const slowdown = median(times.inside) / median(times.outside);
    console.log(`${format}: a hot loop in a namespace takes ${slowdown.toFixed(2)} times as long as outside one`);
  }
}
