import { expect, test } from 'vitest';
import { nearest } from '../../src/diagnostics/nearest.js';
import { renderAnnotation } from '../../src/diagnostics/render-for-tools.js';
import { renderDiagnostic } from '../../src/diagnostics/render.js';
import { locationIn } from '../../src/diagnostics/reporter.js';
import { SourceFile } from '../../src/source/source-file.js';

const at = (text, word) =>
  locationIn(new SourceFile('/p/a.coffee', text, 0), text.indexOf(word), text.indexOf(word) + word.length);
const errorAt = (text, word, more) => ({
  severity: 'error',
  code: 'RW000',
  message: 'wrong',
  ...at(text, word),
  ...more,
});
const render = (diagnostic) => renderDiagnostic(diagnostic, { workingDirectory: '/p' }).split('\n');

test('shows the line, the fix and the notes', () => {
  const text = 'first = 1\nx = second\n';
  expect(
    render(errorAt(text, 'second', { help: 'fix it', notes: [{ message: 'see', ...at(text, 'first') }] })),
  ).toEqual([
    'a.coffee:2:5: error RW000: wrong',
    '   2 | x = second',
    '     |     ^^^^^^',
    '  help: fix it',
    '  a.coffee:1:1: note: see',
    '   1 | first = 1',
    '     | ^^^^^',
    '',
  ]);
});

test.each([
  ['\t\tbad', 8],
  ["'日本😀' bad", 9],
  ["'e\u0301' bad", 4],
  ['\u200bbad', '<U+200B>'.length],
])('keeps the marks under their text in %j', (text, cells) => {
  expect(render(errorAt(text, 'bad'))[2]).toBe(`     | ${' '.repeat(cells)}^^^`);
});

test('passes no control character on to the terminal', () => {
  expect(render(errorAt('\x1b[2J bad \u202e', 'bad'))[1]).toBe('   1 | <U+001B>[2J bad <U+202E>');
});

test('cuts a huge line short around the error', () => {
  const [, line, marks] = render(errorAt(`${'a'.repeat(100_000)}bad${'z'.repeat(100_000)}`, 'bad'));
  expect(line.length).toBeLessThan(200);
  expect(marks.indexOf('^^^')).toBe(line.indexOf('bad'));
});

test('an annotation stays on one line', () => {
  expect(renderAnnotation(errorAt('bad', 'bad', { message: '100%', help: 'a\nb' }), '/p')).toBe(
    '::error file=a.coffee,line=1,col=1,endLine=1,endColumn=3,title=RW000::100%25%0Ahelp: a%0Ab\n',
  );
});

test('suggests only a word that is close', () => {
  const known = ['format', 'outDir', 'outExt'];
  expect(['fromat', 'out_ext', 'outDirectory', 'banana'].map((word) => nearest(word, known))).toEqual([
    'format',
    'outExt',
    'outDir',
    undefined,
  ]);
});
