import coffee from 'coffeescript';
import { expect, test } from 'vitest';
import { loadVersionOne } from '../../scripts/differential/version-one.js';
import { createProject } from '../support/project.js';
import { behaviourOf, casesOf } from './support.js';

const UPGRADE = ['check', '--coffee', '1', '--upgrade'];

async function changesIn(files) {
  const project = createProject({ 'package.json': '{}', ...files });
  const { status, stdout } = await project.rewc([...UPGRADE, '--diagnostics', 'json', 'src']);
  expect(status).toBe(0);
  return JSON.parse(stdout);
}

/** A line that is to be listed ends in a comment with the codes. */
const marksIn = (source) =>
  source.split('\n').flatMap((text, index) => (text.match(/RW\d+/g) ?? []).map((code) => `${index + 1} ${code}`));

const placesIn = (changes, name) =>
  changes.filter(({ file }) => file.endsWith(`/${name}`)).map(({ line, code }) => `${line} ${code}`);

test.each(['changed', 'unchanged'])(
  'of programs that version 2 leaves %s, the marked lines are listed',
  async (name) => {
    const sources = casesOf(name);
    const changes = await changesIn(
      Object.fromEntries(sources.map((source, index) => [`src/${index}.coffee`, source])),
    );
    for (const [index, source] of sources.entries()) {
      const [old, young] = [loadVersionOne(), coffee].map((version) => behaviourOf(() => version.compile(source)));
      expect.soft(`${old}` === `${young}`, source).toBe(name === 'unchanged');
      expect.soft(marksIn(source).length === 0, source).toBe(name === 'unchanged');
      expect.soft(placesIn(changes, `${index}.coffee`), source).toEqual(marksIn(source));
    }
    expect(changes.filter(({ help, severity }) => !help || severity !== 'warning')).toEqual([]);
  },
);

test("classes are followed through the project's own modules, and through a cycle", async () => {
  const main = [
    "Whole = require './whole'",
    "{ Part } = require './parts'",
    "{ EventEmitter } = require 'events'",
    'class A extends Whole',
    '  constructor: (@size, @colour) -> super() # RW922',
    'class B extends Part',
    '  constructor: (@size) -> super()',
    'class C extends EventEmitter',
    '  constructor: (@size) -> super()',
    "require('./parts').Part() # RW927",
    "require('./loop')()",
    "module.exports = require './loop'",
  ].join('\n');
  const changes = await changesIn({
    'src/main.coffee': main,
    'src/whole.coffee': 'module.exports = class Whole\n  constructor: -> @area = @size * 2',
    'src/parts.coffee': 'class exports.Part\n  constructor: -> @id = 1',
    'src/loop.coffee': "module.exports = require './main'",
  });
  expect(placesIn(changes, 'main.coffee')).toEqual(marksIn(main));
});

test('literate code that version 2 takes for prose is listed, and a shebang line that it warns of', async () => {
  const changes = await changesIn({
    'src/a.litcoffee': 'Text\n\n    a = 1\n\n```coffee\nb = 2\n```\n',
    'src/b.litcoffee': 'Text\n\n    a = """\n      one\n      two\n    """\n\nMore\n\n    b = 2\n',
    'src/c.coffee': '#!/usr/bin/env coffee --\na = 1',
  });
  expect(['a.litcoffee', 'b.litcoffee', 'c.coffee'].map((name) => placesIn(changes, name))).toEqual([
    ['6 RW938'],
    [],
    ['1 RW938'],
  ]);
});

test('the list is not cut short', async () => {
  expect(await changesIn({ 'src/a.coffee': 'f (a = 1) ->\n'.repeat(150) })).toHaveLength(150);
});

test('an error of both versions is only an error', async () => {
  const project = createProject({ 'a.coffee': 'missing ?= 1\nf (a = 1) ->' });
  const { status, stdout } = await project.rewc([...UPGRADE, '--diagnostics', 'json', 'a.coffee']);
  expect([status, JSON.parse(stdout).map(({ code }) => code)]).toEqual([1, ['RW252', 'RW930']]);
});

test('it needs version 1, from the flag or the setting, and leaves other checks alone', async () => {
  const project = createProject({ 'package.json': '{}', 'src/a.coffee': 'f (a = 1) ->' });
  expect(await project.rewc(['check', '--upgrade'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--coffee 1'),
  });
  project.write({ 'rewc.yaml': 'coffee: 1' });
  expect((await project.rewc(['build'])).stderr).toBe('');
  const { status, stdout, stderr } = await project.rewc(['check', '--upgrade', '--deny-warnings']);
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining("write 'a ?= ...'")]);
  expect((await project.rewc(['check', '--deny-warnings'])).status).toBe(0);
});
