// npm run differential [-- --coffee 1 folder ...]: checks that rewc and stock coffeescript give the same JavaScript for
// every file.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { compare } from './differential/compare.js';
import { sourceFilesIn, unpackCorpus } from './differential/corpus.js';
import { compareVersionOne } from './differential/version-one.js';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { coffee: { type: 'string' } } });
const compareWith = values.coffee === '1' ? compareVersionOne : compare;
const folders = positionals.length > 0 ? positionals : [unpackCorpus()];
const counts = { same: 0, corrected: 0, different: 0, skipped: 0 };
for (const file of folders.flatMap(sourceFilesIn)) {
  const { verdict, detail } = compareWith(readFileSync(file, 'utf8'), file);
  counts[verdict]++;
  if (detail) console.log(`${file}: ${verdict}\n  ${detail}`);
}
console.log(
  `${counts.same} same, ${counts.corrected} corrected, ${counts.different} different, ${counts.skipped} without valid output from coffee`,
);
process.exitCode = counts.different > 0 || counts.same === 0 ? 1 : 0;
