import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { compileFile } from '../../src/compiler/compile.ts';
import { createNodeHost } from '../../src/host/node-host.ts';
import { BUILDS } from '../support/builds.js';
import { createProject, ROOT } from '../support/project.js';

/**
 * Builds a folder of fixtures in each way and runs each source file at its top; subfolders hold what those import.
 * A program's `# => text` comments are the lines that it must print.
 */
export function testPrograms(area, flags = []) {
  const folder = join(ROOT, 'fixtures', area);
  const programs = readdirSync(folder).filter((name) => /\.(lit)?coffee$/.test(name));
  const expectedOf = (name) =>
    [...readFileSync(join(folder, name), 'utf8').matchAll(/# => (.*\n)/g)].map((match) => match[1]).join('');

  test.each(BUILDS)(`fixtures/${area} print what they say, as $format from $backend`, async ({ type, backend }) => {
    const project = createProject({ 'package.json': JSON.stringify({ type }) });
    cpSync(folder, project.path('src'), { recursive: true });
    const build = await project.rewc(['build', '--backend', backend, ...flags]);
    expect.soft(build.status, build.stderr).toBe(0);
    for (const name of programs) {
      const { stdout, stderr } = await project.node([`dist/${name.replace(/\.\w+$/, '.js')}`]);
      expect.soft(stdout + stderr, name).toBe(expectedOf(name));
    }
  });
}

/** Compiles `main.coffee` beside other files. `found` has a line for each diagnostic: its code, place and notes' places. */
export function compileMain(source, { files, ...options } = {}) {
  const root = files ? createProject(files).root : ROOT;
  const target = { kind: 'loader', runtimeFolder: join(ROOT, 'dist/runtime') };
  const result = compileFile(
    source,
    { filename: 'main.coffee', format: 'cjs', target, ...options },
    createNodeHost({ cwd: root }),
  );
  const at = ({ file, line, column }) =>
    `${relative(root, file).replace('main.coffee', '')}:${line}:${column}`.replace(/^:/, '');
  const found = result.diagnostics.map((item) => [item.code, at(item), ...(item.notes ?? []).map(at)].join(' '));
  return { ...result, found: found.join('\n'), dependencies: result.dependencies.map((path) => relative(root, path)) };
}

/** Tests rows of source and the `found` that it gives in both formats. */
export function testDiagnostics(rows) {
  test.each(rows)('%j', (source, expected) => {
    for (const format of ['cjs', 'esm']) expect(compileMain(source, { format }).found).toBe(expected);
  });
}
