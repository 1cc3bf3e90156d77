// The same elements go through rewc and through TypeScript, and then through the real libraries.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { createProject, ROOT } from '../support/project.js';

const ELEMENTS = readFileSync(join(ROOT, 'fixtures/opt-ins/jsx/elements.jsx'), 'utf8').trim().split('\n---\n');

const supportFor = (library, renderer) => `
  const { createElement } = require('${library}');
  const { renderToStaticMarkup } = require('${renderer}');
  exports.Card = ({ title, children }) => createElement('section', { title }, children);
  exports.ui = { Card: exports.Card };
  exports.extra = { title: 'spread' };
  exports.keyed = { key: 'spread', id: 'x' };
  exports.seven = 7;
  const outline = (node) => Array.isArray(node) ? node.map(outline)
    : node?.props ? [String(node.type), node.key, { ...node.props, children: outline(node.props.children) }] : node;
  exports.show = (element) => console.log(JSON.stringify([renderToStaticMarkup(element), outline(element)]));
`;

const programOf = (...heading) =>
  [
    ...heading,
    "import support from './support.cjs'",
    'const { Card, ui, extra, keyed, seven, show } = support',
    ...ELEMENTS.map((element) => `show(${element})`),
  ].join('\n');

function transpile(source, options) {
  const compilerOptions = { target: 'es2022', module: 'es2022', ...options };
  return ts.transpileModule(source, { fileName: 'elements.tsx', compilerOptions }).outputText;
}

test.for([
  ['react', 'react-dom/server', 'module'],
  ['preact', 'preact-render-to-string', 'commonjs'],
])('elements are what TypeScript makes of them with %s', async ([library, renderer, type]) => {
  const whole = `import * as React from '${library}'`;
  const project = createProject({
    'package.json': JSON.stringify({ type, rewc: { jsxRuntime: library } }),
    'src/support.cjs': supportFor(library, renderer),
    'src/classic.mjs': transpile(programOf(whole), { jsx: 'react' }),
    'src/automatic.mjs': transpile(programOf(), { jsx: 'react-jsx', jsxImportSource: library }),
    'src/classic-member.coffee': programOf(whole, 'using JSX, React.createElement'),
    'src/classic-name.coffee': programOf(`import { createElement as h } from '${library}'`, 'using JSX as h'),
    'src/classic-pragma.coffee': programOf('# @jsx React.createElement', whole),
    'src/automatic-setting.coffee': programOf('using JSX'),
    'src/automatic-pragma.coffee': programOf(`### @jsxImportSource ${library} ###`, 'using JSX'),
  });
  symlinkSync(join(ROOT, 'node_modules'), project.path('node_modules'), 'junction');
  const build = await project.rewc(['build']);
  expect(build.status, build.stderr).toBe(0);
  expect(project.read('dist/automatic-setting.js')).toContain(`${library}/jsx-runtime`);

  const forms = { classic: ['member', 'name', 'pragma'], automatic: ['setting', 'pragma'] };
  for (const [runtime, names] of Object.entries(forms)) {
    const expected = await project.node([`dist/${runtime}.mjs`]);
    expect(expected.stdout.trim().split('\n'), expected.stderr).toHaveLength(ELEMENTS.length);
    for (const name of names) {
      const { stdout, stderr } = await project.node([`dist/${runtime}-${name}.js`]);
      expect(stdout, `${runtime}-${name} ${stderr}`).toBe(expected.stdout);
    }
  }
});

test('without the directive JSX passes through, whatever the settings and block comments say', async () => {
  const project = createProject({
    'package.json': JSON.stringify({ rewc: { jsxRuntime: 'react' } }),
    'src/main.coffee': '### @jsx h ###\nview = <b>&amp;</b>\n',
  });
  expect(await project.rewc(['build'])).toMatchObject({ status: 0 });
  expect(project.read('dist/main.js')).toContain('view = <b>&amp;</b>;');
});
