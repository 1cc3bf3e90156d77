import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import { SourceMapConsumer } from 'source-map';
import { expect, test } from 'vitest';
import esbuildPlugin from '../../dist/esbuild.js';
import { compile } from '../../dist/index.js';
import rollupPlugin from '../../dist/rollup.js';
import { createLinkedProject } from '../integrations/support.js';
import { createProject } from '../support/project.js';

const SHAPE = 'class Shape\n  constructor: -> console.log @name\n';
const SQUARE = "class Square extends Shape\n  constructor: ->\n    @name = 'square'\n    super\n";
const FILES = {
  'src/shape.coffee': `${SHAPE}export { Shape }`,
  'src/main.coffee': `import { Shape } from './shape.coffee'\n${SQUARE}new Square`,
};

test.each(['commonjs', 'module'])(
  'the flag and the setting reach build, run and the loader in a %s package',
  async (type) => {
    const project = createLinkedProject({ ...FILES, 'package.json': JSON.stringify({ type }) });
    expect((await project.rewc(['build', '--coffee', '1'])).status).toBe(0);
    expect((await project.node(['dist/main.js'])).stdout).toBe('square\n');
    expect((await project.rewc(['run', '--coffee', '1', 'src/main.coffee'])).stdout).toBe('square\n');
    // Nothing that was cached for one version serves the other.
    expect((await project.rewc(['build'])).status).toBe(1);
    expect((await project.rewc(['run', 'src/main.coffee'])).stderr).toContain('--coffee 1');
    project.write({ 'rewc.yaml': 'coffee: 1' });
    expect((await project.node(['--import', 'rewc/register', 'src/main.coffee'])).stdout).toBe('square\n');
  },
);

test('the bundlers take the option', async () => {
  const project = createProject({ ...FILES, 'package.json': '{}' });
  const input = project.path('src/main.coffee');
  const options = { coffee: 1, cache: false };
  const plugins = [esbuildPlugin(options)];
  await esbuild.build({ absWorkingDir: project.root, entryPoints: [input], outfile: 'a.cjs', bundle: true, plugins });
  const bundle = await rollup({ input, plugins: [rollupPlugin(options)] });
  await bundle.write({ file: project.path('b.cjs'), format: 'cjs' });
  for (const name of ['a.cjs', 'b.cjs']) expect((await project.node([name])).stdout).toBe('square\n');
});

test('a call of super maps to its word', async () => {
  const { code, map } = compile(SHAPE + SQUARE, { coffee: 1 });
  const lines = code.split('\n');
  const line = lines.findIndex((text) => text.includes('Square.__super__'));
  const place = { line: line + 1, column: lines[line].indexOf('Square.__super__') };
  const original = await SourceMapConsumer.with(map, null, (consumer) => consumer.originalPositionFor(place));
  expect(original).toMatchObject({ line: 6, column: 4 });
});

test('the second back end is refused, once for a build', async () => {
  const { code, diagnostics } = compile('a = 1', { coffee: 1, backend: 'coffeescript' });
  expect([code, diagnostics.map(({ code }) => code)]).toEqual(['', ['RW920']]);
  const project = createProject({ ...FILES, 'rewc.yaml': 'backend: coffeescript' });
  const { status, stderr } = await project.rewc(['build', '--coffee', '1']);
  expect([status, stderr.match(/RW920/g)]).toEqual([1, ['RW920']]);
});

test.each([
  ['f = -> await g()', ['RW919']],
  ["await = require 'fibers'\nf = -> await g()", []],
])('%j is warned of only if it seems to mean the keyword', (source, expected) => {
  expect(compile(source, { coffee: 1, format: 'cjs' }).diagnostics.map(({ code }) => code)).toEqual(expected);
});

const hintsIn = (source, options) =>
  compile(source, { format: 'cjs', ...options })
    .diagnostics.filter(({ severity }) => severity === 'error')
    .map(({ message }) => message.includes('--coffee 1'));

test.each([
  [SQUARE, [true]],
  ['class A extends B\n  constructor: (@a) ->', [true]],
  ['A extends B', [true]],
  ['A::f = -> super()', [true]],
  ['f = => yield 1', [true]],
  ['await = 1', [true]],
  ['class A\n  get a: -> 1', [true]],
  [`${SQUARE}missing ?= 1`, [true, false]],
  ['x = (', [false]],
  ['class A\n  constructor: ->\n  constructor: ->', [false]],
  [`f = -> await g()\n${SQUARE}`, [false]],
])('the errors of %j name the setting only if it removes them', (source, expected) => {
  expect(hintsIn(source)).toEqual(expected);
});

test('the hint is given with either back end, and not to someone who has chosen version 2', () => {
  expect(hintsIn(SQUARE, { backend: 'coffeescript' })).toEqual([true]);
  expect(hintsIn(SQUARE, { coffee: 2 })).toEqual([false]);
});
