// npm run fuzz [-- --seed N --cases N --dialect folder ...]: looks for programs on which rewc and stock coffeescript
// disagree or, with --dialect, programs in the dialect on which rewc crashes.
import { parseArgs } from 'node:util';
import { unpackCorpus } from './differential/corpus.js';
import { fuzzDialect } from './fuzz/dialect.js';
import { fuzz } from './fuzz/run.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    cases: { type: 'string', default: '20000' },
    dialect: { type: 'boolean' },
  },
});
const seen = new Set();
const counts = (values.dialect ? fuzzDialect : fuzz)({
  seed: Number(values.seed),
  cases: Number(values.cases),
  folders: positionals.length > 0 ? positionals : [unpackCorpus()],
  onFault({ source, fault }) {
    if (!seen.has(source)) console.log(`${JSON.stringify(source)}\n  ${fault}`);
    seen.add(source);
  },
});
console.log(counts);
process.exitCode = seen.size > 0 ? 1 : 0;
