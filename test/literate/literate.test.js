import { runInNewContext } from 'node:vm';
import { SourceMapConsumer } from 'source-map';
import { describe, expect, test } from 'vitest';
import { compile } from '../../dist/index.js';
import { createProject } from '../support/project.js';

const OPTIONS = { filename: 'notes.coffee.md', format: 'cjs' };
const fence = (info, ...lines) => ['```' + info, ...lines, '```', ''].join('\n');
const placesOf = (markdown) => compile(markdown, OPTIONS).diagnostics.map(({ line, column }) => `${line}:${column}`);

/** `fences` is how many stand beside indented code, and so get a warning. */
function logged(markdown, fences = 0) {
  const { code, diagnostics } = compile(markdown, OPTIONS);
  expect(diagnostics.map((each) => each.code)).toEqual(Array(fences).fill('RW961'));
  const values = [];
  runInNewContext(code, { log: (value) => values.push(value) });
  return values;
}

describe('what counts as code', () => {
  test.each([
    'coffee',
    'coffeescript',
    'CoffeeScript',
    'rew',
    '{.coffeescript}',
    '{#id .coffeescript .numberLines}',
    'coffee solution',
  ])('a fence marked %s runs', (info) => expect(logged(fence(info, 'log 1'))).toEqual([1]));

  test.each(['', 'js', 'sh coffee', 'coffee-repl', '{.COFFEESCRIPT}', 'COFFEE', '{.js}', '{}'])(
    'a fence marked "%s" does not',
    (info) => expect(logged(fence(info, 'log 1', '', '    log 2'))).toEqual([]),
  );

  test.each([
    ["a list item's second paragraph", '1.  A step\n\n    log is a word here\n'],
    ["a paragraph's indented continuation", 'Some prose\n    log 1\n'],
    ['an HTML block', '<!--\n\n    log 1\n\n-->\n'],
    ['a fence inside a longer one', '````md\n```coffee\nlog 1\n```\n````\n'],
    ['a directive in prose', "#include ./missing\n\nIt's `an open quote\n"],
    ['an empty file', ''],
    ['an empty fence', fence('coffee')],
  ])('%s holds none', (_, markdown) => expect(logged(markdown)).toEqual([]));

  test.each([
    ['in a list item', '*   An item\n\n    total = 1\n', '3:5'],
    ['indented too little', 'Prose\n\n  greet = ->\n    1\n', '3:3'],
  ])('prose that looks like code, %s, gets a warning', (_, markdown, place) => {
    expect(compile(markdown, OPTIONS).diagnostics).toMatchObject([{ severity: 'warning', code: 'RW750' }]);
    expect(placesOf(markdown)).toEqual([place]);
  });
});

describe('blocks join into one program', () => {
  test('from every kind of margin', () => {
    const markdown = [
      '    n = 1\n',
      fence('coffee', 'n += 1'),
      '- An item\n\n      n += 1\n\n  ~~~rew\n  if n\n    n += 1\n  ~~~\n',
      '> ```coffee\n> if n\n>   n += 1\n> ```\n>\n>     n += 1\n',
      '- Tabs\n\n\t\tif n\n\t\t\tn += 1\n',
      '```coffee\nlog n',
    ];
    expect(logged(markdown.join('\n'), 4)).toEqual([7]);
  });

  test.each([
    ['spaces', '    twice = (n) ->\n\nProse.\n\n      n * 2\n\n    log twice 4\n'],
    ['tabs', '\ttwice = (n) ->\n\nProse.\n\n\t\tn * 2\n\n\tlog twice 4\n'],
    ['CRLF and a byte-order mark', '\ufeff    twice = (n) ->\r\n\r\nProse.\r\n\r\n      n * 2\r\n    log twice 4\r\n'],
    [
      'a fence, then a list',
      `${fence('coffee', 'twice = (n) ->')}\n1. Then\n\n         n * 2\n\n${fence('rew', 'log twice 4')}`,
      2,
    ],
  ])('a function goes on after prose, with %s', (_, markdown, fences) => expect(logged(markdown, fences)).toEqual([8]));

  test('text over several lines has no margin in it', () => {
    const lines = ['```coffee', 'log """', '  a #{1 + 1}', '', '    b', '"""', 'log ///x', '  y///.source', '```'];
    expect(logged(lines.map((line) => `> ${line}`.trimEnd()).join('\n'))).toEqual(['a 2\n\n  b', 'xy']);
  });

  test('declarations and presets reach later blocks', () => {
    const declarations = '> ```coffee\n> #alias say = log\n> #declare "SUM" = ${\n> #  return 1 + 2;\n> #};\n> ```\n';
    expect(logged(`${declarations}\nProse.\n\n    say SUM\n`, 1)).toEqual([3]);
  });

  test('a #! line stays first', () => {
    expect(compile('#!/usr/bin/env coffee\n\n    x = 1\n', OPTIONS).code).toMatch(/^#!\/usr\/bin\/env node\n/);
  });
});

describe("positions are the Markdown file's", () => {
  test.each([
    ["the tokenizer's error", "Prose.\n\n> ```coffee\n> x = 'open\n> ```\n", '4:7'],
    ["the parser's error", '    x = 1\n\n- Item\n\n      y = 1 + * 2\n', '5:15'],
    ['an error in a later line of a string', '>     x = "a\n>       #{1 + * 2}"\n', '2:15'],
    ['an error after a tab', 'Prose.\n\n\tx = 1 + * 2\n', '3:10'],
  ])('for %s', (_, markdown, place) => expect(placesOf(markdown)).toEqual([place]));

  test('an unfinished program is reported in its code, not in the prose after it', () => {
    expect(compile('Prose.\n\n    x = 1 +\n\nMore prose.\n', OPTIONS).diagnostics).toMatchObject([{ line: 3 }]);
  });

  test('in the source map', async () => {
    const markdown = '# Title\n\n    first = 1\n\n> ```coffee\n> second = probe first\n> ```\n';
    const { code, map } = compile(markdown, OPTIONS);
    const before = code.slice(0, code.indexOf('probe(')).split('\n');
    const generated = { line: before.length, column: before.at(-1).length };
    const original = await SourceMapConsumer.with(map, null, (reader) => reader.originalPositionFor(generated));
    expect(original).toMatchObject({ source: 'notes.coffee.md', line: 6, column: 11 });
    expect(map.sourcesContent).toEqual([markdown]);
  });
});

test('literate files are imported and included like any other', async () => {
  const project = createProject({
    'src/lib.litcoffee': 'Prose.\n\n    export size = 2\n',
    'src/part.coffee.md': `Prose.\n\n${fence('coffee', 'if size', "  console.log 'part', size")}`,
    'src/main.coffee': "import { size } from './lib'\ndo ->\n  #include ./part.coffee.md\n",
  });
  expect(await project.rewc(['build', '--quiet'])).toMatchObject({ status: 0, stderr: '' });
  expect((await project.node(['dist/main.js'])).stdout).toBe('part 2\n');
});

test('the Markdown parser is loaded only for literate files', async () => {
  const project = createProject({
    'spy.cjs':
      "process.on('exit', () => console.log(Object.keys(require.cache).some((path) => path.includes('commonmark'))));",
    'plain.coffee': 'x = 1\n',
    'notes.litcoffee': '    x = 1\n',
  });
  const loads = async (file) =>
    (await project.rewc(['check', '--quiet', file], { env: { NODE_OPTIONS: '-r ./spy.cjs' } })).stdout;
  expect([await loads('plain.coffee'), await loads('notes.litcoffee')]).toEqual(['false\n', 'true\n']);
});
