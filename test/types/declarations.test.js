import { cpSync, rmSync } from 'node:fs';
import { SourceMapConsumer } from 'source-map';
import { expect, test } from 'vitest';
import { build, outputsOf, refusal, snapshot } from '../build/support.js';
import { createProject } from '../support/project.js';
import { createTyped, TSC, TYPED } from './support.js';

const FILES = {
  'src/index.coffee': `${TYPED}import { Shape } from './shapes/shape'
export * from './plain'
export { Shape }

###* The area of a square. ###
export area = (side: number): number -> side * side
export unit = -> new Shape 1
export events = emitter()`,
  'src/shapes/shape.coffee': `${TYPED}export class Shape\n  constructor: (@side: number) ->\n    @name = 'square'`,
  'src/plain.coffee': "pub version = 3\nimport { events } from './index'\npub same = -> events",
  'src/common.coffee': 'module.exports = { twice: (n) -> n * 2 }',
};

const USE = `import { area, unit, events, version, same, Shape } from 'shapes';
import common from 'shapes/common';
const shape: Shape = unit();
events.on('a', () => area(shape.side + version + common.twice(1)));
same().emit('a');
// @ts-expect-error
area('1');
// @ts-expect-error
shape.name.toFixed();
// @ts-expect-error
same().absent();
// @ts-expect-error
common.absent();
`;

test.each([
  ['commonjs', '.js'],
  ['module', '.js'],
  ['commonjs', '.mjs'],
])('a TypeScript project checks against the built package: %s, %s', async (type, ending) => {
  const exports = { '.': `./dist/index${ending}`, './common': `./dist/common${ending}` };
  const project = createTyped({ ...FILES, 'package.json': JSON.stringify({ name: 'shapes', type, exports }) });
  await build(project, '--declaration', '--out-ext', ending);
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', types: [] };
  const user = createProject({ 'use.mts': USE, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  for (const name of ['package.json', 'dist'])
    cpSync(project.path(name), user.path(`node_modules/shapes/${name}`), { recursive: true });
  expect(await user.node([TSC])).toMatchObject({ status: 0, stdout: '' });
  expect(JSON.stringify(snapshot(project.path('dist')))).not.toMatch(/dist\/library|rewc-test/);
});

test('a declaration has its comment, and its map leads to the source', async () => {
  const project = createTyped(FILES);
  await build(project, '--declaration');
  const text = project.read('dist/index.d.ts');
  expect(text).toContain('/** The area of a square. */\nexport declare const area: (side: number) => number;');
  const line = text.split('\n').findIndex((each) => each.includes('const area')) + 1;
  const map = await new SourceMapConsumer(project.read('dist/index.d.ts.map'));
  const place = map.originalPositionFor({ line, column: 'export declare const '.length });
  expect(place).toMatchObject({ source: '../src/index.coffee', line: 7, column: 7 });
});

test('declarations are cached, follow what they depend on, and are cleaned up', async () => {
  const project = createTyped({
    'src/a.coffee': `${TYPED}import { b } from '../lib/b'\nexport a = [b]`,
    'src/gone.coffee': 'export one = 1',
    'lib/b.ts': 'export let b = 2;',
  });
  await build(project, '--declaration');
  const first = snapshot(project.path('dist'));
  rmSync(project.path('dist'), { recursive: true });
  // TypeScript could not start its mapper now.
  expect((await project.rewc(['build', '--declaration'], { env: { PATH: '' } })).status).toBe(0);
  expect(snapshot(project.path('dist'))).toEqual(first);

  project.write({ 'lib/b.ts': 'export let b = "2";' });
  await build(project, '--declaration');
  expect(project.read('dist/a.d.ts')).toContain('a: string[]');
  rmSync(project.path('src/gone.coffee'));
  await build(project, '--declaration');
  expect(outputsOf(project)).toEqual(['a.d.ts', 'a.d.ts.map', 'a.js', 'a.js.map']);
  await build(project);
  expect(outputsOf(project)).toEqual(['a.js', 'a.js.map']);
});

test("a declaration of the user's is not replaced, and a failure keeps the earlier ones", async () => {
  const project = createTyped({
    'src/a.coffee': 'export a = 1',
    'src/b.coffee': 'export b = 1',
    'src/b.d.ts': 'export const b: 1 | 2;',
  });
  for (const folder of ['dist', 'src', 'src']) {
    await build(project, 'src', '--declaration', '-o', folder);
    expect(project.read(`${folder}/b.d.ts`)).toBe('export const b: 1 | 2;');
    expect(project.read(`${folder}/a.d.ts`)).toContain('const a = 1');
  }
  rmSync(project.path('node_modules/typescript-7'));
  expect(await refusal(project, 'build', '--declaration')).toContain('RW850');
  expect(project.read('dist/a.d.ts')).toContain('const a = 1');
});
