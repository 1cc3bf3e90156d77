import { expect, test } from 'vitest';
import { createSwitched } from './support.js';

const valuesIn = ({ stdout }) =>
  stdout
    .split(/coffee> /)
    .map((text) => text.trim())
    .filter(Boolean);

test.each([2, 1])('coffee with no file, and with -i, is a REPL in version %i', async (major) => {
  const input = 'a = require "./a"\ntypeof print\ntwo + a\n';
  const files = { 'a.coffee': 'module.exports = 1', 'b.js': 'module.exports = 2' };
  const { coffee } = await createSwitched(files, { major });
  const values = ['1', "'undefined'", '3'];
  expect(valuesIn(await coffee(['-r', 'two=./b'], { input }))).toEqual(values);
  expect(valuesIn(await coffee(['-i'], { input: '6 * 7\n' }))).toEqual(['42']);
});

test('a program can start it, and loads it only then', async () => {
  const project = await createSwitched({
    'main.cjs': `
      require('coffeescript/register');
      console.log(process.moduleLoadList.includes('NativeModule repl'));
      require('coffeescript/repl').start({ prompt: 'app> ' }).context.answer = 42;`,
  });
  expect((await project.node(['main.cjs'], { input: 'answer / 2\n' })).stdout).toMatch(/^false\napp> 21\n/);
});
