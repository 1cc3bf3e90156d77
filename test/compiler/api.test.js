import { join } from 'node:path';
import { SourceMapConsumer } from 'source-map';
import { expect, test } from 'vitest';
import { compile } from '../../dist/index.js';
import { createProject, ROOT } from '../support/project.js';

test('cjs output has a wrapper unless it is bare, and esm output has none', () => {
  expect(compile('a = 1', { format: 'cjs' }).code).toMatch(/^\(function\(\) \{\n {2}var a;/);
  expect(compile('a = 1', { format: 'cjs', bare: true }).code).toBe('var a;\n\na = 1;\n');
  expect(compile('a = 1', { format: 'esm' }).code).toBe('var a;\n\na = 1;\n');
});

test('the format follows the nearest package.json, which is then a dependency', () => {
  const { path } = createProject({ 'package.json': '{"type": "module"}', 'old/package.json': '{}' });
  const result = compile('a', { filename: path('src/a.coffee') });
  expect(result.code).toBe('a;\n');
  expect(result.dependencies).toContain(path('package.json'));
  expect(compile('a', { filename: path('old/a.coffee') }).code).toContain('.call(this)');
});

test('a map has a relative source, its content, and columns inside soaks and loop heads', async () => {
  const source = 'for x in first(a).second()\n  x?.third fourth()\n';
  const { code, map } = compile(source, { filename: '/some/where/50% #1.coffee', format: 'cjs' });
  expect(map).toMatchObject({ version: 3, sources: ['50%25 %231.coffee'], sourcesContent: [source] });
  const positionIn = (text, name) => {
    const before = text.slice(0, text.indexOf(name)).split('\n');
    return { line: before.length, column: before.at(-1).length };
  };
  await SourceMapConsumer.with(map, null, (consumer) => {
    for (const name of ['first', 'second', 'third', 'fourth']) {
      expect(consumer.originalPositionFor(positionIn(code, name))).toMatchObject(positionIn(source, name));
    }
  });
  expect(compile(source, { sourceMap: false }).map).toBeNull();
});

test('one call leaves nothing behind for the next', () => {
  const source = '# note\nx = (a?.b() for a in c)';
  const first = compile(source);
  compile('ref = i = results = )');
  expect(compile(source)).toEqual(first);
});

test("the host's own coffeescript and stack trace limit are left alone", async () => {
  const project = createProject({
    'check.cjs': `const { compile } = require(${JSON.stringify(join(ROOT, 'dist/index.js'))});
      compile('a = (b for b in c)', { backend: 'coffeescript' });
      const limit = Error.stackTraceLimit;
      const coffee = require(${JSON.stringify(join(ROOT, 'node_modules/coffeescript'))});
      console.log(JSON.stringify([limit, coffee.compile('a = [1] # note', { bare: true })]));`,
  });
  expect(JSON.parse((await project.node(['check.cjs'])).stdout)).toEqual([10, 'var a;\n\na = [1]; // note\n']);
});
