import { expect, onTestFinished, test } from 'vitest';
import * as rewc from '../../dist/index.js';
import { createProject } from '../support/project.js';
import { createLinkedProject, eventually } from './support.js';

test('the package exports three functions', () => {
  expect(Object.keys(rewc).sort()).toEqual(['build', 'compile', 'watch']);
});

test('compile gives diagnostics for bad source, and throws for wrong arguments', () => {
  expect(rewc.compile('a = )', { filename: 'a.coffee' })).toEqual({
    code: '',
    map: null,
    diagnostics: [expect.objectContaining({ severity: 'error', line: 1, column: 5 })],
    dependencies: expect.any(Array),
  });
  expect(() => rewc.compile(undefined)).toThrow('the source must be a string or bytes');
  expect(() => rewc.compile('', 'a.coffee')).toThrow('the options must be an object');
  expect(() => rewc.compile('', { format: 'amd' })).toThrow("the option `format` must be 'esm', 'cjs' or 'preserve'");
  expect(() => rewc.compile('', { define: { A: 1 } })).toThrow(TypeError);
});

test('compile passes on only its public options', () => {
  const target = { kind: 'loader', runtimeFolder: '/elsewhere' };
  expect(rewc.compile('print 1', { target })).toEqual(rewc.compile('print 1'));
});

test('compile alone loads neither the build nor its dependencies', async () => {
  const project = createLinkedProject({
    'main.cjs': `
      const session = new (require('node:inspector').Session)();
      session.connect();
      const loaded = [];
      session.on('Debugger.scriptParsed', ({ params }) => loaded.push(params.url));
      session.post('Debugger.enable');
      require('rewc').compile('a = 1');
      console.log(loaded.filter((url) => url.startsWith('file:')).join('\\n'));`,
  });
  const { stdout } = await project.node(['main.cjs']);
  expect(stdout).toMatch(/dist\/index\.js/);
  expect(stdout).not.toMatch(/dist\/(?:build|watch)-|chokidar|unplugin|js-yaml|commonmark/);
});

test('build writes output, and gives diagnostics for a bad project', async () => {
  const project = createProject({ 'src/main.coffee': 'print LEVEL' });
  expect(await rewc.build({ cwd: project.root, define: { LEVEL: '3' } })).toMatchObject({ ok: true, compiled: 1 });
  expect((await project.node(['dist/main.js'])).stdout).toBe('3\n');
  expect(await rewc.build({ cwd: project.root, paths: ['absent'] })).toMatchObject({ ok: false, diagnostics: [{}] });
  await expect(rewc.build({ outdir: 'out' })).rejects.toThrow(/outdir/);
});

test('watch follows edits, and can be closed at any moment', async () => {
  const project = createProject({ 'src/main.coffee': 'console.log 1' });
  await rewc.watch({ cwd: project.root }).close();
  const results = [];
  const watcher = rewc.watch({ cwd: project.root }, (result) => results.push(result.ok));
  onTestFinished(() => watcher.close());
  await watcher.ready;
  project.write({ 'src/main.coffee': 'console.log )' });
  await eventually(() => expect([results[0], results.at(-1)]).toEqual([true, false]));
  await expect(rewc.watch({ outdir: 'out' }).ready).rejects.toThrow(/outdir/);
});
