import { chmodSync, mkdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { BROKEN, build, modeOf, outputsOf, refusal, snapshot, stdoutOf } from './support.js';

test('mirrors the layout, and copies other files with their mode', async () => {
  const project = createProject({
    'src/main.coffee': "console.log require('./my lib/café').word\n",
    'src/my lib/café.coffee': "exports.word = 'ok'\n",
    'src/notes.litcoffee': 'Prose.\n\n    x = 1\n',
    'src/only.h.coffee': '#declare* "A" = 1;\n',
    'src/tool.coffee': '#!/usr/bin/env coffee\nconsole.log 1\n',
    'src/run.sh': 'echo\n',
    'src/.htaccess': '',
  });
  chmodSync(project.path('src/run.sh'), 0o750);
  await build(project);
  expect(outputsOf(project)).toEqual([
    '.htaccess',
    'main.js',
    'main.js.map',
    'my lib/café.js',
    'my lib/café.js.map',
    'notes.js',
    'notes.js.map',
    'run.sh',
    'tool.js',
    'tool.js.map',
  ]);
  expect(await stdoutOf(project, 'dist/main.js')).toBe('ok\n');
  expect(modeOf(project, 'dist/run.sh')).toBe(0o750);
  expect([modeOf(project, 'dist/tool.js') & 0o100, modeOf(project, 'dist/main.js') & 0o100]).toEqual([0o100, 0]);

  chmodSync(project.path('src/run.sh'), 0o600);
  await build(project);
  expect(modeOf(project, 'dist/run.sh')).toBe(0o600);
});

test('skips what is no part of the project', async () => {
  const skipped = [
    'node_modules/a/x.coffee',
    '.git/x.coffee',
    'a.coffee~',
    '.a.coffee.swp',
    '#a.coffee#',
    '.#a.coffee',
    '.DS_Store',
    '._a.coffee',
    'a.coffee___jb_tmp___',
    'old/x.coffee',
    'deep/a.spec.coffee',
    'deep/gen/x.coffee',
  ];
  const project = createProject({
    ...Object.fromEntries(skipped.map((name) => [`src/${name}`, BROKEN])),
    'src/a.coffee': '',
    'src/keep.spec.coffee': '',
    'common/linked.coffee': '',
    'rewc.yaml': "ignore: ['src/old/**', '*.spec.coffee', '!keep.spec.coffee']\nsourceMap: none\n",
  });
  symlinkSync('nowhere.coffee', project.path('src/dangling.coffee'));
  symlinkSync('self', project.path('src/self'));
  symlinkSync('..', project.path('src/deep/loop'));
  symlinkSync('../common', project.path('src/common'));
  symlinkSync('../src', project.path('common/back'));
  symlinkSync('out.v2', project.path('src/alias'));
  for (let round = 0; round < 2; round++) await build(project, '-o', 'src/out.v2', '--ignore', 'deep/gen/');
  expect(outputsOf(project, 'src/out.v2')).toEqual(['a.js', 'common/linked.js', 'keep.spec.js']);
});

test('says when an input is missing or empty', async () => {
  const project = createProject({ 'src/a.coffee': '' });
  mkdirSync(project.path('empty'));
  await build(project);
  expect(await refusal(project, 'build', 'scr')).toMatch(/^scr:1:1: error RW801: .*no such file/);
  expect((await build(project, 'empty')).stderr).toContain('warning RW802: no source files found in empty');
  expect(outputsOf(project)).toEqual(['a.js', 'a.js.map']);
});

test('takes several files and folders, each once', async () => {
  const project = createProject({ 'src/in/a.coffee': '', 'more/b.coffee': '', 'more/unnamed.coffee': '' });
  await build(project, 'src', 'src/', 'src/in/a.coffee', 'more/b.coffee', '--source-map', 'none');
  expect(outputsOf(project)).toEqual(['b.js', 'in/a.js']);
});

test('reports the errors of every file, and still writes the good ones', async () => {
  const project = createProject({ 'src/a.coffee': BROKEN, 'src/b.coffee': '', 'src/c.coffee': BROKEN });
  expect((await refusal(project, 'build')).match(/^src\S+?coffee/gm)).toEqual(['src/a.coffee', 'src/c.coffee']);
  expect(outputsOf(project)).toEqual(['b.js', 'b.js.map']);
});

test('reports a broken header once, whether many files include it or none does', async () => {
  const project = createProject({
    'src/shared.h.coffee': '#declare* oops\n',
    'src/unused.h.coffee': '#declare* oops\n',
    'src/a.coffee': '#include ./shared.h.coffee\n',
    'src/b.coffee': '#include ./shared.h.coffee\n',
  });
  expect((await refusal(project, 'check')).match(/^src\S+?coffee/gm)).toEqual([
    'src/shared.h.coffee',
    'src/unused.h.coffee',
  ]);
});

test('gives one result however a file was saved', async () => {
  const forms = {
    bom: (text) => `\ufeff${text}`,
    crlf: (text) => text.replaceAll('\n', '\r\n'),
    cr: (text) => text.replaceAll('\n', '\r'),
    unended: (text) => text.trimEnd(),
    utf16le: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    utf16be: (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  };
  const files = {
    'package.json': '{\n"type": "module"\n}\n',
    'rewc.yaml': 'outDir: sortie é\nsourceMap: none\n',
    'src/word.h.coffee': '#declare* "WORD" = "né";\n',
    'src/data.yaml': 'yaml: é\n',
    'src/data.json': '{\n"json": "é"\n}\n',
    'src/values.coffee': "import y from './data.yaml'\nimport j from './data.json'\nexport { y, j }\n",
    'src/main.coffee':
      "#include ./word.h.coffee\nimport { y, j } from './values'\nif true\n  console.log WORD, y.yaml, j.json, '''\n    a\n    b\n  '''\n",
  };
  async function resultOf(save) {
    const project = createProject(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, save(text)])));
    await build(project);
    // Node itself reads package.json as UTF-8 only.
    project.write({ 'package.json': files['package.json'] });
    const [main, values] = ['main', 'values'].map((name) => project.read(`sortie é/${name}.js`));
    return { main, values, printed: await stdoutOf(project, 'sortie é/main.js') };
  }
  const clean = await resultOf((text) => text);
  expect(clean.printed).toBe('né é é a\nb\n');
  for (const [name, save] of Object.entries(forms)) {
    // Node cannot import UTF-16 data, so its value goes into the module that imports it.
    const values = name.startsWith('utf16') ? expect.stringContaining('json: "é"') : clean.values;
    expect(await resultOf(save), name).toEqual({ ...clean, values });
  }
});

