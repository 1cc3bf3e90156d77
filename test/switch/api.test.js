// Each script runs against the stand-in and against the original, and must print the same.
import { describe, expect, test } from 'vitest';
import { createSwitched, expectSame, PACKAGES } from './support.js';

const PRELUDE = (major) => `
  const coffee = require('${PACKAGES[major]}');
  const show = (...values) => console.log(JSON.stringify(values));
  const squeeze = (js) => js.replace(/^\\s*\\/\\/(?! Generated).*$/gm, '').replace(/\\s+/g, '');
  const thrown = (action) => { try { action(); } catch (error) { return error; } };
`;

async function same(major, script, files = {}, manifest) {
  const { status, stdout, stderr } = await expectSame(
    { 'main.cjs': PRELUDE(major) + script, ...files },
    (project) => project.node(['main.cjs']),
    { major, manifest },
  );
  expect([status, stderr]).toEqual([0, '']);
  return stdout;
}

describe.each([2, 1])('version %i', (major) => {
  const name = PACKAGES[major];

  test('has every member and deep path of the original', async () => {
    const printed = await same(
      major,
      `show(coffee.VERSION, coffee.FILE_EXTENSIONS, Object.keys(coffee).filter((key) => key !== 'compiler').sort());
       show(require('${name}/package.json').version, Object.keys(coffee.helpers));
       for (const path of 'index ${name} cake command helpers lexer nodes optparse parser register repl rewriter scope sourcemap'.split(' '))
         show(path, Object.keys(require('${name}/lib/${name}/' + path)).filter((key) => path !== 'index' && path !== '${name}').sort());
       show(typeof require('${name}/repl').start, typeof task);
       show(coffee.tokens('a = 1').map(([tag]) => tag), String(coffee.nodes('f x')));`,
    );
    expect(printed).toContain('"IDENTIFIER"');
  });

  test('compiles with each option, and ignores those of tools', async () => {
    await same(
      major,
      `const source = 'square = (x) -> x * x\\nprint map [1], square\\nrequire "./a.coffee"\\nrequire "./missing"';
       for (const options of [undefined, {}, { bare: true }, { header: true }, { inline: true, _flags: {}, coffee, format: 1 }])
         show(squeeze(coffee.compile(source, options)));
       show(squeeze(coffee.compile('')), squeeze(coffee.compile('\\uFEFFa = 1')));
       show(squeeze(coffee.compile('#!/usr/bin/env coffee\\na = 1', { header: true })));
       const prose = 'Prose.\\n\\n    a = 1\\n\\n~~~coffee\\nb = 2\\n~~~\\n\\nMore\\n    c = 3\\n';
       show(squeeze(coffee.compile(prose, { literate: true })), squeeze(coffee.compile('a = 1', { filename: 'a.litcoffee' })));
       show(squeeze(coffee.compile('import a, { b } from "./a.coffee"\\nexport * from "./c"\\nexport default a b')));`,
      { 'a.coffee': '', 'rewc.yaml': 'bare: true\ndefine: { square: cube }' },
      { type: 'module' },
    );
  });

  test('makes maps of the same shape, which lead to the same places', async () => {
    const printed = await same(
      major,
      `const source = 'a = 1\\n\\nif a\\n  needle a\\n';
       const named = { filename: 'x.coffee', sourceFiles: ['y.coffee'], sourceRoot: '..', generatedFile: 'x.js', header: true };
       for (const options of [{}, { filename: 'x.coffee' }, named, { bare: true, shiftLine: true }]) {
         const { js, sourceMap, v3SourceMap } = coffee.compile(source, { ...options, sourceMap: true });
         const lines = js.split('\\n');
         const line = lines.findIndex((text) => text.includes('needle'));
         const place = [line + (options.shiftLine ? 1 : 0), lines[line].indexOf('needle')];
         const map = JSON.parse(v3SourceMap);
         const { originalLine, originalColumn } = new (require('module').SourceMap)(map).findEntry(...place);
         show({ ...map, mappings: typeof map.mappings }, sourceMap.sourceLocation(place), originalLine, originalColumn);
       }
       const [, encoded, url] = /base64,(.*)\\n(.*)$/.exec(coffee.compile(source, { filename: 'x.coffee', inlineMap: true }));
       show({ ...JSON.parse(atob(encoded)), mappings: 0 }, url);`,
    );
    expect(printed).toContain('[3,2],3,2');
  });

  test('throws the same errors, also for the dialect', async () => {
    const sources = ['a = (1', 'if a\n  b\n then c', 'var x = 1', 'function f(a)\n  a', 'a |> f', 'a === b', 'a := 1'];
    const printed = await same(
      major,
      `for (const source of ${JSON.stringify(sources)}) {
         const error = thrown(() => coffee.compile(source, { filename: 'bad.coffee' }));
         show(error instanceof SyntaxError, error.message, error.location, error.filename, error.code, error.stack, String(error));
       }`,
    );
    expect(printed.match(/^\[true/gm)).toHaveLength(sources.length);
  });

  test('evaluates, in the global context and in a sandbox', async () => {
    await same(
      major,
      `show(coffee.eval('shared = 6 * 7'), shared, coffee.eval('  '), coffee.eval('require("./data.json").a'));
       const sandbox = { a: 1 };
       show(coffee.eval('b = a + 1; [b, __filename, global.a]', { sandbox, filename: 'x/y.coffee' }), sandbox);
       const context = require('vm').createContext({});
       coffee.eval('c = 3', { sandbox: context });
       show(context.c);`,
      { 'data.json': '{"a":1}' },
    );
  });

  test('registers, runs, forks, and gives source lines', async () => {
    const printed = await same(
      major,
      `show(thrown(() => require('./first.coffee')).message.includes('${name}/register'));
       require('${name}/register');
       show(require('./lib'), require('./prose.coffee.md'), require('./lit'));
       show(thrown(require('./thrower')).stack.split('\\n').slice(0, 2));
       show(thrown(() => require('./bad')).stack, thrown(() => coffee.run('a = [')).stack.replace(/-\\d+>/, '>'));
       coffee.run('console.log require.main is module, __filename, process.argv[1]', { filename: 'first.coffee' });
       require('child_process').fork('child.coffee', ['x']).on('message', show);`,
      {
        'first.coffee': '',
        'lib/index.coffee': 'module.exports = [typeof print, typeof using]',
        'prose.coffee.md': 'Prose\n\n    module.exports = 2\n',
        'lit.litcoffee': '\uFEFF    module.exports = 3\n',
        'thrower.coffee': '# One\n\nmodule.exports = ->\n\n  throw new Error "no"\n',
        'bad.coffee': 'a = [',
        'child.coffee': 'process.send process.argv[2..]',
      },
    );
    expect(printed).toMatch(/thrower\.coffee:5:9\)/);
    expect(printed).toMatch(/\[\["x"\],null\]\n$/);
  });
});

