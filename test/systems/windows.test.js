// The library, bundled over Node's `path.win32` and a simulated disk. No real Windows or macOS takes part.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { outputsOf } from '../build/support.js';
import { createProject, ROOT } from '../support/project.js';

const PACKAGE = mkdtempSync(join(tmpdir(), 'rewc-windows-'));
const BUNDLE = join(PACKAGE, 'dist');
let rewc;

beforeAll(async () => {
  const simulate = ({ onResolve }) =>
    onResolve({ filter: /^node:(?:fs|path)$/ }, ({ path, importer }) =>
      importer.startsWith(join(ROOT, 'src'))
        ? { path: join(import.meta.dirname, `windows/${path.slice(5)}.js`) }
        : null,
    );
  mkdirSync(BUNDLE);
  for (const name of ['package.json', 'node_modules', 'schema', 'dist/release.json', 'dist/runtime'])
    symlinkSync(join(ROOT, name), join(PACKAGE, name));
  await esbuild.build({
    entryPoints: [join(ROOT, 'src/index.ts')],
    outdir: BUNDLE,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    define: { 'process.platform': '"win32"' },
    plugins: [{ name: 'windows', setup: simulate }],
  });
  rewc = await import(pathToFileURL(join(BUNDLE, 'index.js')).href);
});
afterAll(() => rmSync(PACKAGE, { recursive: true, force: true }));

/** A project at a Windows path, which is kept in the folder `home` of a real one. */
function createMachine(cwd, home, files) {
  const disk = createProject();
  const write = (more) => Object.entries(more).forEach(([name, text]) => disk.write({ [`${home}/${name}`]: text }));
  write({ 'package.json': '{}', ...files });
  const failures = {};
  globalThis.windowsMachine = { folder: disk.root, rewc: PACKAGE, cwd, failures };
  return {
    disk,
    write,
    failures,
    build: (options) => rewc.build({ cwd, ...options }),
    outputs: (folder = 'dist') => outputsOf(disk, `${home}/${folder}`).filter((name) => !name.startsWith('_rewc')),
    read: (name) => disk.read(`${home}/${name}`),
    remove: (name) => rmSync(disk.path(`${home}/${name}`)),
    printed: async (name) => (await disk.node([`${home}/${name}`])).stdout,
  };
}

const PROGRAM = {
  'src/main.coffee': "#include *./words.h.coffee\nimport { twice } from './lib/tools'\nprint twice(N), imp './a.yaml'",
  'src/words.h.coffee': '#alias* N = 21',
  'src/lib/tools.coffee': 'export twice = (n) -> n * 2',
  'src/a.yaml': 'data',
};
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

describe.each([
  ['a drive', 'C:\\Work\\App', 'C:/Work/App'],
  ['the root of a drive', 'D:\\', 'D:'],
  ['a share', '\\\\server\\share\\app', 'UNC/server/share/app'],
])('on %s', (_, cwd, home) => {
  test('builds with portable outputs, then from the cache, and removes what is stale', async () => {
    const machine = createMachine(cwd, home, { ...PROGRAM, 'src/old/a.coffee': '1', 'src/skip/b.coffee': ')' });
    const options = { paths: ['.\\src'], ignore: ['src\\skip\\**'] };
    expect(await machine.build(options)).toMatchObject({ diagnostics: [], cached: 0 });
    expect(await machine.printed('dist/main.js')).toBe('42 data\n');
    expect(JSON.parse(machine.read('dist/lib/tools.js.map')).sources).toEqual(['../../src/lib/tools.coffee']);
    expect(machine.read('dist/.rewc/outputs.json')).not.toContain('\\');
    machine.remove('src/old/a.coffee');
    expect(await machine.build(options)).toMatchObject({ diagnostics: [], compiled: 0, written: [] });
    expect(machine.outputs()).toEqual(['a.yaml', 'lib/tools.js', 'lib/tools.js.map', 'main.js', 'main.js.map']);
  });
});

