import { expect, test } from 'vitest';
import { loadVersionOne } from '../../scripts/differential/version-one.js';
import { stdoutOf } from '../build/support.js';
import { createProject } from '../support/project.js';
import { eject, ejectEach } from './support.js';

const A = "class A\n  constructor: (@x = 1) ->\n  m: -> 'a' + @x\n";

/** Each with the classes that become real without --loose, and with it. */
const CASES = {
  plain: [`${A}console.log new A().m(), new A(2)`, 'A', 'A'],
  family: [`${A}class B extends A\n  m: -> super + do => super()\nconsole.log new B(2).m()`, 'AB', 'AB'],
  statics: [
    'class A\n  @n: 1\n  step = 2\n  @make: -> new this\n  size: step\nconsole.log A.make().size, A.n',
    'A',
    'A',
  ],
  bound: ['class A\n  m: => @x\n  x: 3\na = new A\nconsole.log a.m.call null', 'A', 'A'],
  exported: [`${A}exports.A = A\nconsole.log new A().m()`, '', 'A'],
  listed: [`${A}console.log (key for key of A::)`, '', ''],
  called: [`${A}o = {}\nA.call o, 5\nconsole.log o`, '', ''],
  thisFirst: [`${A}class B extends A\n  constructor: (@y) -> super 2\nconsole.log new B 3`, '', ''],
  noSuper: [`${A}class B extends A\n  constructor: ->\nconsole.log new B`, '', ''],
  error: ["class A extends Error\n  constructor: -> super 'lost'\nconsole.log new A().message", '', ''],
  copied: ['class A\n  @n: 1\nclass B extends A\nA.n = 2\nconsole.log B.n', '', ''],
  returning: [
    'class A\n  constructor: -> return []\nclass B extends A\n  constructor: ->\n    super\n    @x = 1\nconsole.log new B',
    '',
    '',
  ],
  early: ['class A\n  had: A::m?\n  m: ->\nconsole.log new A().had', '', ''],
  aliased: [
    'class A\n  m: (a) -> a\nclass B extends A\n  m: (a = 2) -> super\nconsole.log new B().m undefined',
    '',
    '',
  ],
  outside: [`${A}class B extends A\nB::m = -> super + 'b'\nconsole.log new B().m()`, '', ''],
  awaitAsName: ['await = (a) -> a\nconsole.log await(1)', '', ''],
  spread: [`${A}console.log new A [2]...`, '', 'A'],
};

/** These do what --loose assumes that no program does. */
const ODD = {
  instanceListed: `${A}console.log (key for key of new A)`,
  detached: 'class A\n  m: -> typeof this\n{ m } = new A\nconsole.log m()',
  frozen: 'class A\n  m: -> @x = 1\nconsole.log Object.freeze(new A).m()',
  sloppy: 'class A\n  m: -> do -> typeof this\nconsole.log new A().m()',
};

test.each([false, true])(
  'a class of CoffeeScript 1 becomes real only if it stays the same (loose: %s)',
  async (loose) => {
    const odd = loose ? [] : Object.entries(ODD).map(([name, source]) => [name, [source, '']]);
    const cases = [...Object.entries(CASES), ...odd];
    const sources = Object.fromEntries(cases.map(([name, [source]]) => [name, source]));
    // With --loose, classes of one name would be taken for one another.
    for (const [index, name] of Object.keys(sources).entries())
      sources[name] = sources[name].replace(/\b[AB]\b/g, `$&${index}`);
    const { project, codeOf, stdout } = await ejectEach(sources, '--coffee', '1', ...(loose ? ['--loose'] : []));
    for (const [name, [, ...real]] of cases) {
      const expected = await project.node(['-e', loadVersionOne().compile(sources[name])]);
      expect([name, await stdoutOf(project, `out/${name}.js`)]).toEqual([name, expected.stdout || 'no output']);
      expect([
        name,
        codeOf(name)
          .match(/(?<=class )[AB]/g)
          ?.join('') ?? '',
      ]).toEqual([name, real[loose ? 1 : 0]]);
    }
    expect(stdout).toMatch(/thisFirst\.js:\d+: its constructor does not call `super` once, before it uses `this`/);
  },
);

test('with --loose, a class stays a function for the sake of a child in another file', async () => {
  const project = createProject({
    'src/base.coffee': 'module.exports = class Base\n  m: -> 1',
    'src/free.coffee': 'module.exports = class Free\n  m: -> 2',
    'src/main.coffee': `Parent = require './base'
Other = require './free'
class Child extends Parent
  constructor: (@x) -> super
class Second extends Other
console.log new Child(1).m(), new Second().m()`,
  });
  expect(await eject(project, '--coffee', '1', '--loose')).toMatch(/base\.js:1: its child Child stays a function/);
  expect(project.read('out/free.js')).toContain('class Free {');
  expect(await stdoutOf(project, 'out/main.js')).toBe('1 2\n');
});
