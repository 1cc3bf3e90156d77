import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../dist/index.js';
import { REW_MODULES, RUST_NAMESPACE } from '../../src/project/std-table.ts';
import { createProject, ROOT } from '../support/project.js';

async function valueOf({ module, name, factory }) {
  const exported = (await import(join(ROOT, 'dist/runtime', `${module}.mjs`)))[name];
  return factory ? exported({ directory: ROOT }) : exported;
}

async function shippedBy(source) {
  const project = createProject({ 'package.json': '{}', 'src/main.coffee': source });
  expect((await project.rewc(['build'])).status).toBe(0);
  return readdirSync(project.path('dist'), { recursive: true }).join('\n');
}

test('the runtime has all that the tables list', async () => {
  for (const [name, entry] of REW_MODULES) expect((await valueOf(entry)).prototype, name).toBeTypeOf('object');
  for (const [name, entry] of RUST_NAMESPACE) {
    expect(await valueOf(entry), name).toBeTypeOf(REW_MODULES.has(name) ? 'object' : 'function');
  }
});

test.each(['encoding', 'fs', 'types'])("the Rust edition's namespace has each member of %s", async (name) => {
  const members = Object.keys((await valueOf(REW_MODULES.get(name))).prototype);
  expect([...RUST_NAMESPACE.keys()]).toEqual(expect.arrayContaining(members));
});

test.each([
  ['esm', 'main.mjs'],
  ['cjs', 'main.cjs'],
])('all the modules work together from an inline runtime in %s', async (format, name) => {
  const source = [
    `import { exists } from '#std.fs'`,
    `all = [${[...REW_MODULES.keys()].map((module) => `rew::${module}`)}]`,
    `print all.length, rew::process::args, rew::env::has('PATH'), exists('${name}'), imp('serve')::text('').status`,
  ].join('\n');
  const project = createProject({ [name]: compile(source, { format }).code });
  expect((await project.node([name, 'a'])).stdout).toBe("13 [ 'a' ] true true 200\n");
});

test('a program ships only the modules that it names', async () => {
  const shipped = await shippedBy(`import '#std.fs'\nrew::io::out.print rew::os::slug`);
  expect(shipped).toMatch(/rew\/os\./);
  expect(shipped).not.toMatch(/rew\/(?:fs|io|conf|shell|types)|yaml/);
});

test('a computed imp brings the server only to a file that names it', async () => {
  expect(await shippedBy('imp process.argv[2]')).not.toContain('serve');
  expect(await shippedBy(`imp name for name in ['env', 'serve']`)).toContain('serve');
});

test("a project's own #std imports and package named serve come first", async () => {
  const project = createProject({
    'package.json': JSON.stringify({ imports: { '#std.fs': './own.js' } }),
    'own.js': 'exports.read = "own"',
    'node_modules/serve/index.js': 'module.exports = "package"',
    'src/main.coffee': `import { read } from '#std.fs'\nprint read, inc('serve'), typeof imp('serve')::create`,
  });
  await project.rewc(['build']);
  expect((await project.node(['dist/main.js'])).stdout).toBe('own package function\n');
});

test('each refused module has one error in a file', async () => {
  const project = createProject({
    'src/main.coffee': [
      `import '#std.ffi!'`,
      `lib = rew::ffi::open 'lib.so', rew::ffi::typed()`,
      `p = rew::ptr::of rew::ptr::of 1`,
      `rew::ptr::deref p`,
      ...['net', 'http', 'threads', 'vfile', 'fss'].map((name) => `rew::${name}::a rew::${name}::b`),
      `rew::fs::read 'fine'`,
    ].join('\n'),
  });
  const { status, stderr } = await project.rewc(['check']);
  expect(status).toBe(1);
  expect(stderr.match(/(?<=^src\/main.coffee:).*/gm)).toEqual([
    "1:8: error RW408: FFI and pointers are not provided by rewc, so '#std.ffi' cannot be used",
    '3:5: error RW408: FFI and pointers are not provided by rewc, so rew::ptr cannot be used',
    ...['net', 'http', 'threads', 'vfile', 'fss'].map(
      (name, index) => `${index + 5}:1: error RW408: rew's module rew::${name} is not provided by rewc`,
    ),
  ]);
});