describe('on drive C', () => {
  const create = (files) => createMachine('C:\\App', 'C:/App', files);

  test('a map on another drive names its source by URL', async () => {
    const machine = create(PROGRAM);
    expect(codesOf(await machine.build({ outDir: 'E:\\out' }))).toEqual([]);
    expect(JSON.parse(machine.disk.read('E:/out/main.js.map')).sources).toContain('file:///C:/App/src/main.coffee');
  });

  test('an import may be written with backslashes', async () => {
    const machine = create({
      'src/main.coffee': "print require '.\\\\lib\\\\one'",
      'src/lib/one.coffee': 'module.exports = 1',
    });
    expect(codesOf(await machine.build())).toEqual([]);
    expect(await machine.printed('dist/main.js')).toBe('1\n');
  });

  test('outputs that differ only in case are refused', async () => {
    const machine = create({ 'src/Main.coffee': '1', 'src/main.litcoffee': '    2' });
    expect((await machine.build()).diagnostics).toMatchObject([{ message: expect.stringMatching(/Main.*main/) }]);
    expect(machine.outputs()).toEqual([]);
  });

  test('a source whose name changes only in case keeps an output', async () => {
    const machine = create({ 'src/Main.coffee': 'console.log 1' });
    await machine.build({ sourceMap: 'none' });
    machine.remove('src/Main.coffee');
    machine.write({ 'src/main.coffee': 'console.log 1' });
    for (const round of [1, 2]) {
      expect(codesOf(await machine.build({ sourceMap: 'none' }))).toEqual([]);
      expect(
        machine.outputs().map((name) => name.toLowerCase()),
        `round ${round}`,
      ).toEqual(['main.js']);
    }
  });

  test('an output folder that is named in another case is not read as input', async () => {
    const machine = create({ 'main.coffee': 'console.log 1', 'Out/.keep': '' });
    const build = () => machine.build({ paths: ['c:\\APP'], outDir: 'out', sourceMap: 'none' });
    await build();
    expect(await build()).toMatchObject({ diagnostics: [], written: [] });
    expect(machine.outputs('Out')).toEqual(['.keep', 'main.js', 'package.json']);
  });

  test('an untrusted build keeps off other drives, and knows its own project in any case', async () => {
    const machine = create({
      'src/other.coffee': "print imp '../../Other/a.txt'",
      'src/own.coffee': '#include ../../APP/part.coffee',
      'part.coffee': '1',
      '../Other/a.txt': '',
    });
    expect((await machine.build({ compileTimeCode: false })).diagnostics).toMatchObject([
      { code: 'RW813', file: 'C:\\App\\src\\other.coffee' },
    ]);
    machine.write({ 'rewc.yaml': 'outDir: D:\\App' });
    expect((await machine.build({ compileTimeCode: false })).diagnostics).toMatchObject([
      { code: 'RW813', file: 'C:\\App\\rewc.yaml' },
    ]);
  });

  test('a rename or removal that fails for a moment is tried again', async () => {
    const machine = create({ ...PROGRAM, 'src/old.coffee': '1' });
    machine.failures.renameSync = ['EPERM', 'EBUSY', 'EPERM'];
    expect(codesOf(await machine.build({ cache: false }))).toEqual([]);
    expect(await machine.printed('dist/main.js')).toBe('42 data\n');
    machine.remove('src/old.coffee');
    machine.failures.unlinkSync = ['EBUSY', 'EBUSY'];
    expect((await machine.build({ cache: false })).removed).toHaveLength(2);
    expect(machine.failures).toEqual({ renameSync: [], unlinkSync: [] });
  });

  test('one that keeps failing is an error, and the last good output stays', async () => {
    const machine = create({ 'src/main.coffee': 'console.log 1' });
    await machine.build();
    machine.write({ 'src/main.coffee': 'console.log 2' });
    machine.failures.renameSync = Array(10_000).fill('EPERM');
    expect((await machine.build()).ok).toBe(false);
    expect(await machine.printed('dist/main.js')).toBe('1\n');
  });
});
