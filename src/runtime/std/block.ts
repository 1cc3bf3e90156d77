// Blocking on a promise. Node's modules are fetched on use, so that `future` also loads in a browser.

interface Deasync {
  loopWhile(condition: () => boolean): void;
}

const USE_AWAIT = 'Make the enclosing function async, for example by writing `await` in place of `wait`';

function loadDeasync(directory: string | undefined): Deasync {
  const host = globalThis.process as NodeJS.Process | undefined;
  if (host?.getBuiltinModule) {
    const { dirname, join, resolve } = host.getBuiltinModule('node:path');
    const from = directory ?? (host.argv[1] ? dirname(host.argv[1]) : '.');
    const load = host.getBuiltinModule('node:module').createRequire(join(resolve(from), 'index.js'));
    try {
      return load('deasync') as Deasync;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new Error(`\`wait\` cannot block here. ${USE_AWAIT}, or add deasync to the project: npm install deasync`);
}

/** Runs the event loop until `promise` settles. deasync is looked for from `directory`, or else from the entry. */
export function block<T>(promise: PromiseLike<T>, directory?: string): T {
  const deasync = loadDeasync(directory);
  let outcome: { value: T } | { error: unknown } | undefined;
  promise.then(
    (value) => (outcome = { value }),
    (error: unknown) => (outcome = { error }),
  );

  // V8 runs no promise job inside another. If the first turn runs none, none will ever run, and the loop would hang.
  let jobsRun = false;
  let turns = 0;
  queueMicrotask(() => (jobsRun = true));
  deasync.loopWhile(() => !outcome && (jobsRun || turns++ === 0));

  if (!outcome) {
    throw new Error(
      '`wait` cannot block in code that runs after an `await`, in a promise callback or while an ES module loads, ' +
        `not even with deasync. ${USE_AWAIT}, or call it from a timer or an event.`,
    );
  }
  if ('error' in outcome) throw outcome.error;
  return outcome.value;
}
