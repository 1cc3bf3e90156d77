import { setMain } from './entry.js';
import { put, type Names } from './record.js';
import type { StdParts } from './std.js';

type Main = (argv: string[]) => unknown;
type Prepare = (merge: (more: object) => void) => unknown;

interface MainClass {
  main: Main;
  prepare?: Prepare;
  prototype?: { prepare?: Prepare };
}

/** The function that runs what `std::Main` was given. A class sees `library` on `this`, under its own members. */
function mainFunctionOf(given: unknown, library: Names): Main {
  const subject = given as MainClass;
  if (typeof subject?.main !== 'function') {
    if (typeof given === 'function' && !/^class\b/.test(String(given))) return given as Main;
    throw new TypeError('std::Main takes a function, or a class with a static `main`');
  }
  for (const [name, value] of Object.entries(library)) {
    if (!(name in subject)) Object.defineProperty(subject, name, { value, writable: true, configurable: true });
  }
  const merge = (more: object): void => Object.entries(more).forEach(([name, value]) => put(subject, name, value));
  let prepare = subject.prepare ?? subject.prototype?.prepare;
  return function main(argv) {
    const prepared = prepare?.call(subject, merge);
    prepare = undefined;
    return prepared instanceof Promise ? prepared.then(() => subject.main(argv)) : subject.main(argv);
  };
}

export const mainMember =
  ({ record, library, values }: StdParts) =>
  (given: unknown): unknown => {
    const main = mainFunctionOf(given, { ...values, ...library });
    setMain(record, main);
    return ['main', main];
  };
