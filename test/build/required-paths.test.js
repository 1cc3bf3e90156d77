import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../dist/index.js';
import { createProject, ROOT } from '../support/project.js';
import { build, eventually, startWatching, stdoutOf } from './support.js';

const REGISTER = join(ROOT, 'node_modules/coffeescript/register.js');
const FILES = {
  'src/main.coffee': "console.log require('./x'), require('./x.coffee'), require('./folder'), require('./hand')\n",
  'src/x.coffee': "module.exports = 'x'\n",
  'src/folder/index.coffee': "module.exports = 'folder'\n",
  'src/hand.js': "module.exports = 'hand';\n",
};
const PRINTED = 'x x folder hand\n';
const LEFT = ['./x', './x', './folder', './hand'];

const pathsIn = (code) => [...code.matchAll(/require\(['"](.*?)['"]\)/g)].map(([, path]) => path);

test('a build that writes the files names them', async () => {
  for (const input of ['src', 'src/main.coffee']) {
    const project = createProject(FILES);
    await build(project, input);
    expect(pathsIn(project.read('dist/main.js'))).toEqual(['./x.js', './x.js', './folder/index.js', './hand.js']);
    expect(await stdoutOf(project, 'dist/main.js')).toBe(PRINTED);
  }
});

test('one file compiled beside its source finds the rest through a hook, or once they are compiled', async () => {
  const project = createProject(FILES);
  await project.rewc(['-c', 'src/main.coffee']);
  expect(pathsIn(project.read('src/main.js'))).toEqual(LEFT);
  expect((await project.node(['-r', REGISTER, 'src/main.js'])).stdout).toBe(PRINTED);
  await project.rewc(['-c', 'src/x.coffee', 'src/folder/index.coffee']);
  expect(await stdoutOf(project, 'src/main.js')).toBe(PRINTED);
});

test('only the files that are named, and not ignored or hidden, count as written', async () => {
  const project = createProject({
    ...FILES,
    'src/other.coffee': "require './.made/y'\n",
    'src/.made/y.coffee': '',
  });
  await project.rewc(['-c', 'src/main.coffee', 'src/x.coffee']);
  expect(pathsIn(project.read('src/main.js'))).toEqual(['./x.js', './x.js', './folder', './hand']);
  await project.rewc(['-c', '-o', 'lib', '--ignore', 'x.coffee', 'src']);
  expect(pathsIn(project.read('lib/main.js'))).toEqual(['./x', './x', './folder/index.js', './hand']);
  expect(pathsIn(project.read('lib/other.js'))).toEqual(['./.made/y']);
  await build(project, '--ignore', 'folder', '--jobs', '2');
  expect(pathsIn(project.read('dist/main.js'))).toEqual(['./x.js', './x.js', './folder', './hand.js']);
  expect(pathsIn(project.read('dist/other.js'))).toEqual(['./.made/y.js']);
  await build(project);
  expect(await stdoutOf(project, 'dist/main.js')).toBe(PRINTED);
});

test('printing and compile() write no file', async () => {
  const project = createProject(FILES);
  expect(pathsIn((await project.rewc(['-p', 'src/main.coffee'])).stdout)).toEqual(LEFT);
  const filename = project.path('src/main.coffee');
  expect(pathsIn(compile(FILES['src/main.coffee'], { filename }).code)).toEqual(LEFT);
  expect(pathsIn(compile("require './x.js'; require './later.coffee'", { filename }).code)).toEqual([
    './x.js',
    './later',
  ]);
});

test('an ending that Node would not add is named, so that files can be compiled one at a time', async () => {
  const project = createProject(FILES);
  for (const name of ['main', 'x', 'folder/index'])
    await project.rewc(['-c', '--out-ext', '.cjs', `src/${name}.coffee`]);
  expect(await stdoutOf(project, 'src/main.cjs')).toBe(PRINTED);
});

test('files compiled one at a time find each other as ES modules too', async () => {
  const project = createProject({
    'package.json': '{ "type": "module" }',
    'main.coffee': "console.log require('./x.coffee').a, require('./slow').b\n",
    'x.coffee': 'export a = 1\n',
    'slow.coffee': "import './x.coffee'\nexports.b = 2\nexports.later = -> require './main'\n",
  });
  for (const name of ['main', 'x', 'slow']) await project.rewc(['-c', `${name}.coffee`]);
  expect(await stdoutOf(project, 'main.js')).toBe('1 2\n');
});

test('a file outside the inputs is still found from the output folder', async () => {
  const project = createProject({
    'src/main.coffee': "console.log require('../shared/a'), require('../shared/b')\n",
    'shared/a.coffee': "module.exports = 'a'\n",
    'shared/b.js': "module.exports = 'b';\n",
  });
  for (const folder of ['lib', 'out/deep']) {
    await project.rewc(['-c', '-o', folder, 'src']);
    expect(await stdoutOf(project, `${folder}/main.js`)).toBe('a b\n');
  }
  expect(pathsIn(project.read('lib/main.js'))[1]).toBe('../shared/b');
});

test('a watcher follows a file that comes, is ignored and goes', async () => {
  const project = createProject({ 'src/main.coffee': "require './x'\n", 'rewc.yaml': 'copy: false\n' });
  await startWatching(project, ['watch']);
  const paths = () => pathsIn(project.read('dist/main.js'));
  expect(paths()).toEqual(['./x']);
  project.write({ 'src/x.coffee': '' });
  await eventually(paths).toEqual(['./x.js']);
  project.write({ 'rewc.yaml': 'copy: false\nignore: [x.coffee]\n' });
  await eventually(paths).toEqual(['./x']);
  project.write({ 'rewc.yaml': 'copy: false\n' });
  await eventually(paths).toEqual(['./x.js']);
  rmSync(project.path('src/x.coffee'));
  await eventually(paths).toEqual(['./x']);
});
