// A folder in fixtures/phantom/runs is a program and what it prints. One in errors is a program and its diagnostics.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as catalog from '../../src/diagnostics/catalog/phantom.ts';
import { BUILDS } from '../support/builds.js';
import { createProject, ROOT } from '../support/project.js';
import { expand } from './support.js';

const FIXTURES = join(ROOT, 'fixtures/phantom');
const appsDirectory = join(FIXTURES, 'apps');
const read = (...path) => readFileSync(join(FIXTURES, ...path), 'utf8');
const RUNS = readdirSync(join(FIXTURES, 'runs'));
const ERRORS = readdirSync(join(FIXTURES, 'errors'));

/** Builds every program at once and runs them in one process. Gives what each printed. */
async function runAll({ type, backend }, prepare) {
  const project = createProject({
    'package.json': JSON.stringify({ type }),
    'all.mjs': `for (const name of ${JSON.stringify(RUNS)}) {
      console.log('>>> ' + name);
      await import('./dist/' + name + '/main.js').catch((error) => console.log(error));
    }`,
  });
  cpSync(join(FIXTURES, 'runs'), project.path('src'), { recursive: true });
  cpSync(appsDirectory, project.path('apps'), { recursive: true });
  for (const name of RUNS) prepare?.(project.path(`src/${name}/main.coffee`));
  const build = await project.rewc(['build', '--backend', backend]);
  expect(build.status, build.stderr).toBe(0);
  const { stdout } = await project.node(['all.mjs']);
  return Object.fromEntries(
    [...stdout.matchAll(/^>>> (.*)\n([^]*?)(?=^>>> |(?![^]))/gm)].map((match) => match.slice(1)),
  );
}

describe('programs', () => {
  const expected = Object.fromEntries(RUNS.map((name) => [name, read('runs', name, 'stdout.txt')]));

  test.each(BUILDS)('print what they should as $format from $backend', async (build) => {
    expect(await runAll(build)).toEqual(expected);
  });

  test('print the same after each is replaced by its expansion', async () => {
    const replaceByExpansion = (filename) => {
      const { text, diagnostics } = expand(readFileSync(filename), { filename }, { appsDirectory });
      expect(diagnostics).toEqual([]);
      writeFileSync(filename, text);
    };
    expect(await runAll({ type: 'module', backend: 'rewc' }, replaceByExpansion)).toEqual(expected);
  });
});

describe('errors', () => {
  test.each(ERRORS)('%s', (name) => {
    const folder = join(FIXTURES, 'errors', name);
    const options = existsSync(join(folder, 'options.json')) ? JSON.parse(read('errors', name, 'options.json')) : {};
    const host = { workingDirectory: folder, appsDirectory };
    const { text, diagnostics } = expand(
      read('errors', name, 'main.coffee'),
      { filename: 'main.coffee', ...options },
      host,
    );

    const at = ({ file, line, column }) => `${relative(folder, file)}:${line}:${column}`;
    const lines = diagnostics.flatMap((diagnostic) => [
      `${at(diagnostic)} ${diagnostic.code} ${diagnostic.message}\n`,
      ...(diagnostic.notes ?? []).map((note) => `  ${at(note)} ${note.message}\n`),
    ]);
    expect(lines.join('')).toBe(read('errors', name, 'errors.txt'));
    expect(text).toBe('');
  });

  test('cover the catalog', () => {
    const shown = ERRORS.map((name) => read('errors', name, 'errors.txt')).join('');
    expect(Object.values(catalog).filter(({ code }) => !shown.includes(code))).toEqual([]);
  });
});
