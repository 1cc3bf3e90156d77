// npm run fuzz [-- --seed N --cases N --coffee 1 folder ...]: looks for programs on which rewc and coffeescript disagree.
// docs/architecture.md lists the flags that choose another comparison.
import { parseArgs } from 'node:util';
import { unpackCorpus } from './differential/corpus.js';
import { fuzzDialect } from './fuzz/dialect.js';
import { fuzzEject } from './fuzz/eject.js';
import { fuzz, fuzzBackends } from './fuzz/run.js';
import { fuzzStyles } from './fuzz/styles.js';
import { fuzzTwins } from './fuzz/twins.js';
import { fuzzTypes } from './fuzz/typescript.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    cases: { type: 'string', default: '20000' },
    coffee: { type: 'string' },
    backends: { type: 'boolean' },
    styles: { type: 'boolean' },
    eject: { type: 'boolean' },
    loose: { type: 'boolean' },
    types: { type: 'boolean' },
    dialect: { type: 'boolean' },
    twins: { type: 'boolean' },
    std: { type: 'boolean' },
  },
});
const seen = new Set();
const fuzzers = {
  dialect: fuzzDialect,
  twins: fuzzTwins,
  backends: fuzzBackends,
  styles: fuzzStyles,
  eject: fuzzEject,
  types: fuzzTypes,
};
const counts = await (fuzzers[Object.keys(fuzzers).find((name) => values[name])] ?? fuzz)({
  seed: Number(values.seed),
  cases: Number(values.cases),
  coffee: Number(values.coffee),
  loose: values.loose,
  std: values.std,
  folders: positionals.length > 0 ? positionals : [unpackCorpus()],
  onFault({ source, fault }) {
    if (!seen.has(source)) console.log(`${JSON.stringify(source)}\n  ${fault}`);
    seen.add(source);
  },
});
console.log(counts);
process.exitCode = seen.size > 0 ? 1 : 0;
