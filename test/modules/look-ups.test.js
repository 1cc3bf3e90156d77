// A name is looked up in the context only if something can put it there.
import { describe, expect, test } from 'vitest';
import { build } from '../../dist/index.js';
import { createProject } from '../support/project.js';

const READER = `pub peek = -> print Math.max(1, 2), clone 'own'`;
const lookedUp = (code) => Array.from(code.matchAll(/"(\w+)" in rewContext/g), ([, name]) => name).sort();

describe.each(['commonjs', 'module'])('%s', (type) => {
  const projectOf = (files) => createProject({ 'package.json': JSON.stringify({ type }), ...files });

  test.each([
    ['nothing', '', [], '2 own'],
    ['another name', `std::define 'other', 1`, [], '2 own'],
    ['define', `std::define 'Math', max: -> 'given'`, ['Math'], 'given own'],
    ['define in std::ns', `using namespace std::ns ->\n  define clone: -> 'given'`, ['clone'], '2 given'],
    ['define in a Main class', `std::Main class\n  @main: -> @define 'clone', 1`, ['clone'], '2 own'],
    ['attach', `std::attach std::named('clone') -> 'given'`, ['clone'], '2 given'],
    ['save', `imp './saved', save: yes`, ['clone'], '2 saved'],
    ['a computed name', `std::define "cl#{'one'}", -> 'given'`, ['Math', 'clone', 'print'], '2 given'],
    ['std as a value', `do (all = std) -> all::define 'clone', -> 'given'`, ['Math', 'clone', 'print'], '2 given'],
    ['a lent namespace', `using namespace { clone: -> 'lent' }, imp('./reader').peek`, ['clone'], '2 lent\n2 own'],
  ])('with %s', async (_, statement, names, printed) => {
    const project = projectOf({
      'src/main.coffee': `${statement}\nimp('./reader').peek()`,
      'src/reader.coffee': READER,
      'src/saved.coffee': `pub clone = -> 'saved'`,
    });
    expect(await project.rewc(['build'])).toMatchObject({ status: 0 });
    expect(lookedUp(project.read('dist/reader.js'))).toEqual(names);
    expect(await project.node(['dist/main.js'])).toMatchObject({ stdout: `${printed}\n`, stderr: '' });
  });

  test('an edit to what one file defines rebuilds those that use the name, from the cache or in threads', async () => {
    const project = projectOf({ 'src/reader.coffee': READER, 'src/other.coffee': 'print 1' });
    for (const [name, jobs, compiled] of [
      ['Math', 2, 3],
      ['clone', 1, 2],
      ['unused', 1, 2],
      ['spare', 1, 1],
    ]) {
      project.write({ 'src/main.coffee': `std::define '${name}', 1\nimp './reader'` });
      expect(await build({ cwd: project.root, jobs })).toMatchObject({ ok: true, compiled });
      expect(lookedUp(project.read('dist/reader.js'))).toEqual(READER.includes(name) ? [name] : []);
    }
  });

  test('a program that is built apart may give a library a new name, and with --open-context any name', async () => {
    const project = projectOf({
      'lib/index.coffee': `pub peek = -> console.log motto, Math.max 1, 2`,
      'src/main.coffee': `std::define motto: 'on', Math: { max: -> 'given' }\nimp(process.argv[2]).peek()`,
    });
    await project.rewc(['build']);
    for (const [flags, printed] of [
      [[], 'on 2\n'],
      [['--open-context'], 'on given\n'],
    ]) {
      await project.rewc(['build', 'lib', '-o', 'built', ...flags]);
      expect((await project.node(['dist/main.js', '../built/index.js'])).stdout).toBe(printed);
    }
  });
});

test('an edit that leaves its summary the same rebuilds no importer', async () => {
  const project = createProject({
    'package.json': '{"type": "module"}',
    'src/main.coffee': `import { a } from './middle'\nimp './middle'`,
    'src/middle.coffee': `import './last'\nexport a = 1`,
    'src/last.coffee': 'export b = 1',
  });
  for (const [files, compiled] of [
    [{}, 3],
    [{ 'src/middle.coffee': `import './last'\nexport a = 2` }, 1],
    [{ 'src/middle.coffee': `import './last'\nexport a = 2\nexport c = 3` }, 2],
    [{ 'src/last.coffee': 'export b = await 1' }, 2],
    [{}, 0],
  ]) {
    project.write(files);
    expect(await build({ cwd: project.root })).toMatchObject({ ok: true, compiled });
  }
});
