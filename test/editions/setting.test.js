import { expect, test } from 'vitest';
import { compileMain } from '../functions/support.js';
import { createProject } from '../support/project.js';

const NODE_APP = { 'app.yaml': 'manifest:\n  package: a.b\nexec:\n  entry: main.coffee\n' };
const RUST_APP = { 'app.yaml': 'manifest:\n  package: a.b\nentries:\n  main: main.coffee\n' };

test.each([
  ['class A\n  x = 1\n  y = 2', NODE_APP, 'RW570 2:3'],
  ['print 1\nclass A\n  seen: new Set\n  list: []', NODE_APP, 'RW570 3:3'],
  ['print 7 // 2, 8 // 2, `1`', NODE_APP, 'RW570 1:9\nRW570 1:23'],
  ['f = -> level = 2\nlevel = 1\nprint level', NODE_APP, 'RW570 1:8'],
  ['print 1 == 1', NODE_APP, ''],
  ['print 1 == 1', RUST_APP, 'RW570 1:9'],
  ['print x for x in [1]', RUST_APP, 'RW570 1:1'],
  ['print 7 // 2', {}, ''],
])('%j is warned of where its app would read it differently', (source, files, expected) => {
  expect(compileMain(source, { files }).found).toBe(expected);
  if (files === NODE_APP) expect(compileMain(source, { files, edition: 'node' }).found).toBe('');
});

test('that warning passes denyWarnings, and no other does', async () => {
  const project = createProject({ ...NODE_APP, 'package.json': '{}', 'main.coffee': 'print 7 // 2' });
  const warned = await project.rewc(['check', 'main.coffee', '--deny-warnings']);
  expect([warned.status, warned.stderr]).toEqual([0, expect.stringContaining('edition: node')]);
  project.write({ 'main.coffee': 'if 1\n  a = 1\n \tb = 2\n' });
  expect((await project.rewc(['check', 'main.coffee', '--deny-warnings'])).status).toBe(1);
});

test("an error names the setting only in an app that looks like the Rust edition's", () => {
  const messageIn = (files) => compileMain('x = (', { files }).diagnostics[0].message;
  expect(messageIn(RUST_APP)).toContain('edition: rust');
  expect(messageIn(NODE_APP)).not.toContain('edition');
});

test.each([
  [NODE_APP, 'node', "print 1 == '1', 4 // 2", 'false 4\n'],
  [RUST_APP, 'rust', "rew::io::out.print 1 == '1'", 'true\n'],
])('rewc init writes the edition, and the app then runs by it', async (app, edition, source, output) => {
  const project = createProject({ ...app, 'main.coffee': source });
  expect((await project.rewc(['init'])).status).toBe(0);
  expect(project.read('rewc.yaml')).toBe(`edition: ${edition}\n`);
  expect(await project.rewc(['run', '.'])).toMatchObject({ stdout: output, stderr: '' });
});

test.each([
  ['p = &count', 'rust', 'RW562 1:5'],
  ['x = class\n  ffi_type(a::b) c = -> d\n  ffi_type e = -> f', 'rust', 'RW563 2:3'],
  ['print *p', 'rust', 'RW562 1:7'],
  ['x = a ? b', 'rust', 'RW201 1:10'],
  ['x = a ? b() : c', 'node', 'RW554 1:7'],
  ['/* open', 'node', 'RW102 1:1'],
  ['switch a\n  default: 1\n  case 1: 2\n  default: 3', undefined, 'RW572 4:3'],
  ['if a\n  b\n \tc', undefined, 'RW571 3:2'],
  ['if a\n  b\n \tc', 'node', ''],
])('%j under %s', (source, edition, expected) => {
  expect(compileMain(source, { edition }).found).toBe(expected);
});
