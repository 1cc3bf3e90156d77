import { describe, expect, test } from 'vitest';
import { eventually } from '../build/support.js';
import { edit, hover, labels, places } from './support.js';

const FILES = {
  'src/shapes.coffee': `# The area of a square.
export area = (side, scale) -> side * side

export class Tile
  constructor: (@side) ->
    @colour = 'red'
  # Makes it larger.
  grow: (amount) -> @side += amount

export unused = 1
`,
  'src/main.coffee': `import { area, Tile } from './shapes'
#include ./words.h.coffee

tile = new Tile 2
size = area tile.side
tile.grow LIMIT
options = { size }
`,
  'src/other.coffee': "shapes = require './shapes'\nconsole.log shapes.area 3\nnew shapes.Tile(1).grow 2\n",
  'src/words.h.coffee': '# The most there can be.\n#declare* "LIMIT" = 100;\n',
};
const MAIN = 'src/main.coffee';
const append = (editor, text) => editor.type(MAIN, FILES[MAIN] + text);

describe.each([true, false])('with TypeScript: %s', (hasTypeScript) => {
  const start = (more) => edit({ ...FILES, ...more }, { hasTypeScript });

  test('hover has the comment, and a key has its expansion and its declaration', async () => {
    const editor = await start();
    const type = hasTypeScript ? /area.*side: any.*number/ : /export area = \(side, scale\)/;
    expect(await hover(editor, MAIN, '= ar|ea')).toMatch(new RegExp(`${type.source}[^]*The area of a square`));
    expect(await hover(editor, MAIN, '.gr|ow')).toContain('Makes it larger.');
    expect(await hover(editor, MAIN, 'LI|MIT')).toMatch(/expands to\n```\w*\n100\n[^]*The most there can be/);
    expect(await places(editor, 'definition', MAIN, 'LI|MIT')).toEqual(['src/words.h.coffee:2 LIMIT']);
    expect(editor.messages).toEqual(
      hasTypeScript ? [] : [expect.stringContaining('npm install --save-dev typescript@7')],
    );
  });

  test('definition and references cross files that are not open', async () => {
    const editor = await start();
    expect(await places(editor, 'definition', MAIN, '= ar|ea')).toEqual(['src/shapes.coffee:2 area']);
    expect(await places(editor, 'definition', MAIN, '.gr|ow')).toEqual(['src/shapes.coffee:8 grow']);
    const references = (part) => places(editor, 'references', MAIN, part, { context: { includeDeclaration: true } });
    expect(await references('= ar|ea')).toEqual([
      'src/main.coffee:1 area',
      'src/main.coffee:5 area',
      'src/other.coffee:2 area',
      'src/shapes.coffee:2 area',
    ]);
    expect(await references('.gr|ow')).toEqual([
      'src/main.coffee:6 grow',
      'src/other.coffee:3 grow',
      'src/shapes.coffee:8 grow',
    ]);
  });

  test('completion works in a line that does not parse', async () => {
    const editor = await start();
    append(editor, 'if area(tile.\nprint 1\n');
    expect((await labels(editor, MAIN, 'area(tile.|')).sort()).toEqual(
      expect.arrayContaining(['colour', 'grow', 'side']),
    );
    append(editor, 'x = LI');
    expect(await labels(editor, MAIN, 'x = LI|')).toContain('LIMIT');
    append(editor, 'f = (tilt) -> for t in [1] then ti');
    const names = await labels(editor, MAIN, 'then ti|');
    expect(names).toEqual(expect.arrayContaining(['tile', 'tilt', 'throw']));
    expect(names.filter((name) => name === 'ti' || name.includes('$'))).toEqual([]);
    editor.type('src/shapes.coffee', FILES['src/shapes.coffee'].replace('@side += amount', '@'));
    expect(await labels(editor, 'src/shapes.coffee', '-> @|\n')).toEqual(expect.arrayContaining(['colour', 'side']));
    editor.type(MAIN, "import { a } from './shapes'\nimport x from './'");
    expect(await labels(editor, MAIN, '{ a|')).toEqual(expect.arrayContaining(['area', 'Tile']));
    expect(await labels(editor, MAIN, "x from './|")).toEqual(['other', 'shapes']);
  });

  test('completion imports in the way of the file', async () => {
    const editor = await start();
    const accept = async (name, text) => {
      editor.type(name, text);
      const item = (await editor.ask('completion', name, 'unu|')).items.find(({ label }) => label === 'unused');
      const textDocument = { uri: editor.uriOf(name) };
      return editor.after({ documentChanges: [{ textDocument, edits: item.additionalTextEdits }] })[name];
    };
    expect(await accept(MAIN, `${FILES[MAIN]}unu`)).toMatch(/^import \{ area, Tile, unused \} from/);
    expect(await accept('src/a.coffee', "fs = require 'fs'\n\nunu")).toBe(
      "fs = require 'fs'\n{ unused } = require './shapes'\n\nunu",
    );
    expect(await accept('src/b.coffee', '# Title\r\n\r\nunu')).toBe(
      "# Title\r\n\r\nimport { unused } from './shapes'\r\nunu",
    );
    expect(await accept('src/c.coffee.md', 'Prose\n\n    unu')).toBe(
      "Prose\n\n    import { unused } from './shapes'\n    unu",
    );
  });

  test('signature help follows the argument, with and without parentheses', async () => {
    const editor = await start();
    for (const call of ['area(1, ', 'area 1, ']) {
      append(editor, call);
      const { signatures, activeParameter } = await editor.ask('signatureHelp', MAIN, `${call}|`);
      expect([signatures[0].label, signatures[0].activeParameter ?? activeParameter]).toEqual([
        expect.stringMatching(/^area\(side.*, scale/),
        1,
      ]);
    }
  });

  test('rename reaches every file, and keeps a key', async () => {
    const editor = await start();
    const rename = async (part, newName) => editor.after(await editor.ask('rename', MAIN, part, { newName }));
    const { 'src/shapes.coffee': shapes, ...others } = await rename('= ar|ea', 'surface');
    expect(shapes).toContain('# The area of a square.\nexport surface =');
    expect(others).toEqual({
      [MAIN]: FILES[MAIN].replaceAll('area', 'surface'),
      'src/other.coffee': FILES['src/other.coffee'].replace('area', 'surface'),
    });
    expect((await rename('si|ze =', 'total'))[MAIN]).toContain(
      'total = area tile.side\ntile.grow LIMIT\noptions = { size: total }',
    );
    expect(Object.keys(await rename('LI|MIT', 'MOST')).sort()).toEqual([MAIN, 'src/words.h.coffee']);
    await expect(rename('si|ze =', 'tile')).rejects.toThrow('already means something');
    if (!hasTypeScript) return void (await expect(rename('.gr|ow', 'swell')).rejects.toThrow('needs TypeScript 7'));
    expect(
      Object.values(await rename('.gr|ow', 'swell')).map((text) => [text.includes('grow'), text.includes('swell')]),
    ).toEqual(Array(3).fill([false, true]));
  });

  test('a rename that an expansion would escape is refused', async () => {
    const editor = await start({ 'src/a.coffee': '#declare "NEXT" = count + 1;\ncount = 1\nprint NEXT' });
    await expect(editor.ask('rename', 'src/a.coffee', '\nco|unt', { newName: 'n' })).rejects.toThrow(
      'comes out of an expansion',
    );
  });
});

test('a type is shown and checked at its place, after emoji, tabs and CRLF, and in Markdown', async () => {
  const editor = await edit({
    'a.coffee':
      "using TYPES\r\nf = (n: number) ->\r\n\ttext = '😀' + n.toFixd()\r\n\tlengths = (w.length for w in ['😀'])\r\n",
    'b.coffee.md': '# 😀\n\n```coffee\nusing TYPES\nname: string := 1\n```\n',
  });
  expect(await hover(editor, 'a.coffee', 'len|gths')).toContain('lengths: number[]');
  await eventually(() => editor.diagnosticsOf('a.coffee')).toEqual(['TS2551 toFixd']);
  const range = { start: { line: 2, character: 0 }, end: { line: 2, character: 0 } };
  const [fix] = await editor.ask('codeAction', 'a.coffee', '|', { range, context: { diagnostics: [] } });
  expect(editor.after(fix.edit)['a.coffee']).toContain("'😀' + n.toFixed()\r\n");
  editor.type('b.coffee.md');
  await eventually(() => editor.diagnosticsOf('b.coffee.md')).toEqual(['TS2322 name']);
});

test("completion has a type's members, their details, and the names of types", async () => {
  const editor = await edit({ 'a.coffee': "using TYPES\ninterface Point\n  x: number\n'a'.trim().\nf = (p: Po) -> p" });
  const { items } = await editor.ask('completion', 'a.coffee', 'trim().|');
  const item = await editor.request(
    'completionItem/resolve',
    items.find(({ label }) => label === 'padEnd'),
  );
  expect(item.detail).toMatch(/padEnd\(\w+: number/);
  editor.type('a.coffee', editor.textOf('a.coffee').replace('trim().', 'trim()'));
  expect(await labels(editor, 'a.coffee', 'p: Po|')).toContain('Point');
});

test('renaming a field or a type reaches parameters, annotations and TypeScript', async () => {
  const editor = await edit({
    'a.coffee':
      'using TYPES\nexport class Box\n  constructor: (@size: number) ->\n  half: (other: Box) -> @size / other.size\n',
    'b.ts': "import { Box } from './a.coffee';\nnew Box(1).size;\n",
  });
  const rename = async (part, newName) => editor.after(await editor.ask('rename', 'a.coffee', part, { newName }));
  const expected = (old, name) =>
    Object.fromEntries(['a.coffee', 'b.ts'].map((file) => [file, editor.textOf(file).replaceAll(old, name)]));
  expect(await rename('other.si|ze', 'width')).toEqual(expected('size', 'width'));
  expect(await rename('class B|ox', 'Crate')).toEqual(expected('Box', 'Crate'));
});

test('a change in an unsaved header or module, or on disk, reaches the files that use it', async () => {
  const editor = await edit({
    'a.coffee':
      "using TYPES\n#include ./a.h.coffee\nimport { b } from './b'\nimport { c } from './c'\nall: number[] := [VALUE, b, c]",
    'a.h.coffee': '#declare* "VALUE" = 1;',
    'b.coffee': 'export b = 2',
    'c.ts': 'export const c = 3;',
  });
  const expectErrors = (...all) => eventually(() => editor.diagnosticsOf('a.coffee')).toEqual(all);
  editor.type('a.coffee');
  await expectErrors();
  editor.type('a.h.coffee', '#declare* "VALUE" = "1";');
  await expectErrors('TS2322 VALUE');
  editor.type('b.coffee', 'export b = "2"');
  await expectErrors('TS2322 VALUE', 'TS2322 b');
  editor.project.write({ 'c.ts': 'export const c = "3";' });
  await expectErrors('TS2322 VALUE', 'TS2322 b', 'TS2322 c');
  editor.project.write({ 'tsconfig.json': '{ "compilerOptions": { "noUnusedLocals": true } }' });
  await expectErrors('TS6133 all', 'TS2322 VALUE', 'TS2322 b', 'TS2322 c');
});

test('each fix makes its diagnostic go', async () => {
  const editor = await edit({ 'b.coffee': 'export helper = 1' });
  const fixes = [
    ['f = (n: number) -> n', 'using TYPES\nf = (n: number) -> n'],
    ['if a\n  1\nelif b\n  2', 'if a\n  1\nelse if b\n  2'],
    ['a = void 0', 'a = undefined'],
    ['a = b?.[0]', 'a = b?[0]'],
    ['a = 1 − 2', 'a = 1 - 2'],
    ['a = b ? 1 : 2', 'a = if b then 1 else 2'],
    ['// note\na = 1', '# note\na = 1'],
    ['a = f(1', 'a = f(1)'],
    ['for (let i = 0; i < n; i++)\n  f i', 'for i in [0...n] by 1\n  f i'],
    ['for (const a of list)\n  f a', 'for a from list\n  f a'],
    ['function* f()\n  yield 1', 'function f()\n  yield 1'],
    ['a = `b ${c} d`', 'a = "b #{c} d"'],
    ['using TYPES\nprint helper', "using TYPES\nimport { helper } from './b'\nprint helper"],
  ];
  const range = { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } };
  const found = [];
  for (const [source] of fixes) {
    editor.type('a.coffee', source);
    const [fix] = await editor.ask('codeAction', 'a.coffee', '|', {
      range,
      context: { diagnostics: [], only: ['quickfix'] },
    });
    found.push([source, fix && editor.after(fix.edit)['a.coffee']]);
  }
  expect(found).toEqual(fixes);
});

test('outline, symbols, folds, colours and views', async () => {
  const editor = await edit(FILES, { hasTypeScript: false });
  const ask = (method, name) => editor.ask(method, name, '|');
  const symbols = await ask('documentSymbol', 'src/shapes.coffee');
  expect(symbols.map(({ name }) => name)).toEqual(expect.arrayContaining(['area', 'Tile', 'grow', 'unused']));
  const found = await editor.request('workspace/symbol', { query: 'gro' });
  expect(found.map(({ name, location }) => [name, editor.nameOf(location.uri)])).toEqual([
    ['grow', 'src/shapes.coffee'],
  ]);
  expect(await ask('foldingRange', 'src/shapes.coffee')).toContainEqual(
    expect.objectContaining({ startLine: 3, endLine: 7 }),
  );

  const { data } = await ask('semanticTokens/full', MAIN);
  const { tokenTypes } = editor.initialized.capabilities.semanticTokensProvider.legend;
  const kinds = {};
  for (let [index, line, column] = [0, 0, 0]; index < data.length; index += 5) {
    [line, column] = [line + data[index], (data[index] ? 0 : column) + data[index + 1]];
    kinds[FILES[MAIN].split('\n')[line].substr(column, data[index + 2])] = tokenTypes[data[index + 3]];
  }
  expect(kinds).toMatchObject({ Tile: 'class', area: 'function', LIMIT: 'macro', size: 'variable', new: 'keyword' });

  const view = async (command) =>
    (await editor.request('workspace/executeCommand', { command, arguments: [editor.uriOf(MAIN)] })).text;
  expect(await view('rewc.showExpansion')).toContain('tile.grow 100');
  expect(await view('rewc.showJavaScript')).toContain('tile.grow(100);');
});