test('refuses Latin-1 by name', async () => {
  const project = createProject({ 'src/a.coffee': Buffer.from("x = 1\ny = 'café'\n", 'latin1') });
  expect(await refusal(project, 'build')).toMatch(/^src\/a.coffee:2:9: error .*Latin-1/);
  project.write({ 'rewc.yaml': Buffer.from('outDir: café\n', 'latin1') });
  expect(await refusal(project, 'build')).toMatch(/^rewc.yaml:1:12: error .*Latin-1/);
});

test.each([
  ['data.yaml', 'name: café', "import d from './data.yaml'", '1:10'],
  ['data.json', '{"name": "café"}', "d = require './data.json'", '1:14'],
  ['data.txt', 'café', "d = imp './data.txt'", '1:4'],
  ['app.yaml', 'manifest:\n  package: café', 'print packageName', '2:15'],
])('refuses %s in Latin-1 by name', async (name, text, source, place) => {
  const project = createProject({ 'src/a.coffee': source, [`src/${name}`]: Buffer.from(text, 'latin1') });
  expect(await refusal(project, 'build', 'src')).toMatch(new RegExp(`^src/${name}:${place}: error .*Latin-1`));
});

test('data that is named at run time is read as UTF-16 too, and refused as Latin-1', async () => {
  const project = createProject({
    'src/wide.json': Buffer.from('\ufeff"é"', 'utf16le'),
    'src/old.yaml': Buffer.from('é', 'latin1'),
    'src/a.coffee': `for name in ['wide.json', 'old.yaml']\n  console.log try imp "./#{name}" catch e then e.message\nconsole.log require './wide.json'`,
  });
  await build(project);
  expect(await stdoutOf(project, 'dist/a.js')).toMatch(/^é\n.*old.yaml is not valid YAML: .*Latin-1.*\né\n$/);
});

