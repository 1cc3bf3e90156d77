import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { createProject, ROOT } from '../support/project.js';
import { build, outputsOf, refusal, stdoutOf } from './support.js';

const schema = JSON.parse(readFileSync(join(ROOT, 'schema/rewc.schema.json'), 'utf8'));

test('rewc.yaml holds from any folder below it, with flags on top', async () => {
  const project = createProject({
    'rewc.yaml': 'paths: app\noutDir: lib\nsourceMap: none\nheaders: [all.h.coffee]\ndefine: { A: 1, B: 2 }\n',
    'all.h.coffee': '#declare* "C" = 3;\n',
    'app/main.coffee': 'console.log A, B, C, D\n',
  });
  await project.rewc(['build', '-D', 'B=20', '-D', 'D'], { cwd: project.path('app') });
  expect(outputsOf(project, 'lib')).toEqual(['main.js']);
  expect(await stdoutOf(project, 'lib/main.js')).toBe('1 20 3 true\n');
  await build(project, '-o', 'other', '--source-map', 'external');
  expect(outputsOf(project, 'other')).toEqual(['main.js', 'main.js.map']);
});

test('package.json may hold the settings, and rewc.yaml wins over it with a warning', async () => {
  const project = createProject({
    'package.json': '{"rewc":{"outExt":".mjs","std":false}}',
    'src/a.coffee': 'export default print\n',
  });
  await build(project);
  expect(project.read('dist/a.mjs')).toMatch(/^export default print;/);
  project.write({ 'rewc.yaml': '# nothing yet\n' });
  expect((await build(project)).stderr).toMatch(/^package.json:1:2: warning RW823/);
});

test.each([
  [
    'rewc.yaml',
    'bare: true\noutDri: x\n',
    'rewc.yaml:2:1: error RW821: unknown setting `outDri`; did you mean `outDir`?',
  ],
  ['rewc.yaml', 'source-map: none\nexclude: []\n', /`sourceMap`[^]*`ignore`/],
  ['rewc.yaml', 'constructor: 1\n', /unknown setting `constructor`[^]*the settings are paths, /],
  ['rewc.yaml', '\nformat: umd\n', 'rewc.yaml:2:1: error RW822: `format` must be esm, cjs or preserve'],
  ['rewc.yaml', 'ignore:\n  - *.spec.coffee\n', /^rewc.yaml:2:[^]*put a glob that starts with \* in quotes/],
  ['rewc.yaml', '\nheaders: no.h.coffee\n', 'rewc.yaml:2:1: error RW824: cannot find the header no.h.coffee'],
  ['rewc.yaml', '- src\n', 'the settings must be a mapping'],
  ['rewc.yaml', 'bare: true\nbare: false\n', 'rewc.yaml:2:1: error RW820'],
  ['package.json', '{\n  "format": 1,\n  "rewc": {\n    "format": 1\n  }\n}', 'package.json:4:5: error RW822'],
  ['package.json', '{\n  "rewc": {},\n}', 'package.json:3:1: error RW820'],
])('locates the fault in %s: %j', async (name, text, expected) => {
  const project = createProject({ [name]: text, 'src/a.coffee': '' });
  expect(await refusal(project, 'build')).toMatch(expected);
  expect(outputsOf(project)).toEqual([]);
});

test('agrees with an independent validator about the schema', async () => {
  const validate = new Ajv({ allowUnionTypes: true, allErrors: true }).compile(schema);
  const project = createProject();
  for (const value of ['esm', '', 'a/b', true, 0, 2, 1.5, ['a'], [1], { a: 1 }, { a: [] }]) {
    const settings = Object.fromEntries(Object.keys(schema.properties).map((name) => [name, value]));
    project.write({ 'rewc.yaml': JSON.stringify(settings) });
    const { stdout } = await project.rewc(['check', '--diagnostics', 'json']);
    validate(settings);
    const expected = new Set(validate.errors.map(({ instancePath }) => instancePath.split('/')[1]));
    expect(new Set(JSON.parse(stdout).map(({ message }) => message.split('`')[1]))).toEqual(expected);
  }
});

test('the manual lists every setting', () => {
  const listed = readFileSync(join(ROOT, 'docs/settings.md'), 'utf8').match(/(?<=^\| `)\w+/gm);
  expect(['$schema', ...listed]).toEqual(Object.keys(schema.properties));
});

test('a rew app builds with no arguments, with the installed apps that it uses', async () => {
  const project = createProject({
    'app/app.yaml': 'manifest:\n  package: my.app\nexec:\n  entry: main.coffee\n',
    'app/main.coffee': "print imp('my.kit').word\n",
    'apps/my.kit/app/app.yaml': 'manifest:\n  package: my.kit\n',
    'apps/my.kit/app/main.coffee': "import { inner } from './inner'\npub word = inner\n",
    'apps/my.kit/app/inner.coffee': "pub inner = 'kit'\n",
  });
  for (let round = 0; round < 2; round++) {
    expect(await project.rewc(['build'], { cwd: project.path('app') })).toMatchObject({ status: 0 });
  }
  expect(await stdoutOf(project, 'app/dist/main.js')).toBe('kit\n');
  expect(outputsOf(project, 'app/dist').filter((name) => name.startsWith('dist'))).toEqual([]);
});

test("an app builds with no arguments under a repository's settings", async () => {
  const project = createProject({
    'rewc.yaml': 'sourceMap: none\n',
    'tools/one/app.yaml': 'manifest:\n  package: my.app\n',
    'tools/one/main.coffee': '',
  });
  expect(await project.rewc(['build'], { cwd: project.path('tools/one') })).toMatchObject({ status: 0 });
  expect(outputsOf(project, 'tools/one/dist')).toEqual(['app.yaml', 'main.js']);
});
