// npm run bench [-- name ... | all] [--quick] [--civet FOLDER] [--rew FOLDER] [--decaffeinate FOLDER] [--against FOLDER]:
// runs `cold-build`, or the benchmarks named.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean', default: false },
    civet: { type: 'string' },
    rew: { type: 'string' },
    decaffeinate: { type: 'string' },
    against: { type: 'string' },
  },
});
const all = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.js') && file !== 'run.js' && file !== 'support.js')
  .map((file) => file.slice(0, -3));
const names = positionals.includes('all') ? all : positionals.length > 0 ? positionals : ['cold-build'];

const unknown = names.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark '${unknown}'. Choose from: all, ${all.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
if (process.env.NODE_EXTRA_CA_CERTS)
  console.log('NODE_EXTRA_CA_CERTS is set. It slows every start of Node, which flatters the ratios to node -e 0.');
for (const name of names) {
  console.log(`\n== ${name}`);
  const { default: measure } = await import(`./${name}.js`);
  await measure(values);
}
