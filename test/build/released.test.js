// What users stored with a release must open in every later one. fixtures/released holds it as 2b9a3d8 wrote it.
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeSketch } from '../../src/browser/playground/share-link.js';
import { createProject, ROOT } from '../support/project.js';
import { build, outputsOf, RECORD, stdoutOf } from './support.js';

const sample = (name) => join(ROOT, 'fixtures/released', name);
const copy = (name, project, to) => cpSync(sample(name), project.path(to), { recursive: true });

test('the record of outputs is obeyed, and moved', async () => {
  const project = createProject({ 'package.json': '{}', 'dist/mine.js': '' });
  copy('outputs/src', project, 'src');
  copy('outputs/built', project, 'dist');
  for (const name of ['lib', 'note.txt']) rmSync(project.path(`src/${name}`), { recursive: true });
  await build(project);
  expect(outputsOf(project).filter((name) => !name.startsWith('_rewc'))).toEqual(['main.js', 'main.js.map', 'mine.js']);
  expect(existsSync(project.path(`dist/${RECORD}`))).toBe(true);
  expect(await stdoutOf(project, 'dist/main.js')).toBe('main\n');
});

test('rewc.yaml opens', async () => {
  const project = createProject({ 'lib/a.coffee': 'print 1' });
  copy('settings', project, '.');
  expect((await build(project)).stderr).toBe('');
  expect(await stdoutOf(project, 'dist/a.js')).toBe('1\n');
});

test("conf's files open", async () => {
  const project = createProject({
    'app.yaml': 'manifest:\n  package: sample.app',
    'main.coffee': [
      "conf = imp 'conf'",
      "print JSON.stringify [conf.getAll(), conf.optionCenter('window').getAll(), conf.staticFile('notes.txt').read '']",
    ].join('\n'),
  });
  copy('conf', project, 'apps/sample.app');
  expect(JSON.parse((await project.rewc(['run', 'main.coffee'])).stdout)).toEqual([
    { name: 'é☕', sizes: [1, 2.5, null], nested: { on: true, text: 'no', lines: 'a\nb' } },
    { width: 640, height: 480 },
    'kept',
  ]);
});

test("a playground's link opens", async () => {
  expect(await decodeSketch(readFileSync(sample('playground-link.txt'), 'utf8').trim())).toEqual({
    source: "print LUCKY, 'é☕'",
    header: '#declare* "LUCKY" = 7;',
    isLiterate: false,
  });
});
