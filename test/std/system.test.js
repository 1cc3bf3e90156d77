import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILT_IN_MODULES, CORE_FUNCTIONS, STD_STREAMS } from '../../src/project/std-table.ts';
import * as factories from '../../src/runtime/std/files.ts';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { createProject, ROOT } from '../support/project.js';
import { runtimeUrl } from './support.js';

test('the runtime has everything that the table lists', async () => {
  const caller = { directory: ROOT, packageName: 'demo.table' };
  for (const table of [CORE_FUNCTIONS, STD_STREAMS, BUILT_IN_MODULES]) {
    for (const [key, { module, name, factory }] of table) {
      const exported = (await import(join(ROOT, 'dist/runtime', `${module}.mjs`)))[name];
      expect(typeof (factory ? exported(caller) : exported), key).toBe(
        table === CORE_FUNCTIONS ? 'function' : 'object',
      );
    }
  }
});

test('file functions work from the folder of the module', () => {
  const project = createProject({ 'lib/keep.txt': 'kept' });
  const [read, write, exists, fstat, rm, unlink, chmod, mkdir, ls, realpath] =
    'read write exists fstat rm unlink chmod mkdir ls realpath'
      .split(' ')
      .map((name) => factories[`${name}For`]({ directory: project.path('lib') }));

  mkdir('./a/b');
  mkdir('a/b');
  write('a/b/note.txt', 'é');
  write('a/b/note.txt', '!', { flag: 'a' });
  chmod('a/b/note.txt', 0o600);
  expect(project.read('lib/a/b/note.txt')).toBe('é!');
  expect([read('a/b/note.txt'), read(project.path('lib/keep.txt'), {})]).toEqual(['é!', Buffer.from('kept')]);
  expect(fstat('a/b/note.txt').mode & 0o777).toBe(0o600);
  expect([ls(), ls('a'), realpath('../new')]).toEqual([['a', 'keep.txt'], ['b'], project.path('new')]);
  unlink('a/b/note.txt');
  expect([exists('a/b'), exists('a/b/note.txt'), exists('')]).toEqual([true, false, false]);
  rm('a');
  expect(() => rm('a')).toThrow(/ENOENT/);
  expect(() => rm('')).toThrow(/ENOENT/);
  expect([existsSync(project.path('lib/a')), project.read('lib/keep.txt')]).toEqual([false, 'kept']);
});

test('printing', async () => {
  const project = createProject({
    'main.mjs': `
      import { clear, print, printf } from ${runtimeUrl('std/print')};
      import { out } from ${runtimeUrl('std/out')};
      clear(); print('a', { b: 1 }); printf('100%% '); printf('%d items', 3); printf(Buffer.from('!')); print();
      out.put('two', 'words'); out.write('line'); out.strace('traced');
      print(out.fd, typeof out.on, 'put' in process.stdout);`,
  });
  const expected = (traced) => `a { b: 1 }\n100%% 3 items!\ntwo words\nline\n${traced}1 function false\n`;
  expect((await project.node(['main.mjs'], { env: { REW_STRACE: '0' } })).stdout).toBe(expected(''));
  expect((await project.node(['main.mjs'], { env: { REW_STRACE: '1' } })).stdout).toBe(expected('traced\n'));
});

const reader = (body) =>
  createProject({ 'main.mjs': `import { input, stdin } from ${runtimeUrl('std/input')};${body}` });

test('input reads lines as they are, up to the end', async () => {
  const project = reader(
    `console.log(JSON.stringify([input('$(a) "b": '), stdin.read('c', 'd: '), input(), input()]));`,
  );
  const { stdout } = await project.node(['main.mjs'], { input: ' né \\n \r\n\nlast' });
  expect(stdout).toBe('$(a) "b": c d: [" né \\\\n ","","last",""]\n');
});

test('input waits for a slow writer, and leaves the rest to the stream', async () => {
  const project = reader(`process.stdin; console.log(input('? ')); stdin.pipe(process.stdout);`);
  const child = spawn(process.execPath, [project.path('main.mjs')]);
  await once(child.stdout, 'readable');
  setTimeout(() => child.stdin.end('first\nrest\n'), 50);
  expect((await child.stdout.toArray()).join('')).toBe('? first\nrest\n');
});

test('exec and spawn run commands', async () => {
  const project = createProject({
    'main.mjs': `
      import { exec, spawn } from ${runtimeUrl('std/shell')};
      exec('echo shown');
      console.log(String(exec('echo kept', { output: false })).toUpperCase().trim());
      try { exec('exit 3'); } catch (error) { console.log(error.status); }
      exec.background('echo later', (error, text) => {
        console.log(error, text.trim());
        spawn('echo', ['$HOME'], { stdio: 'inherit' });
      });`,
  });
  expect((await project.node(['main.mjs'])).stdout).toBe('shown\nKEPT\n3\nnull later\n$HOME\n');
});

describeInBrowser('in a browser', () => {
  test('the functions that need no system load and run', async ({ onTestFinished }) => {
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const lines = [];
    page.on('console', (message) => lines.push(message.text()));
    // Every request is answered from here, so nothing is fetched.
    await page.route('**/*', (route) => {
      const { pathname } = new URL(route.request().url());
      if (!pathname.endsWith('.mjs')) return route.fulfill({ contentType: 'text/html', body: '' });
      return route.fulfill({
        contentType: 'text/javascript',
        body: readFileSync(join(ROOT, 'dist/runtime', pathname)),
      });
    });
    await page.goto('http://runtime.test/');
    await page.evaluate(`(async () => {
      const names = ['print', 'out', 'timers', 'future', 'yaml', 'struct', 'match', 'curl', 'wait'];
      const std = Object.assign({}, ...(await Promise.all(names.map((name) => import('/std/' + name + '.mjs')))));
      std.print('a'); std.printf('b'); std.out.write('c'); std.out.strace('hidden');
      std.print(typeof (await std.future(std.scheduleFrame)), std.yaml('n: 2').n);
    })()`);
    await expect.poll(() => lines).toEqual(['a', 'b', 'c', 'number 2']);
  });
});
