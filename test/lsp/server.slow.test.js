import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { corpusFolder, sourceFilesIn } from '../../scripts/differential/corpus.js';
import { createRandom } from '../../scripts/fuzz/random.js';
import { eventually, snapshot } from '../build/support.js';
import { ROOT } from '../support/project.js';
import { WRONG } from '../types/support.js';
import { edit, hover } from './support.js';

const MACRO = `import '#std.types'
@{rew::types::macro, 'compile'}
function Seven(name, source)
  '-> 3 + 4'
@{Seven}
function f()
  0
`;

const childOf = ({ child }) => Number(execFileSync('pgrep', ['-P', String(child.pid)], { encoding: 'utf8' }));
const expectGone = (pid) => vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(), 10_000);

test.each([
  ['nothing', { flags: [] }, false],
  ['the flag for another folder', { flags: ['--trust', ROOT] }, false],
  ['the flag', { flags: ['--trust'] }, true],
  ['the editor', { flags: [], options: { trusted: true } }, true],
])("trusted by %s, the project's code runs or does not", async (_, how, isTrusted) => {
  const editor = await edit({ 'a.coffee': MACRO, 'b.coffee': WRONG }, how);
  const shown = await hover(editor, 'a.coffee', '@{Se|ven}');
  expect([shown.includes('-> 3 + 4'), shown.includes('--trust')]).toEqual([isTrusted, !isTrusted]);
  await eventually(() => editor.diagnosticsOf('a.coffee')).toEqual(isTrusted ? [] : [expect.stringMatching(/^RW880/)]);
  editor.type('b.coffee');
  await eventually(() => editor.diagnosticsOf('b.coffee')).toEqual(isTrusted ? ['TS2322 name'] : []);
  if (!isTrusted) expect(() => childOf(editor)).toThrow();
  expect(editor.messages).toEqual(isTrusted ? [] : [expect.stringContaining('--trust')]);
});

test.each(['stop', 'SIGTERM', 'SIGKILL', 'close'])(
  'TypeScript is started again if it dies, and goes after %s',
  async (ending) => {
    const editor = await edit({ 'a.coffee': 'a = [1]' });
    expect(await hover(editor, 'a.coffee', '|a')).toContain('number[]');
    process.kill(childOf(editor), 'SIGKILL');
    expect(await hover(editor, 'a.coffee', '|a')).toContain('number[]');
    const pid = childOf(editor);
    if (ending === 'stop') await editor.stop();
    else if (ending === 'close') editor.child.stdin.end();
    else editor.child.kill(ending);
    await editor.ended;
    await expectGone(pid);
  },
);

test('no question at any place of real, cut or hostile text makes it fail', async () => {
  const editor = await edit({});
  const { below, pick } = createRandom(1);
  const corpus = sourceFilesIn(corpusFolder()).map((file) => readFileSync(file, 'utf8').slice(0, 1500));
  const texts = [
    ...Object.values(snapshot(join(ROOT, 'fixtures/typed'))),
    '',
    '\0\ud800',
    '('.repeat(5000),
    '"#{'.repeat(400),
  ];
  for (let count = 0; count < 15; count++) texts.push(pick(corpus));
  const methods =
    'hover completion signatureHelp definition references documentHighlight documentSymbol foldingRange semanticTokens/full codeAction'.split(
      ' ',
    );
  for (const whole of texts)
    for (const text of [whole, whole.slice(0, below(whole.length + 1))]) {
      editor.type('a.coffee', text);
      const position = editor.documentOf('a.coffee').positionAt(below(text.length + 1));
      const more = { position, range: { start: position, end: position }, context: { diagnostics: [] } };
      for (const method of methods) await editor.ask(method, 'a.coffee', '|', more);
    }
  await editor.request('textDocument/hover', {
    textDocument: { uri: 'untitled:1' },
    position: { line: 9, character: -1 },
  });
  editor.type('a.coffee', 'a = 1');
  expect([await hover(editor, 'a.coffee', '|a'), editor.errors]).toEqual([expect.stringContaining('a: 1'), []]);
});
