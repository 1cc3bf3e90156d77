import fc from 'fast-check';
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { confFor } from '../../src/runtime/builtins/conf.ts';
import { data } from '../../src/runtime/builtins/data.ts';
import { env } from '../../src/runtime/builtins/env.ts';
import { createProject } from '../support/project.js';
import { runtimeUrl } from './support.js';

test('env', () => {
  env.set('REWC_TEST_VALUE', 1);
  expect([process.env.REWC_TEST_VALUE, env.get('REWC_TEST_VALUE')]).toEqual(['1', '1']);
  expect([env.is('REWC_TEST_VALUE', 1), env.is('REWC_TEST_VALUE', '2'), env.has('toString')]).toEqual([
    true,
    false,
    false,
  ]);
  env.rm('REWC_TEST_VALUE');
  expect([env.has('REWC_TEST_VALUE'), env.get('REWC_TEST_VALUE')]).toEqual([false, undefined]);
});

describe('data', () => {
  /** Checks random runs of operations against the same ones on an array. */
  function behavesLikeAnArray(Structure, operations, check) {
    const step = fc.tuple(fc.constantFrom(...Object.keys(operations)), fc.nat(4));
    fc.assert(
      fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
        const [structure, model] = [new Structure(), []];
        for (const [name, value] of steps) {
          expect(structure[name](value)).toBe(operations[name](model, value));
          expect(structure.toArray()).toEqual(model);
          check?.(structure, model, value);
        }
      }),
    );
  }
  const append = (model, value) => void model.push(value);
  const isEmpty = (model) => model.length === 0;
  const finds = (structure, model, value) =>
    expect(structure.find(value)?.value).toBe(model.find((other) => other === value));

  test('Stack', () => {
    behavesLikeAnArray(data.Stack, {
      push: append,
      pop: (model) => model.pop(),
      peek: (model) => model.at(-1),
      isEmpty,
    });
  });

  test('Queue', () => {
    behavesLikeAnArray(data.Queue, {
      enqueue: append,
      dequeue: (model) => model.shift(),
      peek: ([first]) => first,
      isEmpty,
    });
  });

  test.each(['LinkedList', 'DoublyLinkedList'])('%s', (name) => {
    const operations = {
      append,
      add: append,
      prepend: (model, value) => void model.unshift(value),
      delete: (model, value) => void (model.includes(value) && model.splice(model.indexOf(value), 1)),
    };
    behavesLikeAnArray(data[name], operations, (list, model, value) => {
      finds(list, model, value);
      const backwards = [];
      for (let node = list.tail; node; node = node.prev) backwards.unshift(node.value);
      expect([list.length, backwards]).toEqual([model.length, name === 'LinkedList' ? model.slice(-1) : model]);
    });
  });

  test('BinaryTree', () => {
    const insert = (model, value) => void (model.push(value) && model.sort());
    behavesLikeAnArray(data.BinaryTree, { insert }, (tree, model, value) => finds(tree, model, 4 - value));
  });
});

