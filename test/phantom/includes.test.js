import { expect, test } from 'vitest';
import { compile } from '../../dist/index.js';
import { createProject } from '../support/project.js';
import { expand } from './support.js';

const BODY = ['if é', '>a', '>if b', '>>c', '', 'd'];

test.each([
  ['tabs into spaces', '\t', '  ', (text) => text],
  ['spaces into tabs', '    ', '\t', (text) => text],
  ['CRLF with a byte-order mark', '  ', '  ', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', '\t', '\t', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('an include takes on the style of its includer: %s', (_, theirs, ours, encode) => {
  const project = createProject({ 'part.coffee': encode(`${BODY.join('\n').replaceAll('>', theirs)}\n`) });
  const { text } = expand(`->\n${ours}#include ./part\n${ours}e`, { filename: project.path('main.coffee') });
  expect(text).toBe(['->', ...BODY.map((line) => line && `>${line}`), '>e'].join('\n').replace(/(?<!-)>/g, ours));
});

test('a file indented with tabs compiles at the top level of one indented with spaces', () => {
  const project = createProject({ 'part.coffee': 'if a\n\tb\n' });
  const source = 'if c\n  d\n#include ./part\nif e\n  f\n';
  expect(compile(source, { filename: project.path('main.coffee') }).diagnostics).toEqual([]);
});

test('a syntax error in a replacement is at the use, with the declaration and the includes as notes', () => {
  const project = createProject({ 'part.coffee': '#alias BAD = 1 +* 2\nx = BAD\n' });
  const { diagnostics } = compile('\n#include ./part\n', { filename: project.path('main.coffee') });
  expect(diagnostics[0]).toMatchObject({
    file: project.path('part.coffee'),
    line: 2,
    column: 5,
    notes: [
      { file: project.path('part.coffee'), line: 1 },
      { file: project.path('main.coffee'), line: 2 },
    ],
  });
});

test('dependencies name what was read and what was looked for in vain', () => {
  const project = createProject({ 'a.coffee': '#include *./b.h.coffee', 'b.h.coffee': '', 'lib.coffee': '' });
  const source = "#include ./a\nimport '#./lib'\n#include ./gone.coffee\n";
  const { dependencies } = compile(source, { filename: project.path('main.coffee') });
  const names = ['a.coffee', 'b.h.coffee', 'lib.h.coffee', 'gone.coffee'];
  expect(dependencies).toEqual(expect.arrayContaining(names.map(project.path)));
});

test("a program's own inc takes no header", () => {
  const project = createProject({ 'lib.coffee': '', 'lib.h.coffee': '#alias* A = 1' });
  const source = "inc = (text) -> text\ninc '#./lib'\nA";
  expect(expand(source, { filename: project.path('main.coffee') }).text).toBe(source);
});
