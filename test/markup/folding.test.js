import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile } from '../../dist/index.js';
import { evaluate, indent } from './support.js';

// In these sources `«word»` becomes `word`, which the compiler folds, or `(word)`, which it does not.
const pick = fc.constantFrom;
const literal = pick("'plain'", `'<&">'`, "'two\\nlines'", "'.dot'", "''", '0', '1_0', 'null', 'yes', 'no', '[1, "<"]');
const computed = pick(
  "note('<b>')",
  'note(@name)',
  'note(2.5)',
  'note(undefined)',
  'note(yes)',
  "note({id: 'x', class: 'y'})",
  'note(list)',
  'list.push(1)',
  'note(noisy)',
  "raw('&amp;')",
  "'</script>'",
  '"x#{@name}"',
);
const value = fc.oneof(literal, computed, pick("{id: 'n', on: yes}", '{id: note(1)}'));
const attributes = fc
  .array(fc.tuple(pick('id', 'class', 'data', "'data-id'", 'hidden', 'draggable', '1', "'a b'"), value), {
    maxLength: 3,
  })
  .map((pairs) => `{${pairs.map((pair) => pair.join(': ')).join(', ')}}`);
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 2 });
const shortcut = pick("'#top'", "'.a.b'", "'.a&b'", "'#top.a'", '".by-#{@name}"');
const call = (word, args) => `«${word}»(${args.filter((argument) => argument !== null).join(', ')})`;

const { statements } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      pick('div', 'div', 'td', 'a', 'pre', 'script', 'svg', 'title'),
      maybe(shortcut),
      maybe(attributes),
      maybe(fc.oneof({ maxDepth: 4 }, value, { weight: 2, arbitrary: tie('content') })),
    )
    .map(([word, ...args]) => call(word, args)),
  content: fc.tuple(pick('->', '=>'), tie('statements')).map(([arrow, body]) => `(${arrow} (${body}))`),
  statements: fc
    .array(
      fc.oneof(
        { weight: 6, arbitrary: tie('element') },
        fc.tuple(maybe(shortcut), maybe(attributes)).map((args) => call('img', args)),
        fc.tuple(maybe(attributes), literal).map((args) => call('tag', ["'x-y'", ...args])),
        literal.map((argument) => call('text', [argument])),
        literal,
        pick('(try «div»(-> («br»(); throw new Error)))', "raw('<hr>')"),
      ),
      { minLength: 1, maxLength: 3 },
    )
    .map((parts) => parts.join('; ')),
}));

const PRELUDE = `
notes = list = null
note = (value) ->
  notes.push typeof value
  value
noisy = toString: -> note 'noise'
observe = (template) ->
  for options in [{}, {format: on}, {autoescape: off}, {format: on, autoescape: off}]
    notes = []
    list = []
    [render(template, {name: '"Ada"'}, options), notes]`;

describe('folding', () => {
  it('changes neither the markup nor the order of evaluation, formatted or not, escaped or not', async () => {
    const bodies = fc.sample(statements, { seed: 8, numRuns: 400 });
    const run = (spelling) =>
      evaluate(
        bodies.map((body) => `observe ->\n${indent(body.replaceAll(/«(\w+)»/g, spelling))}`),
        PRELUDE,
      );
    const [folded, unfolded] = await Promise.all([run('$1'), run('($1)')]);
    expect(unfolded.filter((result) => !Array.isArray(result))).toEqual([]);
    bodies.forEach((body, index) => expect(folded[index], body).toEqual(unfolded[index]));
  });

  it.each([
    ["nav '.top', -> a href: '/', 'Q&A'", '<nav class="top"><a href="/">Q&amp;A</a></nav>'],
    ["td '.sum', colspan: 2, total", '<td class="sum" colspan="2">'],
    ["a rel: 'next', href: address, caption1", '<a rel="next"'],
    ["tag 'user-card', {open: yes}, name", '<user-card open="open">'],
  ])('puts the known part of %s into a string', (source, html) => {
    const { code } = compile(`using MARKUP\npage = -> ${source}`, { format: 'cjs' });
    expect(code.replaceAll('\\"', '"')).toContain(html);
  });
});