test('refuses a second document in the settings', async () => {
  const project = createProject({ 'src/a.coffee': '', 'rewc.yaml': '---\nbare: true\n---\noutDir: lib\n' });
  expect(await refusal(project, 'build')).toMatch(/^rewc.yaml:3:1: error .*more than one YAML document/);
});

test('check writes nothing', async () => {
  const project = createProject({ 'src/a.coffee': 'x = 1\n', 'src/b.txt': '' });
  const before = snapshot(project.root);
  expect(await project.rewc(['check'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Checked 1 file in /),
  });
  expect(snapshot(project.root)).toEqual(before);
});

test('a named file brings along what it imports, unless it is compiled as coffee would', async () => {
  const project = createProject({
    'main.coffee': "console.log require('./lib/word').word\n",
    'lib/word.coffee': "exports.word = require('./word.json').word\n",
    'lib/word.json': '{ "word": "ok" }',
    'unused.coffee': '',
  });
  await build(project, 'main.coffee', '--source-map', 'none');
  expect(outputsOf(project)).toEqual(['lib/word.js', 'lib/word.json', 'main.js']);
  expect(await stdoutOf(project, 'dist/main.js')).toBe('ok\n');
  await project.rewc(['-c', '-o', 'alone', 'main.coffee']);
  expect(outputsOf(project, 'alone')).toEqual(['main.js']);
});

test('takes nothing that another build of the same sources left for input', async () => {
  const project = createProject({
    'src/a.coffee': "print require('./b.js').word\n",
    'src/b.coffee': "exports.word = 'new'\n",
    'vendor/v.coffee': '',
  });
  await build(project, 'vendor', '-o', 'src/vendor', '--source-map', 'none');
  await build(project, '-o', 'clean');
  expect(outputsOf(project, 'clean')).toContain('vendor/v.js');
  const expectClean = async () => {
    expect((await build(project)).stderr).toBe('');
    expect(outputsOf(project)).toEqual(outputsOf(project, 'clean'));
    expect(await stdoutOf(project, 'dist/a.js')).toBe('new\n');
  };
  project.write({ 'src/b.js': '// Generated by CoffeeScript 2.7.0\n', 'src/b.js.map': '{"sources": ["b.coffee"]}' });
  await expectClean();
  await build(project, '-o', 'src/out');
  await expectClean();
  await project.rewc(['-c', 'src', 'vendor']);
  await expectClean();
});

test('brings an import out of a dot-folder, and warns of one that is ignored', async () => {
  const project = createProject({
    'src/main.coffee': "console.log require('./.made/word').word\n",
    'src/.made/word.coffee': "exports.word = 'ok'\n",
    'src/.made/other.coffee': BROKEN,
  });
  expect((await build(project)).stderr).toBe('');
  expect(await stdoutOf(project, 'dist/main.js')).toBe('ok\n');
  expect((await build(project, '--ignore', '.made')).stderr).toMatch(
    /^src\/main.coffee:1:1: warning RW811: this file imports src\/.made\/word.coffee, which the build leaves out/,
  );
  expect(outputsOf(project)).toEqual(['main.js', 'main.js.map']);
});

test('refuses deep nesting and invisible characters in a few located lines', async () => {
  const project = createProject({
    'src/deep.coffee': `x = ${'('.repeat(50_000)}1${')'.repeat(50_000)}\n`,
    'src/hidden.coffee': 'y = \u200b2\n',
  });
  const message = await refusal(project, 'check');
  expect(message).toMatch(/^src\/deep.coffee:1:\d+: error .*300 levels[^]*hidden.coffee:1:5: error .*zero-width space/);
  expect(message.length).toBeLessThan(1000);
});
