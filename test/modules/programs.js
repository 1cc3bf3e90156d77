// Builds many small programs at once in each way, deletes their sources, and runs each on plain Node.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BUILDS } from '../support/builds.js';
import { REWC, run } from '../support/project.js';

/** Takes the margin off a template that is indented with the test's code. */
export function unindent(text) {
  const margin = /^\n( *)/.exec(text)?.[1] ?? '';
  return text.replaceAll(`\n${margin}`, '\n').replace(/^\n/, '').trimEnd() + '\n';
}

const folderOf = (index) => `p${index}`;

/**
 * Each program is `{ main, prints, files?, args?, throws?, only? }`. Its files are beside its main.coffee, or if their
 * names start with a slash, in the root of the project.
 */
export function testPrograms(programs) {
  const entries = Object.entries(programs).map(([name, program], index) => ({ name, program, index }));

  describe.each(BUILDS)('$format from $backend', ({ format, type, backend }) => {
    const chosen = entries.filter(({ program }) => (program.only ?? format) === format);
    let root;
    beforeAll(async () => {
      root = realpathSync(mkdtempSync(join(tmpdir(), 'rewc-test-')));
      const write = (path, text) => {
        mkdirSync(dirname(join(root, path)), { recursive: true });
        writeFileSync(join(root, path), unindent(text));
      };
      write('package.json', JSON.stringify({ type }));
      for (const { program, index } of chosen) {
        for (const [name, text] of Object.entries({ 'main.coffee': program.main, ...program.files })) {
          write(name.startsWith('/') ? name : join('src', folderOf(index), name), text);
        }
      }
      const env = { ...process.env, REWC_APPS: join(root, 'apps') };
      const build = await run(process.execPath, [REWC, 'build', '--no-cache', '--backend', backend], {
        cwd: root,
        env,
      });
      expect(build.status, build.stderr).toBe(0);
      for (const folder of ['src', 'apps']) rmSync(join(root, folder), { recursive: true, force: true });
    });
    afterAll(() => rmSync(root, { recursive: true, force: true }));

    test.each(chosen.map((entry) => [entry.name, entry]))('%s', async (_, { program, index }) => {
      const entry = join('dist', folderOf(index), 'main.js');
      const { status, stdout, stderr } = await run(process.execPath, [entry, ...(program.args ?? [])], { cwd: root });
      if (program.throws) expect(stderr).toMatch(program.throws);
      else expect(stderr).toBe('');
      expect(stdout.trimEnd()).toBe(unindent(program.prints ?? '').trimEnd());
      expect(status).toBe(program.throws ? 1 : 0);
    });
  });
}
