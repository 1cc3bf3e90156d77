import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importOnlyPath } from '../../src/runtime/modules/package-exports.js';
import { createProject } from '../support/project.js';

const FILES = ['a.js', 'b.js', 'x.js', 'xa.js', 'lib/x.js', 'lib/a.js'];
const SUBPATHS = ['.', './a', './x.js', './xajs', './lib/x', './lib/x.js', './lib/a.js'];
const KEYS = ['.', './a', './*', './*.js', './lib/*', './lib/*.js', './lib/x.js'];

const { target } = fc.letrec((tie) => ({
  target: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom('./a.js', './b.js', './lib/x.js', null),
    fc.dictionary(fc.constantFrom('import', 'require', 'node', 'browser', 'default'), tie('target'), { minKeys: 1 }),
    fc.array(tie('target'), { minLength: 1, maxLength: 2 }),
  ),
}));
const maps = fc.sample(fc.dictionary(fc.constantFrom(...KEYS), target, { minKeys: 1 }), { numRuns: 500, seed: 1 });

const ASK_NODE = `import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
const attempt = (find) => { try { return find(); } catch { return null; } };
const answers = Array.from({ length: ${maps.length} }, (_, n) => ${JSON.stringify(SUBPATHS)}.map((subpath) => {
  const name = 'p' + n + subpath.slice(1);
  return attempt(() => require.resolve(name)) ? null : attempt(() => import.meta.resolve(name).replace(/.*node_modules.p\\d+/, '.'));
}));
console.log(JSON.stringify(answers));`;

test("finds what a package offers only to import, as Node's own resolver does", () => {
  const packages = maps.flatMap((exports, n) => [
    [`node_modules/p${n}/package.json`, JSON.stringify({ exports })],
    ...FILES.map((file) => [`node_modules/p${n}/${file}`, '']),
  ]);
  const project = createProject({ ...Object.fromEntries(packages), 'ask.mjs': ASK_NODE });
  const expected = JSON.parse(execFileSync(process.execPath, [project.path('ask.mjs')], { encoding: 'utf8' }));
  expect(expected.flat().filter(Boolean).length).toBeGreaterThan(100);
  const found = maps.map((exports) =>
    SUBPATHS.map((path) => importOnlyPath(JSON.stringify({ exports }), path) ?? null),
  );
  expect(found).toEqual(expected);
});
