import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { corpusFolder } from '../../scripts/differential/corpus.js';
import { BROKEN, eventually, refusal, snapshot, startWatching, stdoutOf } from '../build/support.js';
import { createProject, link, ROOT } from '../support/project.js';
import { check, createTyped, TSC, TYPED, WRONG } from './support.js';

const SAMPLES = snapshot(join(ROOT, 'fixtures/typed'));
const inSource = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/${name}`, text]));

/** Each line of a sample that ends in a code. */
const EXPECTED = Object.entries(SAMPLES)
  .flatMap(([name, text]) => text.split('\n').map((line, index) => [name, index + 1, / (TS\d+)$/.exec(line)?.[1]]))
  .flatMap(([name, line, code]) => (code ? `${name}:${line} ${code}` : []))
  .sort();

test.each(['cjs', 'esm'])('in %s, the samples get the errors that they name, and no other', async (format) => {
  const { status, places } = await check(createTyped(inSource(SAMPLES)), '--format', format);
  // In esm, the build warns of the name that a module does not export.
  expect([
    status,
    places
      .filter((place) => !place.endsWith('RW419'))
      .map((place) => place.replace(/:\d+ /, ' '))
      .sort(),
  ]).toEqual([1, EXPECTED]);
});

test('tsc finds the same, with rewc as its content mapper', async () => {
  const compilerOptions = { strict: true, noEmit: true, module: 'preserve', jsx: 'preserve', types: [] };
  const project = createTyped({
    ...inSource(SAMPLES),
    'node_modules/rewc': link(ROOT),
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'], contentMappers: [{ package: 'rewc' }] }),
  });
  const tsc = async () => (await project.node([TSC, '--runExternalCode', '--pretty', 'false'])).stdout;
  const found = Array.from(
    (await tsc()).matchAll(/^src\/(.*)\((\d+),\d+\): error (\w+)/gm),
    ([, a, b, c]) => `${a}:${b} ${c}`,
  );
  expect(found.sort()).toEqual(EXPECTED);
  // rewc's own check takes such a config too.
  expect((await check(project)).places).toHaveLength(EXPECTED.length);
  project.write({ 'src/broken.coffee': `a = 1\n${BROKEN}` });
  expect(await tsc()).toMatch(/^src\/broken\.coffee\(2,5\): error RW\d+/m);
});

test('an error has its exact place, after emoji, tabs, CRLF and a byte-order mark', async () => {
  const source = "\ufeffusing TYPES\r\nf = (n: number) ->\r\n\tprint '😀', n.absent\r\n";
  const project = createTyped({ 'src/a.coffee': source });
  expect((await check(project)).all).toMatchObject([{ line: 3, column: 16, endColumn: 22, code: 'TS2339' }]);
  expect(await refusal(project, 'check', '--types')).toMatch(
    /^src\/a\.coffee:3:16: error TS2339: .*\n.*n\.absent\n.*\^{6}$/m,
  );
  const { stdout } = await project.rewc(['check', '--types', '--diagnostics', 'github']);
  expect(stdout).toMatch(/^::error file=src\/a\.coffee,line=3,.*col=16.*'absent'/m);
});

test('included code is blamed at its include, and a definition reaches the check', async () => {
  const project = createTyped({
    'src/a.coffee': `${TYPED}\n#include ./b.coffee\nlevel: number := LEVEL`,
    'src/b.coffee': 'Math.absent()',
  });
  expect((await check(project, '-D', 'LEVEL="high"')).places).toEqual(['a.coffee:3:10 TS2339', 'a.coffee:4:1 TS2322']);
});

test('a file that does not compile hides no error in another, and causes none', async () => {
  const project = createTyped({
    'src/a.coffee': `${TYPED}export one = (1 +`,
    'src/b.coffee': `${WRONG}import { one } from './a'\none()`,
  });
  expect((await check(project)).places).toEqual([expect.stringMatching(/^a\.coffee:2:\d+ RW/), 'b.coffee:2:1 TS2322']);
});

test('a name that another file puts into the context is known', async () => {
  const project = createTyped({ 'src/a.coffee': "std::attach 'tool', 1", 'src/b.coffee': `${TYPED}print tool, other` });
  expect((await check(project)).places).toEqual(['b.coffee:2:13 TS2304']);
});

test("the project's tsconfig.json is obeyed, and its mistakes are located", async () => {
  const project = createTyped({
    'src/a.coffee': `${TYPED}f = (n) -> (n * k for k in [1, 2])\nprint f(1), BUILD`,
    'types/globals.d.ts': 'declare const BUILD: string;',
  });
  expect((await check(project)).places).toEqual(['a.coffee:2:6 TS7006', 'a.coffee:3:13 TS2304']);
  project.write({
    'tsconfig.json': '{ // lenient\n"compilerOptions": { "noImplicitAny": false, "module": "nodenext" } }',
  });
  expect(await check(project)).toMatchObject({ status: 0, places: [] });
  project.write({ 'tsconfig.json': '{\n"compilerOptions": { "noImplicitAny": false, "strcit": true } }' });
  expect((await check(project)).places).toEqual([expect.stringMatching(/^tsconfig\.json:2:46 TS50/)]);
});

test('a build with a wrong type fails, and still writes its output', async () => {
  const project = createTyped({ 'rewc.yaml': 'types: true', 'src/a.coffee': `${WRONG}print name` });
  expect(await refusal(project, 'build')).toContain('TS2322');
  expect(await stdoutOf(project, 'dist/a.js')).toBe('1\n');
});

