// Runs generated programs in the classic style and in the modern one, and compares all that they do.
import { compile } from '../../dist/index.js';
import { createRandom } from './random.js';
import { generateRunning } from './running.js';

const FUEL = 150;
const MOST_SPINS = 5000;
/** The head of a loop, as either style writes it. */
const LOOP = /^ *(?:for|while) .*\) ?\{(?= \w+\.push|$)/gm;

function describe(value, depth = 0) {
  if (value instanceof Error) return value.name;
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null)
    return `${typeof value} ${String(value)
      .slice(0, 40)
      .replace(/(?:function|class|\(.*=>).*/s, '')}`;
  if (depth > 2 || spies.has(value) || value === globalThis) return 'object';
  return `${Array.isArray(value) ? value.length : ''}{${Object.entries(value)
    .slice(0, 8)
    .map(([key, each]) => `${key}: ${describe(each, depth + 1)}`)}}`;
}

const spies = new WeakSet();

/** What a program logs, with each use of a property of `o`, and how it ends. */
export async function traceOf(code, ordinary) {
  const trace = [];
  const saved = [];
  let [fuel, spins, turns, result] = [FUEL, 0, 0, undefined];
  const tick = () => {
    if (--fuel < 0) throw new RangeError('out of fuel');
  };
  const attempt = (action) => {
    try {
      trace.push(describe(action()));
    } catch (error) {
      trace.push(`throws ${describe(error)}`);
    }
  };
  const note = (text) => void (ordinary || trace.push(text));
  const o = new Proxy(
    {
      p: { q: 1 },
      items: [1, 2],
      method() {
        return this === o;
      },
    },
    {
      get: (object, key) => (note(`get ${describe(key)}`), object[key]),
      set: (object, key, value) => (note(`set ${describe(key)}`), Reflect.set(object, key, value)),
    },
  );
  spies.add(o);
  const given = {
    o,
    tick,
    spin: () => {
      if (++spins > MOST_SPINS) throw new RangeError('endless');
    },
    fixed: [3, 0, 1],
    Base: class {},
    log: (...values) => (tick(), trace.push(values.map((each) => describe(each)).join()), values.at(-1)),
    small: (value) => (tick(), typeof value === 'number' && value >= 0 && value < 4 ? value : 2),
    list: () => (tick(), [fuel % 3, null, 's']),
    table: () => Object.assign(Object.create({ inherited: 1 }), { p: 0, q: fuel }),
    more: () => (tick(), ++turns % 3),
    later: (action) => (tick(), saved.push(action), 1),
    flush: () => saved.splice(0).forEach((action) => attempt(() => action(1))),
    done: (value) => (result = value),
  };
  // A name that the program reads and never assigns is one of these.
  const free = {
    a: 1,
    b: 0,
    c: null,
    x: [1, 2],
    i: 2,
    n: 2,
    items: [4],
    count: 3,
    values: 'v',
    f: () => 2,
    g: () => 3,
  };
  const all = {
    ...given,
    ...free,
    A: class {
      m() {}
    },
    B: class {
      m() {}
    },
  };
  const before = new Set(Object.keys(globalThis));
  const { toString } = Function.prototype;
  // A function's text is the one thing that must differ.
  Function.prototype.toString = () => 'function';
  try {
    new Function(...Object.keys(all), code.replace(LOOP, '$& spin();')).call({}, ...Object.values(all));
    trace.push(describe(await result));
  } catch (error) {
    trace.push(`throws ${describe(error)}`);
  }
  given.flush();
  Function.prototype.toString = toString;
  for (const name of Object.keys(globalThis)) if (!before.has(name)) delete globalThis[name];
  return spins > MOST_SPINS ? ['endless'] : trace;
}

/** Null if both styles refuse the source or it never ends, an empty string if they agree, and otherwise what differs. */
export async function compareStyles(source, { coffee = 2, compileWith = compile } = {}) {
  const options = { format: 'cjs', std: false, sourceMap: false, coffee };
  const [classic, modern] = ['classic', 'modern'].map((style) => compileWith(source, { ...options, style }));
  if (!classic.code && !modern.code) return null;
  if (!classic.code || !modern.code)
    return `only one style refuses it: ${(classic.code ? modern : classic).diagnostics.at(-1).message}`;
  return compareRuns(classic.code, modern.code, false);
}

export async function compareRuns(classic, modern, loose) {
  const expected = await traceOf(classic, loose);
  if (expected[0] === 'endless') return null;
  const found = await traceOf(modern, loose);
  const at = [...expected, ''].findIndex((line, index) => line !== (found[index] ?? ''));
  return at < 0 ? '' : `step ${at} is ${expected[at]} in the classic style, and ${found[at]} in the modern one`;
}

/** Takes out lines, with those that they hold, for as long as the styles still differ. */
async function shrink(source, options) {
  let lines = source.split('\n');
  const depthOf = (line) => line.search(/\S|$/);
  for (let index = lines.length - 1; index > 0; index--) {
    const past = lines.findIndex((line, at) => at > index && depthOf(line) <= depthOf(lines[index]));
    const fewer = lines.toSpliced(index, past < 0 ? Infinity : past - index);
    if (!/^\s*tick/.test(lines[index]) && (await compareStyles(fewer.join('\n'), options))) lines = fewer;
  }
  return lines.join('\n');
}

export async function fuzzStyles({ seed, cases, coffee, onFault }) {
  const random = createRandom(seed);
  const options = { coffee: coffee || 2 };
  const counts = { same: 0, refused: 0, different: 0 };
  while (counts.same + counts.different < cases) {
    const whole = generateRunning(random, options);
    const outcome = await compareStyles(whole, options);
    counts[outcome === null ? 'refused' : outcome ? 'different' : 'same']++;
    if (!outcome) continue;
    const source = await shrink(whole, options);
    onFault({ source, fault: await compareStyles(source, options) });
  }
  return counts;
}