describe('conf', () => {
  function open(files) {
    const project = createProject(files);
    vi.stubEnv('REWC_APPS', project.path('apps'));
    onTestFinished(() => vi.unstubAllEnvs());
    return { project, conf: confFor({ directory: project.root, packageName: 'demo.one' }) };
  }

  test('opens what rew stored, and stores the same format', () => {
    const stored = 'default: true\na.b: 0\nwindow:\n  sizes:\n    - 1\n';
    const { project, conf } = open({ 'apps/demo.one/_default.yaml': stored });
    expect([conf.get('a.b', 5), conf.get('window'), conf.get('toString', 5)]).toEqual([0, { sizes: [1] }, 5]);
    conf.set('theme', 'dark');
    expect(project.read('apps/demo.one/_default.yaml')).toBe(`${stored}theme: dark\n`);
    expect([conf.remove('theme'), conf.remove('theme'), conf.getAll(true)]).toEqual([true, false, stored]);
    expect(confFor({ packageName: 'demo.two' }).getAll()).toEqual({});
    expect(readdirSync(project.path('apps'), { recursive: true })).toEqual(['demo.one', 'demo.one/_default.yaml']);
  });

  test('an option center starts from its defaults, and goes back to them', () => {
    const { project, conf } = open();
    const motion = conf.optionCenter('motion', { speed: 1 });
    expect(project.read('apps/demo.one/motion.yaml')).toBe('speed: 1\n');
    motion.set('speed', 2);
    motion.set('__proto__', { leak: 1 });
    const again = conf.optionCenter('motion', { speed: 1 });
    expect([again.get('speed'), again.get('__proto__'), again.getAll().leak]).toEqual([2, { leak: 1 }, undefined]);
    motion.reset();
    expect(again.getAll()).toEqual({ speed: 1 });
  });

  test.each(['a: [', '- a list'])('never overwrites the damaged file %j', (text) => {
    const { project, conf } = open({ 'apps/demo.one/_default.yaml': text });
    expect(() => conf.set('a', 1)).toThrow(`conf cannot read ${project.path('apps/demo.one/_default.yaml')}`);
    expect(project.read('apps/demo.one/_default.yaml')).toBe(text);
  });

  test('replaces a file whole, keeping its mode and links to it', () => {
    const { project, conf } = open({ 'real.yaml': 'a: 1\n', 'apps/demo.one/other': '' });
    chmodSync(project.path('real.yaml'), 0o600);
    symlinkSync(project.path('real.yaml'), conf.root);
    const before = statSync(conf.root);
    expect(() => conf.set('b', () => {})).toThrow();
    conf.set('a', 2);
    expect([project.read('real.yaml'), lstatSync(conf.root).isSymbolicLink()]).toEqual(['a: 2\n', true]);
    expect(statSync(conf.root).mode).toBe(before.mode);
    expect(statSync(conf.root).ino).not.toBe(before.ino);
  });

  test("processes that change one file at once lose none of each other's options", async () => {
    const { project, conf } = open({
      'set.mjs': `
        import { confFor } from ${runtimeUrl('builtins/conf')};
        const conf = confFor({ packageName: 'demo.one' });
        for (let count = 0; count < 40; count++) conf.set(process.argv[2] + count, count);`,
    });
    await Promise.all(['a', 'b', 'c'].map((name) => project.node(['set.mjs', name])));
    expect(Object.keys(conf.getAll())).toHaveLength(120);
    expect(readdirSync(project.path('apps/demo.one'))).toEqual(['_default.yaml']);
  });

  test('takes over a lock that a dead process left', () => {
    const { project, conf } = open({ 'apps/demo.one/_default.yaml.lock': '' });
    utimesSync(project.path('apps/demo.one/_default.yaml.lock'), 0, 0);
    expect([conf.set('a', 1), conf.get('a')]).toEqual([true, 1]);
  });

  test('static files', () => {
    const { project, conf } = open();
    const file = conf.staticFile('deep/notes.json', 'initial');
    expect([file.exists, file.read(''), file.create().exists]).toEqual([false, 'initial', true]);
    expect(file.write('ignored', true).read()).toEqual(Buffer.from('initial'));
    expect(file.write({ a: 1 }).read({})).toEqual({ a: 1 });
    expect(project.read('apps/demo.one/deep/notes.json')).toBe('{"a":1}');
  });

  test("keeps to its package's folder", () => {
    const { conf } = open();
    expect(() => conf.staticFile('../demo.two/x')).toThrow(/must lie inside/);
    expect(() => conf.optionCenter('../x')).toThrow(/must lie inside/);
    expect(() => conf.staticFile('app/main.coffee')).toThrow(/installed app/);
    expect(() => confFor({ packageName: '..' })).toThrow(/must lie inside/);
    expect(() => confFor({})).toThrow(/manifest\.package/);
  });
});

describe('threads', () => {
  const run = (body) =>
    createProject({
      'helper.cjs': 'module.exports = "required";',
      'main.mjs': `
        import { threadsFor } from ${runtimeUrl('builtins/threads')};
        const { thread } = threadsFor({ directory: process.cwd() });
        ${body}`,
    }).node(['main.mjs']);

  test('give results and errors, talk both ways, and let the program end', async () => {
    const { stdout, stderr, status } = await run(`
      const finishing = thread(function (n) {
        print('one', require('node:worker_threads').isMainThread); printf('two '); console.log(require('./helper.cjs'));
        setInterval(() => {}, 1000);
        this.process.finish(n * 2);
      });
      console.log(await finishing.start(21).get());
      console.log(await thread(async (text) => { await sleep(1); return int(text) + 1; }).start('6').get());
      await thread(() => missing).start().get().catch((error) => console.log(error.message));

      const echo = thread(function () {
        return this.process.on('ping', (...data) => this.process.emit('pong', data.join('+')));
      }).start();
      echo.emit('ping', 1, 2);
      echo.on('pong', (text) => { console.log(text); echo.stop(); });
      console.log(await echo.get());

      const spinning = thread(() => { for (;;); });
      const both = [spinning.start().get(), spinning.start().get()];
      spinning.stopAll();
      console.log((await Promise.all(both)).length);`);
    expect({ stdout, stderr, status }).toEqual({
      stdout: 'one false\ntwo required\n42\n7\nmissing is not defined\n1+2\nundefined\n2\n',
      stderr: '',
      status: 0,
    });
  });

  test('fail the program with an error that nobody handles', async () => {
    const { stderr, status } = await run('thread(() => { throw new Error("from the thread"); }).start();');
    expect([status, stderr]).toEqual([1, expect.stringContaining('from the thread')]);
  });
});
