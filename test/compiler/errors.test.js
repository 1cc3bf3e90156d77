import { expect, test } from 'vitest';
import { compile } from '../../dist/index.js';

const diagnose = (source, options) =>
  compile(source, { format: 'cjs', ...options }).diagnostics.map(
    ({ line, column, code, message }) => `${line}:${column} ${code} ${message}`,
  );

test.each([
  ['x = 1 +* 2', "1:8 RW201 expected an expression, but found '*'"],
  ['x =', '1:4 RW201 expected an expression, but found the end of the file'],
  ['if a\nb', "1:5 RW201 expected 'then' or an indented block, but found the end of the line"],
  ['a\n  b', '2:3 RW201 expected the end of the statement, but found an indented line'],
  ['for a b', "1:7 RW201 expected 'in', 'of' or 'from', but found 'b'"],
  ['x = {a + 1}', "1:8 RW201 expected ',' or '}', but found '+'"],
  ['import a "b"', "1:10 RW201 expected 'from', but found a string"],
  ['switch a\n  b', "2:3 RW201 expected 'when', but found 'b'"],
  ['f(a,\n  b\nc', "1:2 RW202 this '(' is never closed"],
  ['a = 1 )', "1:7 RW203 this ')' closes nothing"],
  ['f(a]', "1:4 RW203 expected ')' to close '(', but found ']'"],
  ['if a\n \u00a0b', '2:2 RW204 mixed indentation: this line has a no-break space (U+00A0) where a space belongs'],
  ['  a\nb', '2:1 RW205 this line is indented less than the first line of the file'],
  ['a \\ + b', '1:3 RW207 a backslash in code must be the last thing on its line'],
  ['f() = 1', '1:1 RW210 cannot assign to the result of a call'],
  ['yes = 1', '1:1 RW210 cannot assign to a keyword'],
  ['for own a in b then a', "1:5 RW211 'own' goes with 'of' only"],
  ['x = /(/', '1:5 RW212 this regex is not valid: unterminated group'],
  ['x = /a/gg', "1:5 RW212 this regex is not valid: 'gg' are not valid flags"],
  ['-> new.thing', "1:8 RW213 the only property of 'new' is new.target"],
  ['private = 1', "1:1 RW215 'private' is a reserved word"],
  ['x = a\u200b', '1:6 RW101 a zero-width space (U+200B) cannot stand in code'],
  ['x = ‘a’', '1:5 RW101 a curly quote (U+2018) cannot stand in code'],
  ['x = "a #{b', '1:5 RW102 this string is never closed'],
  ['a\n### b', '2:1 RW102 this comment is never closed'],
  ['x = 012', '1:5 RW103 012 is not a valid number'],
  ['x = "\\u12"', '1:6 RW104 \\u12 is not a valid escape'],
  ['x = <a></b><c/>', '1:8 RW106 expected </a> in this JSX element'],
  ['a\nbreak', "2:1 RW250 'break' can stand only in a loop"],
  ['a\nb ?= 1', '2:1 RW252 the variable "b" can\'t be assigned with ?= because it has not been declared before'],
  ['[a.b + 1] = c', "1:2 RW252 'a.b + 1' can't be assigned"],
  ['a\nx = `1 +`', '2:5 RW253 JavaScript does not allow this: unexpected token'],
  ['x = `<b>${a}</b>`', '1:5 RW556 backticks hold JavaScript, not a template string'],
  ['class A\n  constructor: a\n  constructor: b', '3:3 RW255 a class can have only one constructor'],
])('%j is refused with one located error', (source, expected) => {
  expect(diagnose(source)).toEqual([expected]);
  expect(compile(source)).toMatchObject({ code: '', map: null });
});

test('the parser goes on after an error, inside blocks too, and reports in order', () => {
  const source = ['a = = 1', 'f = ->', '  b = )', '  fine()', '  c = 09', 'class D', '  e: (1) ->', 'g = [', 'h = 2 3'];
  expect(diagnose(source.join('\n')).map((text) => text.split(' ')[0])).toEqual([
    '1:5',
    '3:7',
    '5:7',
    '7:7',
    '8:5',
    '9:7',
  ]);
});

test('a warning still gives code', () => {
  const { code, diagnostics } = compile('a = b = 1\nf() unless a not in b', { format: 'cjs' });
  expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'RW256', line: 2, column: 12 }]);
  expect(code).toContain('f()');
});

test('a file of noise gives a bounded number of errors', () => {
  expect(diagnose(')\n'.repeat(5000))).toHaveLength(100);
});
