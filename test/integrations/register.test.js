import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createLinkedProject } from './support.js';

const start = (project, ...args) => project.node(['--import', 'rewc/register', ...args]);

describe.each(['module', 'commonjs'])('rewc/register in a package of type %s', (type) => {
  const manifest = { 'package.json': JSON.stringify({ type }) };

  test('loads source from source and from JavaScript, once each, through import and require', async () => {
    const project = createLinkedProject({
      ...manifest,
      'main.coffee': [
        "import { first } from './first'",
        "second = imp './second'",
        "print first is require('./first').first, second.first is first, require('./notes.coffee.md').kind",
        "import('./user.mjs').then (user) -> print user.first is first, user.second is second.second, user.third",
      ].join('\n'),
      'first.coffee': "print 'first'\nexport first = {}",
      'second.coffee': "import { first } from './first'\nprint 'second'\nsecond = {}\nexport { first, second }",
      'third.litcoffee': 'Prose.\n\n    export third = typeof require.cache\n',
      'notes.coffee.md': "Prose.\n\n    export kind = 'literate'\n",
      'user.mjs': ['first.coffee', 'second.coffee', 'third.litcoffee']
        .map((file) => `export { ${file.split('.')[0]} } from './${file}';`)
        .join('\n'),
    });
    expect(await start(project, 'main.coffee')).toMatchObject({
      stdout: 'first\nsecond\ntrue true literate\ntrue true object\n',
      stderr: '',
      status: 0,
    });
  });

  test('maps stack traces to source lines', async () => {
    const project = createLinkedProject({
      ...manifest,
      'main.coffee': "import { relay } from './relay'\n\n\nrelay()",
      'relay.coffee': "# A comment.\nexport relay = ->\n  imp('./fail').fail()",
      'fail.coffee': "\n\n\nexport fail = ->\n  throw new Error 'broken'",
    });
    const { status, stderr } = await start(project, 'main.coffee');
    expect(stderr).toMatch(/Error: broken\n.*fail\.coffee:5:\d+.*\n.*relay\.coffee:3:\d+.*\n.*main\.coffee:4:1/);
    expect(status).toBe(1);
  });

  test('prints a compile error as a diagnostic, unless the program catches it', async () => {
    const project = createLinkedProject({
      ...manifest,
      'main.coffee': "import './bad'",
      'catcher.mjs': `await import('./bad.coffee').catch((error) => console.log(error.name, error.diagnostics[0].line));`,
      'bad.coffee': 'a = 1\nb = )',
    });
    const { status, stderr } = await start(project, 'main.coffee');
    expect(stderr).toMatch(/^bad\.coffee:2:5: error RW\d+: /);
    expect(stderr).not.toMatch(/^\s+at |Node\.js/m);
    expect(status).toBe(1);
    expect((await start(project, 'catcher.mjs')).stdout).toBe('SyntaxError 2\n');
  });
});

test('the cache is used until a header changes, and settings apply', async () => {
  const project = createLinkedProject({
    'package.json': '{ "rewc": { "define": { "NAME": "\'set\'" } } }',
    'main.cjs': "require('./shown');",
    'shown.coffee': '#include ./size.h.coffee\nprint SIZE, NAME',
    'size.h.coffee': '#alias* SIZE = 1',
  });
  const cache = project.path('node_modules/.cache/rewc/files');
  const written = () => readdirSync(cache).map((name) => statSync(join(cache, name)).ino);
  const output = async () => (await project.node(['--require', 'rewc/register', 'main.cjs'])).stdout;
  expect(await output()).toBe('1 set\n');
  const before = written();
  expect(await output()).toBe('1 set\n');
  expect(written()).toEqual(before);
  project.write({ 'size.h.coffee': '#alias* SIZE = 2' });
  expect(await output()).toBe('2 set\n');
  expect(written()).not.toEqual(before);
});
