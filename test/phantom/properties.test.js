import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createNodeHost } from '../../src/host/node-host.ts';
import { expandFile } from '../../src/phantom/expand.ts';
import { Compilation } from '../../src/project/compilation.ts';
import { tokenizeFile } from '../../src/tokenizer/tokenize-file.ts';

const SETTINGS = { seed: 20_24, numRuns: 1500 };

const PIECES =
  `a b KEY x1 if not 1 .5 0x1 007 ' " ''' """ #{ { } ( ) [ ] / /// \` \\ # ### . .. :: : ? @ = -> - + < > <a </a> /> , ; ≠ “`
    .split(' ')
    .concat(' ', ' ', ' ', '\t', '\n', '\n  ');
const piecesOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((list) => list.join(''));
const sources = fc.oneof({ weight: 4, arbitrary: piecesOf(PIECES) }, fc.string({ unit: 'binary', size: 'medium' }));

function scan(stage, source, options) {
  const compilation = new Compilation({ format: 'cjs', ...options }, createNodeHost());
  const file = compilation.sources.addFile(compilation.path, source);
  const tokens = stage(file, compilation);
  return { file, tokens, sources: compilation.sources, diagnostics: compilation.reporter.diagnostics };
}

const tokenized = (source) => scan((file, { reporter }) => tokenizeFile(file, reporter), source);
const expanded = (source, options) => scan(expandFile, source, options);
const textOf = (tokens) => tokens.map(({ text }) => text).join('');
const shapeOf = (tokens) => tokens.map(({ kind, text }) => [kind, text]);

test('the tokens of any text concatenate to it, and each has its own place in it', () => {
  const isLossless = (source) => {
    const { file, tokens } = tokenized(source);
    expect(textOf(tokens)).toBe(file.text);
    for (const { text, start, end } of tokens) expect(file.text.slice(start - file.base, end - file.base)).toBe(text);
  };
  fc.assert(fc.property(sources, isLossless), SETTINGS);
});

test('an unused declaration changes no token, position or diagnostic', () => {
  const declarations = fc.constantFrom(
    '#declare key "unused" = 1;',
    '#declare key "a.unused" = (;',
    '#declare* key "=unused!*" = Unused;',
    '#declare STRING "unused" = 1;',
    '#declare OTHER "<=>=<" = is;',
    '#declare COMMENT "# unused" = 1;',
    '#declare key "unused" = ${ throw 1 };',
    '#alias* unused = KEY',
    '#include std',
  );
  const changesNothing = (directive, source) => {
    const plain = tokenized(`${'#'.padEnd(directive.length)}\n${source}`);
    const declared = expanded(`${directive}\n${source}`);
    expect(declared.tokens).toEqual(plain.tokens.slice(1));
    expect(declared.diagnostics).toEqual(plain.diagnostics);
  };
  fc.assert(fc.property(declarations, sources, changesNothing), SETTINGS);
});

test('a replacement is read as if it had been written there', () => {
  const words = fc.constantFrom(...'KEY KEY a 1 if ( ) [ ] / /a/ /2 ? - , = -> <a /> "s"'.split(' '), '\n');
  const values = fc.constantFrom('1', 'f', 'not', ')', '(', 'a.b', '@', '/x/', '"#{a}"', '->', '.');
  const readsAlike = (list, value) => {
    const source = list.join(' ').replace(/ *\n */g, '\n');
    const original = tokenized(source);
    const byHand = original.tokens.map(({ text }) => (text === 'KEY' ? value : text)).join('');
    // The tokenizer takes a name in a tag for an attribute, and gives up on the rest of a broken line.
    fc.pre(original.diagnostics.length === 0 && !/<a.*KEY/s.test(source));
    expect(shapeOf(expanded(source, { define: { KEY: value } }).tokens)).toEqual(shapeOf(tokenized(byHand).tokens));
  };
  fc.assert(fc.property(fc.array(words, { maxLength: 12 }), values, readsAlike), SETTINGS);
});

test('any mixture of directives gives fresh tokens that lead back into the file, or located errors', () => {
  const openings = [
    '\n#declare key "KEY" = ',
    '\n#alias a = ',
    '\n#declare "=b*" = ',
    '\n#declare ',
    '\n#include ./',
    '${',
  ];
  const staysLocated = (source) => {
    const { file, tokens, sources: set, diagnostics } = expanded(source);
    expect(new Set(tokens).size).toBe(tokens.length);
    for (const token of tokens) expect(set.locate(token).file).toBe(file);
    for (const { line } of diagnostics) expect(line).toBeLessThanOrEqual(file.lineStarts.length);
  };
  fc.assert(fc.property(piecesOf([...PIECES, ...openings, ...openings, '\nb a', ' KEY ']), staysLocated), SETTINGS);
});
