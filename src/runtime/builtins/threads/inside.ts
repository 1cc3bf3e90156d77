// What runs inside a thread. It gets there as text, so it may use nothing from outside its own function.
import type { Emitter, Events, Listener } from '../../std/emitter.js';

export interface Job {
  readonly source: string;
  readonly data: unknown;
  readonly directory: string;
  /** The code of an object with further core functions. It may use `require` and `caller`. */
  readonly more: string;
}

export type Report =
  | { kind: 'event'; events: Events; data: unknown[] }
  | { kind: 'stdout' | 'stderr'; chunk: string | Uint8Array }
  | { kind: 'returned' | 'finished'; value: unknown };

export async function runInsideThread(emitter: () => Emitter, library: Record<string, unknown>): Promise<void> {
  const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads');
  const { source, data, directory, more } = workerData as Job;
  const report = (message: Report): void => parentPort?.postMessage(message);

  // Output travels with the events, so it keeps its order and is not lost when the thread is stopped.
  for (const kind of ['stdout', 'stderr'] as const) {
    process[kind].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      report({ kind, chunk });
      const written = rest.at(-1);
      if (typeof written === 'function') process.nextTick(written);
      return true;
    };
  }

  // The port keeps the thread alive from the first `on`, and holds back events until then.
  const incoming = emitter();
  const channel = {
    on(events: Events, listener: Listener): void {
      incoming.on(events, listener);
      if (parentPort?.listenerCount('message') === 0) {
        parentPort.on('message', (message: [Events, ...unknown[]]) => incoming.emit(...message));
      }
    },
    off: (events: Events, listener?: Listener): void => void incoming.off(events, listener),
    emit: (events: Events, ...data: unknown[]): void => report({ kind: 'event', events, data }),
    finish: (value: unknown): void => report({ kind: 'finished', value }),
    exit: (code?: number): void => process.exit(code),
  };

  // What compiled code expects around it: CoffeeScript's helpers, and contexts, which a thread does not share.
  const generated: Record<string, unknown> = {
    hasProp: Object.prototype.hasOwnProperty,
    indexOf: Array.prototype.indexOf,
    slice: Array.prototype.slice,
    splice: Array.prototype.splice,
    modulo: (a: number, b: number) => ((+a % +b) + +b) % +b,
    boundMethodCheck: () => {},
    awaitable: (subject: unknown, ...args: unknown[]) => (typeof subject === 'function' ? subject(...args) : subject),
    rewContext: Object.create(null),
    rewNames: Object.create(null),
  };
  const load = process.getBuiltinModule('node:module').createRequire(`${directory}/`);
  const std = { ...library, ...new Function('require', 'caller', `return ${more};`)(load, { directory }) };
  const names: Record<string, unknown> = { ...std, std, require: load };
  for (const [name, stem] of source.matchAll(new RegExp(`\\b(${Object.keys(generated).join('|')})\\d*\\b`, 'g'))) {
    names[name] = generated[stem];
  }

  const self = { process: channel };
  const body = new Function(...Object.keys(names), `return (${source});`).apply(self, Object.values(names));
  const value: unknown = await body.call(self, data);
  try {
    report({ kind: 'returned', value });
  } catch {
    // A function's last expression is often not meant as a result, and may be one that cannot be copied.
  }
}
