import { readFileSync } from 'node:fs';
import { compare } from '../differential/compare.js';
import { sourceFilesIn } from '../differential/corpus.js';
import { generateProgram } from './generate.js';
import { excerptsOf, mutate, splitTokens } from './mutate.js';
import { createRandom } from './random.js';

const COMPILER_FAULT = 'RW254';

/** The message of a diagnostic that shows a crash, or that has no place. */
export const brokenDiagnostic = (diagnostics) =>
  diagnostics.find(({ code, line, column }) => code === COMPILER_FAULT || !(line >= 1 && column >= 1))?.message;

function outcomeOf(source) {
  const { verdict, detail, diagnostics } = compare(source);
  return { verdict, fault: brokenDiagnostic(diagnostics) ?? (verdict === 'different' ? detail : undefined) };
}

/** Removes runs of tokens for as long as `faultIn` still finds a fault. */
export function shrink(source, faultIn) {
  let tokens = splitTokens(source);
  for (const size of [32, 16, 8, 6, 5, 4, 3, 2, 1, 4, 3, 2, 1]) {
    for (let at = 0; at < tokens.length;) {
      const fewer = tokens.toSpliced(at, size);
      if (faultIn(fewer.join(''))) tokens = fewer;
      else at += Math.ceil(size / 8);
    }
  }
  return { source: tokens.join(''), fault: faultIn(tokens.join('')) };
}

/** Tries `cases` programs, mutated from the files in `folders` or generated, and calls `onFault` with each small failure. */
export function fuzz({ seed, cases, folders, onFault }) {
  const excerpts = folders.flatMap(sourceFilesIn).flatMap((file) => excerptsOf(readFileSync(file, 'utf8')));
  const random = createRandom(seed);
  const counts = { same: 0, corrected: 0, different: 0, skipped: 0 };
  for (let index = 0; index < cases; index++) {
    const start = index % 2 === 0 ? random.pick(excerpts) : generateProgram(random);
    const source = index % 4 === 1 ? start : mutate(start, random);
    const { verdict, fault } = outcomeOf(source);
    counts[fault ? 'different' : verdict]++;
    if (fault) onFault(shrink(source, (smaller) => outcomeOf(smaller).fault));
  }
  return counts;
}
