import { readFileSync } from 'node:fs';
import { compare, compareBackends } from '../differential/compare.js';
import { sourceFilesIn } from '../differential/corpus.js';
import { compareVersionOne } from '../differential/version-one.js';
import { shortChains } from './chains.js';
import { generateConstructs } from './constructs.js';
import { generateProgram } from './generate.js';
import { excerptsOf, mutate, splitTokens } from './mutate.js';
import { createRandom } from './random.js';

const INTERNAL_ERROR = 'RW254';

/** The message of a diagnostic that shows a crash, or that has no place. */
export const brokenDiagnostic = (diagnostics) =>
  diagnostics.find(({ code, line, column }) => code === INTERNAL_ERROR || !(line >= 1 && column >= 1))?.message;

function outcomeOf(source, compareWith) {
  const { verdict, detail, diagnostics } = compareWith(source);
  return {
    verdict,
    fault: brokenDiagnostic(diagnostics) ?? (['different', 'corrected'].includes(verdict) ? detail : undefined),
  };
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

/** Yields programs that are mutated from the files in `folders`, or generated. */
function* programs(random, folders) {
  const excerpts = folders.flatMap(sourceFilesIn).flatMap((file) => excerptsOf(readFileSync(file, 'utf8')));
  for (let index = 0; ; index++) {
    const start = index % 2 === 0 ? random.pick(excerpts) : generateProgram(random);
    yield index % 4 === 1 ? start : mutate(start, random);
  }
}

function tryPrograms(next, compareWith, isDone, onFault) {
  const counts = { same: 0, different: 0 };
  for (let index = 0; !isDone(index, counts); index++) {
    const source = next(index);
    const { verdict, fault } = outcomeOf(source, compareWith);
    const shrunk = fault && shrink(source, (smaller) => outcomeOf(smaller, compareWith).fault);
    // A long program may hold a corrected construct and differ for another reason, so only the shrunk one counts.
    const correction = shrunk && compareWith(shrunk.source).correction;
    const key = correction ? `corrected: ${correction}` : fault ? 'different' : verdict;
    counts[key] = (counts[key] ?? 0) + 1;
    if (key === 'different') onFault(shrunk);
  }
  return counts;
}

/** Tries `cases` programs on rewc and on coffee, and calls `onFault` with each small failure. */
export function fuzz({ seed, cases, folders, onFault, coffee, std }) {
  const sources = programs(createRandom(seed), folders);
  return tryPrograms(
    () => sources.next().value,
    coffee === 1 ? compareVersionOne : (source) => compare(source, undefined, { std }),
    (index) => index === cases,
    onFault,
  );
}

/** The same on rewc's two back ends. A program that both refuse does not count among the `cases`. */
export function fuzzBackends({ seed, cases, folders, onFault }) {
  const random = createRandom(seed);
  const sources = programs(random, folders);
  const next = (index) => (index % 2 === 0 ? generateConstructs(random) : sources.next().value);
  return tryPrograms(next, compareBackends, (_, { same, different }) => same + different === cases, onFault);
}

/** The same on every chain of up to `length` links. */
export function tryChains({ length, onFault }) {
  const sources = [...shortChains(length)];
  return tryPrograms(
    (index) => sources[index],
    compareBackends,
    (index) => index === sources.length,
    onFault,
  );
}
