import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { SourceMapConsumer } from 'source-map';
import { beforeAll, expect, test } from 'vitest';
import { compile } from '../../dist/index.js';
import { compare, parseJavaScript } from '../../scripts/differential/compare.js';
import { sourceFilesIn, unpackCorpus } from '../../scripts/differential/corpus.js';

let files;
beforeAll(() => {
  const folder = unpackCorpus();
  files = sourceFilesIn(folder).map((path) => ({
    path,
    name: relative(folder, path),
    source: readFileSync(path, 'utf8'),
  }));
});

test('every file that coffee compiles gives the same syntax tree', () => {
  const results = files.map(({ path, name, source }) => ({ name, ...compare(source, path) }));
  const differing = results.filter(({ detail }) => detail).map(({ name, detail }) => [name, detail.split('\n')[0]]);
  // The one exception sets a static `@name`, which coffee loses.
  expect(differing).toEqual([['codo@2.1.2/lib/entities/extra.coffee', 'coffee: Extra.name = "Extra"']]);
  expect(results.filter(({ verdict }) => verdict === 'same').length).toBeGreaterThanOrEqual(589);
});

function* namesCalledIn(node) {
  if (node?.type === 'CallExpression' || node?.type === 'NewExpression') {
    const { callee } = node;
    if (callee.type === 'Identifier') yield callee;
    else if (callee.type === 'MemberExpression' && !callee.computed) yield callee.property;
  }
  for (const child of Object.values(node ?? {})) if (typeof child === 'object') yield* namesCalledIn(child);
}

/** Calls that the generator adds, for loops, slices, `in`, `%%`, `//`, wrappers and bound methods. */
const GENERATED = /^(push|slice|call|apply|bind|concat|floor|modulo\d*|boundMethodCheck|RegExp|base\d*)$/;

test('at least 99.5% of calls map to their own line and column', async () => {
  let [right, wrong] = [0, 0];
  for (const { path, source } of files) {
    const { code, map } = compile(source, { filename: path, format: 'cjs', std: false });
    if (!map) continue;
    const lines = map.sourcesContent[0].split('\n');
    const claimed = new Set();
    await SourceMapConsumer.with(map, null, (consumer) => {
      for (const { name, loc } of namesCalledIn(parseJavaScript(code, 'cjs', { locations: true }))) {
        const { line, column } = consumer.originalPositionFor(loc.start);
        // No two calls may share a place, or one could pass on the strength of another of the same name.
        const isOwn = line !== null && lines[line - 1].startsWith(name, column) && !claimed.has(`${line}:${column}`);
        claimed.add(`${line}:${column}`);
        if (isOwn) right++;
        else if (!GENERATED.test(name)) wrong++;
      }
    });
  }
  console.log(`${right} of ${right + wrong} calls map to their own place`);
  expect(right).toBeGreaterThan(25_000);
  expect(right / (right + wrong)).toBeGreaterThanOrEqual(0.995);
});
