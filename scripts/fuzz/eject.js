// Ejects generated programs with the real command, and runs each beside its classic build.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile } from '../../dist/index.js';
import { createRandom } from './random.js';
import { generateRunning } from './running.js';
import { compareRuns } from './styles.js';

const REWC = fileURLToPath(new URL('../../bin/rewc.cjs', import.meta.url));
const BATCH = 500;

/** A comment at the end of every few lines, and above some. Gives the source and how many it has. */
function commented(source, { chance }) {
  let count = 0;
  const lines = source.split('\n').map((line) => {
    const above = chance(10) ? `${/^ */.exec(line)[0]}# note${count++}.\n` : '';
    return above + (chance(20) ? `${line} # note${count++}.` : line);
  });
  return { source: lines.join('\n'), count };
}

function ejectAll(sources, flags) {
  const cwd = mkdtempSync(join(tmpdir(), 'rewc-fuzz-'));
  try {
    mkdirSync(join(cwd, 'src'));
    // The runner finds a loop by its first line.
    writeFileSync(join(cwd, '.prettierrc'), '{"printWidth": 1000}');
    sources.forEach((source, index) => writeFileSync(join(cwd, `src/${index}.coffee`), source));
    spawnSync(process.execPath, [REWC, 'eject', 'src', '-o', 'out', '--no-std', '--format', 'cjs', ...flags], { cwd });
    const paths = sources.map((_, index) => join(cwd, `out/${index}.js`));
    return paths.map((path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export async function fuzzEject({ seed, cases, coffee, loose = false, onFault }) {
  const random = createRandom(seed);
  const options = { format: 'cjs', std: false, sourceMap: false, coffee: coffee || 2 };
  const counts = { same: 0, refused: 0, different: 0 };
  for (let done = 0; done < cases; done += BATCH) {
    const programs = [];
    while (programs.length < Math.min(BATCH, cases - done)) {
      const program = commented(generateRunning(random, { coffee: options.coffee, ordinary: loose }), random);
      const [classic, modern] = ['classic', 'modern'].map(
        (style) => compile(program.source, { ...options, style }).code,
      );
      if (classic && modern) programs.push({ ...program, classic });
      else counts.refused++;
    }
    const flags = ['--coffee', String(options.coffee), ...(loose ? ['--loose'] : [])];
    const ejected = ejectAll(
      programs.map(({ source }) => source),
      flags,
    );
    for (const [index, { source, classic, count }] of programs.entries()) {
      const code = ejected[index];
      const lost =
        code && Array.from({ length: count }, (_, each) => `note${each}.`).find((note) => !code.includes(note));
      const fault =
        code === undefined ? 'it is not ejected' : lost ? `${lost} is lost` : await compareRuns(classic, code, loose);
      counts[fault === null ? 'refused' : fault ? 'different' : 'same']++;
      if (fault) onFault({ source, fault });
    }
  }
  return counts;
}
