import { expect, test } from 'vitest';
import { createSwitched, expectSame } from '../switch/support.js';
import { hasTerminal, KEYS, openTerminal } from './terminal.js';

const FILES = {
  // The original stops if it cannot open its history.
  'home/.coffee_history': '',
  'both.js': "module.exports = 'js';\n",
  'both.coffee': "module.exports = 'coffee'\n",
  'names.coffee': 'module.exports = [typeof print, typeof map]\n',
  'rewc.yaml': "define: { LEVEL: '3' }\n",
};

const INPUT = `x = 1
do -> x = 2
[x, @x, global.x]
x ?= 5
{ a, b } = a: 1, b: [2]
(n * n for n in [1..3])
_.length
class A then constructor: (@v) ->
new A(3).v

# a comment
#declare "x" = 7
x
[typeof print, typeof using, typeof LEVEL]
[require('./both'), require('./names')]
f = ->\uff00  4\uff00f()
[process.argv[0], module.id, typeof path.join, both]
`;

test('coffee with no file answers as the original does', async () => {
  const answers = async ({ coffee }) => (await coffee(['-r', './both'], { input: INPUT })).stdout.split('coffee> ');
  expect(await expectSame(FILES, answers)).toContain("[ 'js', [ 'undefined', 'undefined' ] ]\n");
});

test('the stand-in for version 1 has the REPL too', async () => {
  const { coffee } = await createSwitched(FILES, { major: 1 });
  const { stdout } = await coffee([], { input: "n = require('./names').length\nn * 21\n" });
  expect(stdout).toBe('coffee> 2\ncoffee> 42\ncoffee> ');
});

test("an application's own REPL has its prompt, its context and its history", async () => {
  const main = `const repl = require('coffeescript/repl').start({ prompt: 'app> ', historyFile: 'lines', prelude: 'base = 1' });
repl.context.db = { size: 41 };
repl.on('exit', () => console.log(typeof total, require('fs').readFileSync('lines', 'utf8')));`;
  const run = async ({ node }) => (await node(['main.js'], { input: 'total = db.size + base\ntotal\n' })).stdout;
  expect(await expectSame({ 'main.js': main }, run)).toContain('app> 42\napp> 42\napp> undefined total =');
});

test("the dialect is an error in coffee's REPL", async () => {
  const { coffee } = await createSwitched({});
  const { stdout } = await coffee(['-i'], { input: '1 |> String\nconst a = 1\nawait 2\n' });
  expect(stdout).toMatch(/repl:1:3: error[^]*repl:1:1: error[^]*coffee> 2\n/);
});

test.skipIf(!hasTerminal)('coffee in a terminal takes several lines, completes, awaits and remembers', async () => {
  const project = await createSwitched({ '.coffee_history': "'older'\n" });
  const { type, status } = openTerminal(project, [project.path('node_modules/coffeescript/bin/coffee')]);
  await type('', /coffee> $/);
  await type(KEYS.up, /'older'$/);
  await type(`${KEYS.ctrlU}doubled = (n) ->\r`, /\.{7} $/);
  await type('  Promise.resolve n * 2\r\r', /\[Function: doubled\]\ncoffee> $/);
  await type('await doubl', /doubl$/);
  await type('\t', /ed$/);
  await type(' 21\r', /42\ncoffee> $/);
  await type(KEYS.ctrlD);
  expect(await status).toBe(0);
  expect(project.read('.coffee_history')).toMatch(/^'older'\n[^]*await doubled 21\n$/);
});
