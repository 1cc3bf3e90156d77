import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { createLinkedProject, npm } from './support.js';

test('makes a starter that runs and builds, and adds nothing a second time', async () => {
  const project = createLinkedProject();
  const inside = { cwd: project.path('My App') };
  expect((await project.rewc(['init', 'My App'])).stdout).toMatch(/Next, in My App: npm run start\n$/);
  expect(JSON.parse(project.read('My App/package.json'))).toMatchObject({ name: 'my-app', type: 'module' });
  expect((await npm(project, ['start', 'you'], inside)).stdout).toContain('Hello, you!');
  expect((await npm(project, ['run', 'build'], inside)).status).toBe(0);
  expect((await project.node(['dist/main.js'], inside)).stdout).toBe('Hello, world!\n');
  expect((await project.rewc(['init'], inside)).stdout).toMatch(/^Nothing to add/);
});

test('adds to a project, keeping every character that is there', async () => {
  const lines = ['\ufeff{', '\t"files": ["a",  "b"],', '\t"scripts": {', '\t\t"build": "tsc"', '\t}', '}'];
  const project = createProject({
    'package.json': lines.join('\r\n'),
    '.gitignore': 'mine',
    'lib/a/b.coffee': 'b = 1',
  });
  expect((await project.rewc(['init'])).status).toBe(0);
  lines[3] += ',\r\n\t\t"rewc:build": "rewc build",\r\n\t\t"watch": "rewc watch",\r\n\t\t"check": "rewc check"';
  expect(project.read('package.json')).toBe(lines.join('\r\n'));
  expect(project.read('.gitignore')).toBe('mine');
  expect(existsSync(project.path('src'))).toBe(false);
  await project.rewc(['build']);
  expect(project.read('dist/a/b.js')).toContain('b = 1');
});

test('keeps settings, and the meaning of the JavaScript that is there', async () => {
  const project = createProject({ 'set/package.json': '{"rewc":{"outDir":"out"}}', 'plain/src/main.js': '' });
  await Promise.all([project.rewc(['init', 'set']), project.rewc(['init', 'plain'])]);
  expect(existsSync(project.path('set/rewc.yaml'))).toBe(false);
  expect(JSON.parse(project.read('set/package.json')).scripts.build).toBe('rewc build');
  const { type, scripts } = JSON.parse(project.read('plain/package.json'));
  expect([type, scripts.start]).toEqual([undefined, 'rewc run src/hello.coffee']);
});

test.each(['{ "name": }', '{ "scripts": [] }'])('refuses the package.json %s, and writes nothing', async (text) => {
  const project = createProject({ 'package.json': text });
  const { status, stderr } = await project.rewc(['init']);
  expect(stderr).toMatch(/^package\.json:1:\d+: error RW\d+/);
  expect([status, project.read('package.json'), existsSync(project.path('rewc.yaml'))]).toEqual([1, text, false]);
});
