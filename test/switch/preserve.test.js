import { parse } from 'acorn';
import CoffeeScript from 'coffeescript';
import { expect, test } from 'vitest';
import { compile } from '../../dist/index.js';
import { createProject } from '../support/project.js';

const treeOf = (js) =>
  JSON.stringify(parse(js, { ecmaVersion: 'latest', sourceType: 'module' }), (key, value) =>
    ['start', 'end', 'raw'].includes(key) ? undefined : value,
  );

test.each(['commonjs', 'module'])('writes what coffee does in a package of type %s', (type) => {
  const project = createProject({ 'package.json': JSON.stringify({ type }), 'a.coffee': '', 'b.json': '{}' });
  const sources = [
    'import a, * as all from "./a"\nimport b from "./b.json"\nimport env from "env"\nexport default a',
    'export { a as b } from "./a.coffee"\nexport * from "./missing"\nexport c = import("./a")',
    'a = require "./a"\nmodule.exports = [require("./a.coffee"), require("./#{a}.coffee"), __dirname]',
    'import a from "./a.coffee"\nrequire = a\nnew URL "./a.coffee", import.meta.url',
    'module = await import("./a.coffee")',
  ];
  for (const source of sources) {
    const { code, diagnostics } = compile(source, { filename: project.path('main.coffee'), format: 'preserve' });
    expect([diagnostics, treeOf(code)]).toEqual([[], treeOf(CoffeeScript.compile(source))]);
  }
});

test('builds for a later tool, whatever Node would make of the output', async () => {
  const project = createProject({
    'package.json': '{ "type": "commonjs", "rewc": { "format": "preserve" } }',
    'src/main.coffee': 'import logo from "./logo.svg"\nexport { a } from "~/a"\nprint logo, require "./b.coffee"',
    'src/b.coffee': 'module.exports = 1',
  });
  expect(await project.rewc(['build', '-q'])).toMatchObject({ status: 0, stderr: '' });
  expect(project.read('dist/main.js')).toMatch(/from "\.\/logo\.svg"[^]*from "~\/a"[^]*require\("\.\/b\.coffee"\)/);
});

test('keeps the dialect, with a runtime in the format of each file', async () => {
  const project = createProject({
    'package.json': '{}',
    'src/main.coffee': 'import { twice } from "./twice.mjs"\nexport { twice } from "./twice.mjs"\nprint(2 |> twice)',
    'src/twice.mjs': 'export const twice = (x) => x * 2;',
    'src/other.coffee': 'print imp("./data.yaml").a\ntry require "./main.coffee" catch error then print error.code',
    'src/data.yaml': 'a: 1',
  });
  expect(await project.rewc(['build', '-q', '--format', 'preserve'])).toMatchObject({ status: 0, stderr: '' });
  expect(project.read('dist/main.js')).toContain('export { twice } from "./twice.mjs"');
  expect((await project.node(['dist/main.js'])).stdout).toBe('4\n');
  expect((await project.node(['dist/other.js'])).stdout).toBe('1\nMODULE_NOT_FOUND\n');
});
