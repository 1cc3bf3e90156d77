const repeat = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join('');

/** Programs that are large in one direction. Each prints the count that it was made with. */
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
];
