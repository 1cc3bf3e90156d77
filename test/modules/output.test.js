// What the output is made of, for each kind of target.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { compile } from '../../dist/index.js';
import { compileFile } from '../../src/compiler/compile.ts';
import { createNodeHost } from '../../src/host/node-host.ts';
import { createProject, ROOT } from '../support/project.js';

const packageOf = (format) => JSON.stringify({ type: format === 'esm' ? 'module' : 'commonjs' });

/** Runs a bundle where there is nothing of Node's. */
function printedInBrowser(script) {
  const lines = [];
  runInNewContext(script, { console: { log: (...words) => lines.push(words.join(' ')) } });
  return lines;
}

async function built(format, files) {
  const project = createProject({ 'package.json': packageOf(format), ...files });
  const { status, stderr } = await project.rewc(['build', '--source-map', 'none']);
  expect({ status, stderr }).toMatchObject({ status: 0 });
  const written = readdirSync(project.path('dist'), { recursive: true }).filter((name) => /js$/.test(name));
  return { project, written: written.map((name) => name.replaceAll('\\', '/')).sort() };
}

describe.each(['cjs', 'esm'])('%s', (format) => {
  test('plain CoffeeScript gets no runtime', async () => {
    const { project, written } = await built(format, {
      'src/lib.coffee': 'export map = await Promise.resolve 1',
      'src/main.coffee': `import { map } from './lib'\nconsole.log map, require('node:path').posix.sep`,
    });
    expect(written).toEqual(['lib.js', 'main.js']);
    expect((await project.node(['dist/main.js'])).stdout).toBe('1 /\n');
  });

  test("what only looks like the dialect's syntax brings none either", () => {
    const source = `a = (window ? self).function isnt other?.function\nb = function: '|> === ??'\n# declare this`;
    expect(compile(source, { format }).code).not.toContain('rew');
  });

  test('require.main is the entry under rewc run too', async () => {
    const project = createProject({
      'package.json': packageOf(format),
      'main.coffee': `import { entry } from './lib'\nconsole.log require.main is module, entry is __filename`,
      'lib.coffee': 'export entry = require.main.filename',
    });
    expect((await project.rewc(['run', 'main.coffee'])).stdout).toBe('true true\n');
  });

  test('a program that prints gets only that, and runs in a browser bundle', async () => {
    const { project, written } = await built(format, {
      'src/lib.coffee': 'pub who = "you"',
      'src/main.coffee': `import { who } from './lib'\nusing namespace std::ns ->\n  define Main -> print 'hello', who`,
    });
    for (const file of written) expect(project.read(`dist/${file}`)).not.toMatch(/(?:from |require\()"node:/);
    const entryPoints = [project.path('dist/main.js')];
    const { outputFiles } = await build({ entryPoints, bundle: true, write: false, logLevel: 'error' });
    expect(printedInBrowser(outputFiles[0].text)).toEqual(['hello you']);
  });

  test('two copies of the runtime share attach and signal, and change no prototype', async () => {
    const { project } = await built(format, {
      'src/speak.coffee': `std::attach 'map', 'attached'\nstd::signal.emit 'said', 'hi'`,
      'src/listen.coffee': `std::signal.on 'said', (word) -> print word, map\npub all = std`,
    });
    cpSync(project.path('dist'), project.path('copy'), { recursive: true });
    project.write({
      'both.mjs': `
        const shape = () => [Object, Array, Function, String].map((type) => Reflect.ownKeys(type.prototype).length).join();
        const before = shape();
        await import('./dist/listen.js');
        await import('./copy/speak.js');
        console.log(shape() === before);`,
    });
    expect((await project.node(['both.mjs'])).stdout).toBe('hi attached\ntrue\n');
  });

  test("compile()'s string carries its runtime", async () => {
    const project = createProject({ 'package.json': packageOf(format), 'settings.yaml': 'n: 2', 'note.txt': 'note' });
    const source = `
import settings from './settings.yaml'
Map = Symbol = console = null
std::define std::Main -> print settings.n, read('./note.txt'), yamls(a: 1).trim()`;
    const { code, diagnostics } = compile(source, { filename: project.path('main.coffee'), format });
    expect(diagnostics).toEqual([]);
    expect(code).not.toContain(project.root);
    project.write({ 'main.js': code });
    expect((await project.node(['main.js'])).stdout).toBe('2 note a: 1\n');
  });

  test('a name that the program binds is not looked up, even inside a namespace', () => {
    const source = 'using namespace {}, ->\n  total = 0\n  total += step for step in [1, 2]\n  total';
    expect(compile(source, { format }).code).not.toMatch(/"(?:total|step)" in /);
  });

  test('without std, free names stay as they are', () => {
    const { code } = compile('print imp(a), exports, module, wait b', { format, std: false, bare: true });
    expect(code).toBe('print(imp(a), exports, module, wait(b));\n');
  });
});

test.each(['cjs', 'esm'])('a bundler sees what imp and require load from %s output', async (format) => {
  const project = createProject({
    'main.coffee': `std::define 'where', 'here'\nstd::Main -> print imp('./lib', tag: 't').show(), imp('./d.yaml').n, require('./old').n`,
    'lib.coffee': 'pub show = -> imports.assert.tag + where',
    'old.coffee': 'module.exports = n: 3',
    'd.yaml': 'n: 2',
  });
  const onLoad = ({ path }) => {
    const target = { kind: 'bundler', runtimeFolder: join(ROOT, 'dist/runtime'), entry: path.endsWith('main.coffee') };
    return { contents: compileFile(readFileSync(path), { filename: path, format, target }, createNodeHost()).code };
  };
  const { outputFiles } = await build({
    entryPoints: [project.path('main.coffee')],
    plugins: [{ name: 'rewc', setup: (bundler) => bundler.onLoad({ filter: /\.coffee$/ }, onLoad) }],
    bundle: true,
    write: false,
  });
  expect(printedInBrowser(outputFiles[0].text)).toEqual(['there 2 3']);
});

test('a build of one file brings what it imports', async () => {
  const project = createProject({
    'src/main.coffee': `import { a } from './lib'\nconsole.log a`,
    'src/lib.coffee': `export a = require './d.json'`,
    'src/d.json': '1',
  });
  await project.rewc(['build', 'src/main.coffee']);
  expect((await project.node(['dist/main.js'])).stdout).toBe('1\n');
});

test('what is static is a real import and export', async () => {
  const { project } = await built('esm', {
    'src/lib.coffee': `pub a = 1\nexports 2, 'b'`,
    'src/main.coffee': `import { a, b } from './lib'\nconsole.log a, b`,
  });
  expect(project.read('dist/main.js')).toMatch(/import \{\s+a,\s+b\s+\} from '\.\/lib\.js'/);
  expect(project.read('dist/lib.js')).toMatch(/export \{ a, \w+ as b \}/);
  expect(project.read('dist/lib.js')).not.toContain('import');
});

test('an import of a name that is not exported gets a warning', async () => {
  const project = createProject({
    'src/lib.coffee': 'pub colour = 1',
    'src/main.coffee': `import { color } from './lib'`,
  });
  const { stderr } = await project.rewc(['check', '--format', 'esm']);
  expect(stderr).toContain("main.coffee:1:10: warning RW419: lib.coffee does not export 'color'");
});

test('data that the build does not copy stays out of the output, and is read as the program runs', async () => {
  const project = createProject({
    'package.json': '{}',
    'outer.yaml': 'word: outer-secret',
    'src/ignored.yaml': 'word: ignored-secret',
    'src/main.coffee': `print imp('./ignored.yaml').word, imp('../outer.yaml').word`,
  });
  await project.rewc(['build']);
  expect(project.read('dist/main.js')).toMatch(/^(?![^]*outer-secret)[^]*ignored-secret/);
  await project.rewc(['build', '--ignore', 'ignored.yaml']);
  expect(project.read('dist/main.js')).not.toContain('secret');
  project.write({ 'dist/ignored.yaml': 'word: deployed', 'outer.yaml': 'word: changed' });
  expect((await project.node(['dist/main.js'])).stdout).toBe('deployed changed\n');
});

describe.each(['cjs', 'esm'])('the runtime in %s output', (format) => {
  test.each([
    ["module.exports = (text) -> new URL(text).protocol === 'file:'", []],
    ["import { n } from './lib'\nimport fs from 'node:fs'", []],
    ["import data from './data.yaml'\ntext = imp './note.txt'\njson = imp './data.json'", ['data']],
    ["imp './lib'\ninc 'node:fs'", ['imp', 'record']],
  ])('for %j is %j', async (main, modules) => {
    const others = {
      'src/lib.coffee': 'pub n = 1',
      'src/data.yaml': 'n: 1',
      'src/data.json': '1',
      'src/note.txt': 'a',
    };
    const { project, written } = await built(format, { 'src/main.coffee': main, ...others });
    expect(written.filter((name) => name.startsWith('_rewc')).map((name) => /(\w+)\.\w+$/.exec(name)[1])).toEqual(
      modules,
    );
    expect(await project.node(['dist/main.js'])).toMatchObject({ status: 0, stderr: '' });
  });
});
