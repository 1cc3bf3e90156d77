import { join } from 'node:path';
import * as esbuild from 'esbuild';
import { rollup, watch as watchWithRollup } from 'rollup';
import { SourceMapConsumer } from 'source-map';
import * as vite from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import esbuildPlugin from '../../dist/esbuild.js';
import rollupPlugin from '../../dist/rollup.js';
import vitePlugin from '../../dist/vite.js';
import webpackPlugin from '../../dist/webpack.js';
import { createProject } from '../support/project.js';
import { eventually } from './support.js';

const ENTRY = 'src/main.coffee';
const OUTPUT = 'out/bundle.cjs';
const isBuiltIn = (id) => id.startsWith('node:');

const esbuildConfig = (root, options) => ({
  absWorkingDir: root,
  entryPoints: [ENTRY],
  outfile: OUTPUT,
  bundle: true,
  platform: 'node',
  sourcemap: true,
  logLevel: 'silent',
  plugins: [esbuildPlugin(options)],
});
const rollupConfig = (root, options) => ({
  input: join(root, ENTRY),
  external: isBuiltIn,
  // Rollup has no project folder but the working one.
  plugins: [rollupPlugin({ cache: false, ...options })],
  output: { file: join(root, OUTPUT), format: 'cjs', exports: 'named', sourcemap: true },
});
const viteConfig = (root, options, build) => ({
  root,
  configFile: false,
  logLevel: 'silent',
  plugins: [vitePlugin(options)],
  build: {
    outDir: 'out',
    sourcemap: true,
    minify: false,
    lib: { entry: ENTRY, formats: ['cjs'], fileName: () => 'bundle.cjs' },
    ...build,
  },
});
const webpackConfig = (root, options) => ({
  context: root,
  mode: 'none',
  target: 'node',
  devtool: 'source-map',
  entry: `./${ENTRY}`,
  output: { path: join(root, 'out'), filename: 'bundle.cjs' },
  plugins: [webpackPlugin(options)],
});

const fromRollup = ({ message, loc }) => ({ message, place: [loc.file, loc.line, loc.column] });
const fromEsbuild = ({ text, location }) => ({ message: text, place: [location.file, location.line, location.column] });
const fromWebpack = ({ message, loc }) => ({
  message,
  place: [message.split(':')[0], loc.start.line, loc.start.column],
});

/** `build` gives the errors and warnings that the bundler heard of. `watch` gives a function that stops it. */
const BUNDLERS = {
  esbuild: {
    async build(root, options) {
      const { errors, warnings } = await esbuild.build(esbuildConfig(root, options)).catch((failure) => failure);
      return { errors: errors.map(fromEsbuild), warnings: warnings.map(fromEsbuild) };
    },
    async watch(root, onBuild) {
      const config = esbuildConfig(root);
      config.plugins.push({ name: 'listener', setup: ({ onEnd }) => onEnd(() => void onBuild()) });
      const context = await esbuild.context(config);
      await context.watch();
      return () => context.dispose();
    },
  },
  rollup: {
    async build(root, options) {
      const warnings = [];
      const config = { ...rollupConfig(root, options), onwarn: (log) => warnings.push(fromRollup(log)) };
      const written = rollup(config).then((bundle) => bundle.write(config.output));
      return {
        errors: await written.then(
          () => [],
          (error) => [fromRollup(error)],
        ),
        warnings,
      };
    },
    watch(root, onBuild) {
      const watcher = watchWithRollup(rollupConfig(root)).on('event', ({ code }) => code === 'END' && onBuild());
      return () => watcher.close();
    },
  },
  vite: {
    async build(root, options) {
      const warnings = [];
      const rolldownOptions = { external: isBuiltIn, onwarn: (log) => log.loc && warnings.push(fromRollup(log)) };
      const built = vite.build(viteConfig(root, options, { rolldownOptions }));
      return {
        errors: await built.then(
          () => [],
          ({ errors }) => errors.map(fromRollup),
        ),
        warnings,
      };
    },
    async watch(root, onBuild) {
      const watcher = await vite.build(viteConfig(root, {}, { watch: {} }));
      watcher.on('event', ({ code }) => code === 'END' && onBuild());
      return () => watcher.close();
    },
  },
  webpack: {
    async build(root, options) {
      const { compilation } = await new Promise((resolve, reject) =>
        webpack(webpackConfig(root, options), (error, stats) => (error ? reject(error) : resolve(stats))),
      );
      return { errors: compilation.errors.map(fromWebpack), warnings: compilation.warnings.map(fromWebpack) };
    },
    watch(root, onBuild) {
      const watching = webpack(webpackConfig(root)).watch({}, () => onBuild());
      return () => new Promise((resolve) => watching.close(resolve));
    },
  },
};

