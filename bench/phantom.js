// The cost of matching against the number of declarations, and of the stage in a file that has none.
import { compile } from '../dist/index.js';

const lines = (count, make) => Array.from({ length: count }, (_, n) => `${make(n)}\n`).join('');

function time(source) {
  const started = performance.now();
  const { diagnostics } = compile(source, { format: 'cjs', std: false, sourceMap: false });
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  return performance.now() - started;
}

export default async function ({ quick }) {
  const program = (key) => lines(quick ? 4_000 : 40_000, (n) => `total = f(total, ${key}${n % 10}) + other.size`);
  const declarations = (count) => lines(count, (n) => `#declare key "KEY${n}" = name${n};`);
  const sources = {
    plain: program('name'),
    unused: declarations(10) + program('name'),
    few: declarations(10) + program('KEY'),
    many: declarations(10_000) + program('KEY'),
    reading: declarations(10_000),
  };

  const best = {};
  for (let round = 0; round < (quick ? 3 : 9); round++) {
    for (const [name, source] of Object.entries(sources)) best[name] = Math.min(best[name] ?? Infinity, time(source));
  }
  const show = (label, ratio) => console.log(`${label.padEnd(72)}${ratio.toFixed(2)}×`);
  show('10 unused declarations, against none', best.unused / best.plain);
  show('a replacement on every line, against the same code written out', best.few / best.plain);
  show('10,000 declarations, less the time to read them, against 10', (best.many - best.reading) / best.few);
}