test('without TypeScript 7, it says how to install it', async () => {
  const project = createProject({ 'package.json': '{}', 'src/a.coffee': WRONG });
  expect(await refusal(project, 'check', '--types')).toMatch(/RW850[^]*npm install --save-dev typescript@7/);
  project.write({ 'node_modules/typescript': link(join(ROOT, 'node_modules/typescript')) });
  expect(await refusal(project, 'build', '--declaration')).toMatch(/version 6[^]*typescript-7@npm:typescript@7/);
  project.write({ 'node_modules/typescript-7': link(join(ROOT, 'node_modules/typescript-7')) });
  expect(await refusal(project, 'check', '--types')).toContain('TS2322');
});

test("the project's TypeScript is loaded only when it is asked for and trusted", async () => {
  const project = createProject({
    'package.json': '{}',
    'src/a.coffee': WRONG,
    'node_modules/typescript/package.json': '{ "version": "7.1.2" }',
    'node_modules/typescript/async.js': 'throw new Error("it was loaded")',
  });
  expect((await project.rewc(['build'])).status).toBe(0);
  expect(await refusal(project, 'check', '--types', '--no-compile-time-code')).toContain('RW852');
  expect(await refusal(project, 'check', '--types')).toMatch(/RW851.*it was loaded/);
});

test('watch checks again when a source, a header, a TypeScript file or the config changes', async () => {
  const project = createTyped({
    'src/a.coffee': `${TYPED}#include ./a.h.coffee\nimport { b } from '../lib/b'\nsum: number := VALUE + b`,
    'src/a.h.coffee': '#declare* "VALUE" = 1;',
    'lib/b.ts': 'export const b = 2;',
  });
  const running = await startWatching(project, ['watch', '--types']);
  expect(running.output).toContain('Built');
  const expectAfter = async (files, report) => {
    running.output = '';
    project.write(files);
    await eventually(() => running.output).toMatch(report);
  };
  await expectAfter({ 'src/a.h.coffee': '#declare* "VALUE" = "1";' }, /a\.coffee:4:1: error TS2322/);
  await expectAfter({ 'src/a.h.coffee': '#declare* "VALUE" = 1;' }, /^Built/m);
  await expectAfter({ 'lib/b.ts': 'export const b = "2";' }, /TS2322/);
  await expectAfter({ 'lib/b.ts': 'export const b = 2;' }, /^Built/m);
  await expectAfter({ 'src/c.coffee': `${TYPED}f = (n) -> n` }, /c\.coffee:2:6: error TS7006/);
  await expectAfter({ 'tsconfig.json': '{ "compilerOptions": { "strict": false } }' }, /^Built/m);
  await expectAfter({ 'src/c.coffee': WRONG }, /c\.coffee:2:1: error TS2322/);
  rmSync(project.path('src/c.coffee'));
  await expectAfter({}, /^Built/m);

  // It starts TypeScript again if that dies, and leaves none behind.
  const children = () => execFileSync('pgrep', ['-P', String(running.child.pid)], { encoding: 'utf8' }).trim();
  process.kill(Number(children()), 'SIGKILL');
  await expectAfter({ 'src/d.coffee': WRONG }, /d\.coffee:2:1: error TS2322/);
  const last = Number(children());
  running.child.kill();
  await running.ended;
  await vi.waitFor(() => expect(() => process.kill(last, 0)).toThrow(), 10_000);
});

test('no projection of the corpus is a syntax error, as JavaScript or as TypeScript', async () => {
  const corpus = Object.entries(snapshot(corpusFolder())).filter(([name]) => !name.includes('node_modules'));
  const copies = corpus.flatMap(([name, text]) => [
    [`src/plain/${name}`, text],
    [`src/typed/${name}`, `${text}\n${TYPED}`],
  ]);
  const config = { compilerOptions: { noEmit: true, noCheck: true }, contentMappers: [{ package: ROOT }] };
  const project = createTyped({ ...Object.fromEntries(copies), 'tsconfig.json': JSON.stringify(config) });
  const { stdout } = await project.node([TSC, '--runExternalCode', '--pretty', 'false', '--listFiles']);
  const lines = stdout.trim().split('\n');
  expect(lines.filter((line) => line.includes('error '))).toEqual([]);
  expect(lines.filter((line) => line.endsWith('.coffee'))).toHaveLength(2 * 590);
});

test("the library's declarations are sound, and have each of its functions", async () => {
  const library = snapshot(join(ROOT, 'dist/library'));
  const unguarded = Object.entries(library).map(([name, text]) => [
    `library/${name}`,
    text.replace('// @ts-nocheck', ''),
  ]);
  const compilerOptions = { strict: true, noEmit: true, module: 'preserve', types: ['node'] };
  const project = createTyped({
    ...Object.fromEntries(unguarded),
    'node_modules/@types/node': link(join(ROOT, 'node_modules/@types/node')),
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['library/index.d.ts', 'library/jsx'] }),
    'src/names.coffee':
      'whole = std\nconsole.log (name for name, value of whole when typeof value is "function").join()',
  });
  expect(await project.node([TSC])).toMatchObject({ status: 0, stdout: '' });
  const names = (await project.rewc(['run', 'src/names.coffee'])).stdout.trim().split(',');
  expect(names.length).toBeGreaterThan(50);
  project.write({ 'src/names.coffee': TYPED + names.map((name) => `${name}.absent`).join('\n') });
  expect((await check(project)).all.map(({ code }) => code)).toEqual(names.map(() => 'TS2339'));
});
