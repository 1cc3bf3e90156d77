import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { expand } from './support.js';

const range = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const errorsOf = ({ diagnostics }) => diagnostics.map(({ line, message }) => `${line}: ${message}`);
const chain = (count) => `${range(count, (n) => `#alias k${n} = k${n + 1}\n`).join('')}k0`;

function expandProject(files) {
  const project = createProject(files);
  return expand('#include ./f0.coffee', { filename: project.path('main.coffee') });
}

test('replacements that multiply stop at the use, even if they come to nothing', () => {
  const levels = range(40, (n) => `#alias k${n} = ${`k${n + 1} `.repeat(50)}\n`).join('');
  expect(errorsOf(expand(`${levels}#alias k40 = ;\nk0`))).toEqual([
    '42: expanding this passes the limit of 2,000,000 added tokens',
  ]);
});

test('replacements nest up to the limit', () => {
  expect(expand(chain(1000)).text.trim()).toBe('k1000');
  expect(errorsOf(expand(chain(1001)))).toEqual(['1002: expanding this passes the limit of 1,000 nested replacements']);
});

test('includes nest up to the limit', () => {
  const nested = (count) =>
    Object.fromEntries(range(count, (n) => [`f${n}.coffee`, n + 1 < count ? `#include ./f${n + 1}.coffee` : 'end']));
  expect(expandProject(nested(200)).text).toBe('end');
  expect(errorsOf(expandProject(nested(201)))).toEqual([
    '1: expanding this passes the limit of 200 levels of include depth',
  ]);
});

test('includes that multiply stop, unless they take only declarations', () => {
  const lattice = (star) => {
    const level = (n) => (n < 30 ? `#include ${star}./f${n + 1}.coffee\n#include ${star}./g${n + 1}.coffee` : '');
    return Object.fromEntries(range(31, (n) => ['f', 'g'].map((name) => [`${name}${n}.coffee`, level(n)])).flat());
  };
  expect(errorsOf(expandProject(lattice('*')))).toEqual([]);
  expect(errorsOf(expandProject(lattice('')))).toEqual([expect.stringContaining('limit of 10,000 included files')]);
});

test('ten thousand declarations all match', () => {
  const declarations = range(10_000, (n) => `#declare key "unit.k${n}" = ${n};\n`).join('');
  const { text } = expand(declarations + range(10_000, (n) => `unit.k${n}`).join());
  expect(text.trim()).toBe(range(10_000, String).join());
});

test('presets that multiply stop at the use', () => {
  const levels = range(9, (n) => `#declare "k${n}" = \${ return 'k${n + 1} '.repeat(10) }\n`).join('');
  expect(errorsOf(expand(`${levels}k0`))).toEqual([expect.stringMatching(/^10: .* limit of /)]);
});

test('a preset that returns a rejected promise is an error and nothing worse', async () => {
  const project = createProject({ 'main.coffee': '#declare "LATE" = ${ return Promise.reject(1) }\nLATE' });
  const { status, stderr } = await project.rewc(['expand', 'main.coffee', '--diagnostics', 'json']);
  expect([status, stderr.includes('RW322'), stderr.includes('ERR_UNHANDLED')]).toEqual([1, true, false]);
});
