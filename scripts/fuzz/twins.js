// Runs a generated program in the dialect, in each format, back end and style, against its twin in plain words.
import { compile } from '../../dist/index.js';
import { createRandom } from './random.js';
import { generateRunning } from './running.js';
import { traceOf } from './styles.js';

const WAYS = ['cjs', 'esm'].flatMap((format) =>
  [{ backend: 'coffeescript' }, { style: 'classic' }, { style: 'modern' }].map((way) => ({ format, ...way })),
);

/** How the two differ: '' if they do not, and null if the plain one has no meaning or no end. */
export async function compareTwins(plain, dialect) {
  for (const way of WAYS) {
    const options = { std: false, sourceMap: false, bare: true };
    const reference = compile(plain, { ...options, format: way.format }).code;
    const expected = reference && (await traceOf(reference));
    if (!expected || expected[0] === 'endless') return null;
    const { code, diagnostics } = compile(dialect, { ...options, ...way });
    const label = Object.values(way).join(', ');
    if (!code) return `${label}: refused: ${diagnostics.at(-1).message}`;
    const found = await traceOf(code);
    const at = [...expected, ''].findIndex((line, index) => line !== (found[index] ?? ''));
    if (at >= 0) return `${label}: step ${at} is ${found[at]}, and in the twin ${expected[at]}`;
  }
  return '';
}

export async function fuzzTwins({ seed, cases, onFault }) {
  const seeds = createRandom(seed);
  const counts = { same: 0, refused: 0, different: 0 };
  while (counts.same + counts.different < cases) {
    const own = seeds.below(2 ** 28);
    const [plain, source] = [false, true].map((dialect) => generateRunning(createRandom(own), { dialect }));
    const fault = await compareTwins(plain, source);
    counts[fault === null ? 'refused' : fault ? 'different' : 'same']++;
    if (fault) onFault({ source, fault });
  }
  return counts;
}
