const repeat = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join('');
const files = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));

/** Programs that are large in one direction, some with `others`, files that they import. Each prints its count. */
export const SHAPES = [
  {
    name: 'a 40,000-line function with comments',
    size: 40_000,
    source: (count) =>
      `f = (o) ->\n  n = 0\n${repeat(count / 2, (i) => `  # step ${i}\n  n += o.a?.b ? 2 # add\n`)}  n\nconsole.log f {}\n`,
  },
  {
    name: 'a 100,000-item array',
    size: 100_000,
    source: (count) => `items = [\n${repeat(count, (i) => `  ${i}\n`)}]\nconsole.log items.length\n`,
  },
  {
    name: 'a 100,000-key object',
    size: 100_000,
    source: (count) => `table =\n${repeat(count, (i) => `  k${i}: ${i}\n`)}console.log Object.keys(table).length\n`,
  },
  {
    name: '2,000 else-if branches',
    size: 2000,
    source: (count) =>
      `f = (n) ->\n  if n is 0\n    0\n${repeat(count, (i) => `  else if n is ${i + 1}\n    ${i + 1}\n`)}console.log f ${count}\n`,
  },
  {
    name: '10,000 switch cases',
    size: 10_000,
    source: (count) =>
      `f = (n) ->\n  switch n\n${repeat(count, (i) => `    when ${i + 1} then ${i + 1}\n`)}console.log f ${count}\n`,
  },
  {
    name: 'a chain of 5,000 calls',
    size: 5000,
    source: (count) => `o = n: 0, add: (k) -> @n += k; @\no\n${repeat(count, () => '  .add 1\n')}console.log o.n\n`,
  },
  {
    name: '10,000 variables',
    size: 10_000,
    source: (count) => `${repeat(count, (i) => `v${i + 1} = ${i + 1}\n`)}console.log v${count}\n`,
  },
  {
    name: '10,000 constants',
    size: 10_000,
    source: (count) => `${repeat(count, (i) => `v${i + 1} := ${i + 1}\nw${i} = v${i + 1}\n`)}console.log v${count}\n`,
  },
  {
    name: '10,000 declarations',
    size: 10_000,
    source: (count) => `n = 0\n${repeat(count, (i) => `#declare key "K${i}" = 1;\nn += K${i}\n`)}console.log n\n`,
  },
  {
    name: '2,000 functions with a macro',
    size: 2000,
    source: (count) =>
      `Same = (name, f) -> f\nn = 0\n${repeat(count, (i) => `@{Same}\nfunction f${i}(a)\n  a + 1\nn = f${i} n\n`)}console.log n\n`,
  },
  {
    name: 'a barrel that its 1,000 modules import',
    size: 1000,
    source: () => `import * as all from './barrel'\nconsole.log Object.keys(all).length\n`,
    others: (count) => ({
      'barrel.coffee': repeat(count, (i) => `export * from './m${i}'\n`),
      ...files(count, (i) => [`m${i}.coffee`, `import { f0 as first } from './barrel'\nexport f${i} = -> first\n`]),
    }),
  },
  {
    name: 'YAML with 20,000 aliases',
    size: 20_000,
    source: () => `import data from './data.yaml'\nconsole.log data.items.length\n`,
    others: (count) => ({ 'data.yaml': `one: &one { a: 1, b: 2 }\nitems:\n${repeat(count, () => '  - *one\n')}` }),
  },
];