/** The file name and line that the bundle's map gives for the first place where `text` stands. */
async function originOf(project, text) {
  const before = project.read(OUTPUT).split(text)[0].split('\n');
  const position = { line: before.length, column: before.at(-1).length };
  const map = JSON.parse(project.read(`${OUTPUT}.map`));
  const { source, line } = await SourceMapConsumer.with(map, null, (reader) => reader.originalPositionFor(position));
  return `${source?.replace(/.*\/src\//, '')}:${line}`;
}

describe.each(Object.entries(BUNDLERS))('rewc/%s', (_, { build, watch }) => {
  test('bundles a program that runs alone, with a map that leads to its source', async () => {
    const project = createProject({
      'package.json': '{}',
      [ENTRY]: [
        '#include *./words.h.coffee',
        '#include ./part.coffee',
        "import { viaScript } from './script.js'",
        "tools = imp './tools'",
        'std::Main ->',
        "  say tools.twice(LEVEL), imp('./data.yaml').name, viaScript, included",
      ].join('\n'),
      'src/words.h.coffee': '#alias* say = print',
      'src/part.coffee': '\n\nincluded = Math.clz32 2 ** 30',
      'src/tools.coffee': "std::Main -> print 'not the entry'\n\nexport twice = (n) ->\n  Math.imul n, 2",
      'src/data.yaml': 'name: yaml',
      'src/script.js': "export { viaScript } from './notes';",
      'src/notes.coffee.md': Buffer.from("\ufeffProse.\n\n    export viaScript = 'literate'\n", 'utf16le'),
    });
    expect(await build(project.root, { define: { LEVEL: '21' } })).toEqual({ errors: [], warnings: [] });
    const alone = createProject({ 'bundle.cjs': project.read(OUTPUT) });
    expect(await alone.node(['bundle.cjs'])).toMatchObject({ stdout: '42 yaml literate 1\n', stderr: '' });
    expect(await originOf(project, 'imul(n')).toBe('tools.coffee:4');
    expect(await originOf(project, 'clz32(')).toBe('part.coffee:3');
  });

  test('writes the modern style', async () => {
    const project = createProject({ [ENTRY]: 'size = process.argv[5]\nconsole.log size ? 7, size' });
    expect(await build(project.root, { style: 'modern' })).toEqual({ errors: [], warnings: [] });
    expect(project.read(OUTPUT)).toContain('size ?? 7');
    expect((await project.node([OUTPUT])).stdout).toBe('7 undefined\n');
  });

  test('is not troubled by # in a path', async () => {
    const project = createProject({
      'c# notes/package.json': '{}',
      [`c# notes/${ENTRY}`]: "import { one } from './one'\nprint one, imp './a.yaml'",
      'c# notes/src/one.coffee': 'export one = 1',
      'c# notes/src/a.yaml': '2',
    });
    expect(await build(project.path('c# notes'))).toEqual({ errors: [], warnings: [] });
    expect(await project.node([`c# notes/${OUTPUT}`])).toMatchObject({ stdout: '1 2\n', stderr: '' });
  });

  test('compiles an importer again when a module two steps away changes what it may assume', async () => {
    const project = createProject({
      'package.json': '{}',
      [ENTRY]: "import * as all from './middle'\nconsole.log 'found', all.value",
      'src/middle.coffee': "export * from './far'",
      'src/far.coffee': "export value = 'first'",
    });
    onTestFinished(await watch(project.root, () => {}));
    await eventually(() => expect(project.read(OUTPUT)).toContain('first'));
    await eventually(() => {
      project.write({ 'src/far.coffee': "exports['val' + 'ue'] = 'second'" });
      // That save starts another build, which may empty the output folder.
      project.write({ 'kept.cjs': project.read(OUTPUT) });
      expect(project.read('kept.cjs')).toContain('second');
    }, 700);
    expect(await project.node(['kept.cjs'])).toMatchObject({ stdout: 'found second\n', stderr: '' });
  });

  test('only the entry finds itself in require.main', async () => {
    const project = createProject({
      'package.json': '{}',
      [ENTRY]: "import { isMain } from './lib'\nconsole.log require.main is module, isMain",
      'src/lib.coffee': 'export isMain = require.main is module',
    });
    expect(await build(project.root)).toEqual({ errors: [], warnings: [] });
    expect(await project.node([OUTPUT])).toMatchObject({ stdout: 'true false\n', stderr: '' });
  });

  test('hands over errors and warnings with their positions', async () => {
    const project = createProject({ [ENTRY]: 'a = b = 1\nconsole.log a ? b : 2' });
    const at = (file, line, column) => ({
      message: expect.stringMatching(/RW\d+: /),
      place: [expect.stringContaining(file), line, column],
    });
    expect(await build(project.root)).toEqual({ errors: [], warnings: [at(ENTRY, 2, expect.any(Number))] });
    project.write({ [ENTRY]: '#include ./part.coffee', 'src/part.coffee': '\n\nb = )' });
    expect((await build(project.root)).errors).toEqual([at('src/part.coffee', 3, 4)]);
  });

  test('rebuilds when a header changes, also after it was wrong', async () => {
    const header = (text) => ({ 'src/words.h.coffee': `#alias* WORD = ${text}` });
    const project = createProject({ [ENTRY]: '#include *./words.h.coffee\nconsole.log WORD', ...header("'first'") });
    let builds = 0;
    onTestFinished(await watch(project.root, () => builds++));
    // A watcher may start to listen a moment after its build, so the edit is repeated until it is seen.
    const edit = (text, check) =>
      eventually(() => {
        project.write(header(text));
        check();
      }, 700);
    await eventually(() => expect(project.read(OUTPUT)).toContain('first'));
    await edit("'second'", () => expect(project.read(OUTPUT)).toContain('second'));
    const before = builds;
    await edit(')', () => expect(builds).toBeGreaterThan(before));
    await edit("'third'", () => expect(project.read(OUTPUT)).toContain('third'));
  });
});

test("with the format 'cjs', a require runs at its call and may fail", async () => {
  const project = createProject({
    [ENTRY]: "require './never' if process.argv[2]\ntry require 'not-installed'\nconsole.log 'done'",
    'src/never.coffee': "console.log 'never'",
  });
  expect((await BUNDLERS.esbuild.build(project.root, { format: 'cjs' })).errors).toEqual([]);
  expect((await project.node([OUTPUT])).stdout).toBe('done\n');
});

test('a header that the settings name is watched while it is missing', async () => {
  const project = createProject({ 'rewc.yaml': 'headers: all.h.coffee', [ENTRY]: 'console.log WORD' });
  let builds = 0;
  onTestFinished(await BUNDLERS.esbuild.watch(project.root, () => builds++));
  await eventually(() => expect(builds).toBeGreaterThan(0));
  project.write({ 'all.h.coffee': "#alias* WORD = 'late'" });
  await eventually(() => expect(project.read(OUTPUT)).toContain('late'));
});

test('a wrong option is refused when the plugin is made', () => {
  expect(() => rollupPlugin({ defines: {} })).toThrow(/defines/);
});
