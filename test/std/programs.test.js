// The standard library as compiled programs reach it.
import { expect, test } from 'vitest';
import { BUILDS } from '../support/builds.js';
import { createProject } from '../support/project.js';

const FILES = {
  'src/app.yaml': 'manifest:\n  package: demo.library\n',
  'src/lib/note.txt': 'beside the module',
  'src/lib/notes.coffee': "pub note = -> read './note.txt'\n",
  'src/main.coffee': `
import { note } from './lib/notes'
print note(), exists('./note.txt'), std.exists('./lib/note.txt')
print yaml('n: 2').n + int(input 'Number: ')
std::out.write std::in.read 'Word: '

task = future().pipe (n) -> n * 2
task.resolve 21
print wait task
blocking = -> wait sleep 1
try blocking() catch error then print /async.*deasync/.test error.message

conf = imp 'conf'
conf.set 'runs', conf.get('runs', 0) + 1
{ Queue } = imp 'data'
print conf.get('runs'), new Queue().isEmpty(), imp('env').has 'REWC_APPS'

{ thread } = imp 'threads'
using namespace { unused: 1 }, ->
  worker = thread (options) ->
    [first, middle..., last] = (key for own key of options)
    print first, middle.length, last in options.c, -1 %% 3
    await sleep 1
    @process.finish require('node:path').basename 'a/b'
  worker.start(a: 1, b: 2, c: ['c']).get().then print
`,
};

test.each(BUILDS)('a program built as $format by $backend runs with no node_modules', async ({ type, backend }) => {
  const project = createProject({
    ...FILES,
    'package.json': JSON.stringify({ type }),
  });
  const built = await project.rewc(['build', 'src', '--backend', backend]);
  expect(built.status, built.stderr).toBe(0);
  for (const runs of [1, 2]) {
    expect(await project.node(['dist/main.js'], { input: '3\nword\n' })).toMatchObject({
      stdout: `beside the module false true\nNumber: 5\nWord: word\n42\ntrue\n${runs} true true\na 1 true 2\nb\n`,
      stderr: '',
      status: 0,
    });
  }
});