test('no comment or name switches the dialect on, even in an app', async () => {
  const source = [
    '#include "./missing.h"',
    '#declare "a" = b;',
    '# @jsx h',
    'using MARKUP',
    'using TYPES',
    'imp "./missing"',
    'pub a',
    'class A\n  list: []',
    'wait <b />',
  ].join('\n');
  await same(2, `show(squeeze(coffee.compile(${JSON.stringify(source)}, { filename: 'main.h.coffee' })));`, {
    'app.yaml': 'manifest: { package: sample.app }',
  });
});

test('gives the syntax tree, and leaves backticks to a later tool', async () => {
  await same(
    2,
    "show(coffee.compile('a = 1', { ast: true }), squeeze(coffee.compile('`enum A { B }`', { bare: true })).replace(/;/g, ''));",
  );
});

test('says that it is rewc, to an ES module too, and reports all errors and those that only rewc finds', async () => {
  const project = await createSwitched({
    'main.mjs': `
      import coffee, { compile, compiler, VERSION } from 'coffeescript';
      const thrown = (source, options) => { try { compile(source, options); } catch (error) { return error; } };
      console.log(compiler, VERSION, coffee.compile === compile, Error.stackTraceLimit);
      console.log(thrown('a = )\\nb = 1\\nc = ]').diagnostics.map(({ line }) => line), Error.stackTraceLimit);
      const { location, stack } = thrown('a = 1\\nb = /(?<a>.)(?<a>.)/');
      console.log(location.first_line, stack.split(' ')[0]);
      console.log(thrown('a', { transpile: {} }).message);`,
  });
  expect((await project.node(['main.mjs'])).stdout.split('\n')).toEqual([
    'rewc 2.7.1 true 10',
    '[ 1, 3 ] 10',
    '1 [stdin]:2:5:',
    "Transpiling needs Babel: install '@babel/core' in the project",
    '',
  ]);
});

test("version 1's stand-in has version 1's meaning", async () => {
  const source = [
    'class A then constructor: (@a) ->',
    'class B extends A then constructor: (@b) -> super',
    'await = (x = 2) -> x',
    '[new B(1), await(null), 1 <await(3)]',
  ].join('\n');
  expect(await same(1, `show(coffee.eval(${JSON.stringify(source)}));`)).toBe('[[{"b":1,"a":1},2,true]]\n');
});
