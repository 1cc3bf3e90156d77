import { readFileSync } from 'node:fs';
import { compare } from '../differential/compare.js';
import { sourceFilesIn } from '../differential/corpus.js';
import { generateProgram } from './generate.js';
import { excerptsOf, mutate, splitTokens } from './mutate.js';
import { createRandom } from './random.js';

const COMPILER_FAULT = 'RW254';

/** What is wrong with rewc's handling of a source, if anything. */
function faultIn(source) {
  const { verdict, detail, diagnostics } = compare(source);
  const broken = diagnostics.find(({ code, line, column }) => code === COMPILER_FAULT || !(line >= 1 && column >= 1));
  return { verdict, fault: broken?.message ?? detail };
}

/** Removes runs of tokens for as long as the fault stays. */
function shrink(source) {
  let tokens = splitTokens(source);
  for (const size of [32, 16, 8, 6, 5, 4, 3, 2, 1, 4, 3, 2, 1]) {
    for (let at = 0; at < tokens.length;) {
      const fewer = tokens.toSpliced(at, size);
      if (faultIn(fewer.join('')).fault) tokens = fewer;
      else at += Math.ceil(size / 8);
    }
  }
  return tokens.join('');
}

/** Tries `cases` programs, mutated from the files in `folders` or generated, and calls `onFault` with each small failure. */
export function fuzz({ seed, cases, folders, onFault }) {
  const excerpts = folders.flatMap(sourceFilesIn).flatMap((file) => excerptsOf(readFileSync(file, 'utf8')));
  const random = createRandom(seed);
  const counts = { same: 0, corrected: 0, different: 0, skipped: 0 };
  for (let index = 0; index < cases; index++) {
    const start = index % 2 === 0 ? random.pick(excerpts) : generateProgram(random);
    const source = index % 4 === 1 ? start : mutate(start, random);
    const { verdict, fault } = faultIn(source);
    counts[fault ? 'different' : verdict]++;
    if (!fault) continue;
    const small = shrink(source);
    onFault({ source: small, fault: faultIn(small).fault });
  }
  return counts;
}
