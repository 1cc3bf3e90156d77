import { Worker } from 'node:worker_threads';
import type { Caller } from '../std/caller.js';
import { cenum, map } from '../std/collections.js';
import { bool, float, int, num, str } from '../std/convert.js';
import { emitter, type Events, type Listener } from '../std/emitter.js';
import { compose, curry } from '../std/functions.js';
import { json, jsons } from '../std/json.js';
import { print, printf } from '../std/print.js';
import { pickRandom, randFrom } from '../std/random.js';
import { sleep } from '../std/timers.js';
import { type Job, type Report, runInsideThread } from './threads/inside.js';

export interface RunningThread {
  on(events: Events, listener: Listener): void;
  off(events: Events, listener?: Listener): void;
  emit(events: Events, ...data: unknown[]): void;
  /** What the thread passed to `finish`, or else what its function returned. */
  get(): Promise<unknown>;
  stop(): void;
}

export interface Thread {
  start(data?: unknown): RunningThread;
  stopAll(): void;
}

/** The core functions that every thread has. They travel as text, so none may use a name from outside itself. */
const LIBRARY = {
  print,
  printf,
  sleep,
  json,
  jsons,
  emitter,
  compose,
  curry,
  map,
  cenum,
  int,
  float,
  num,
  str,
  bool,
  randFrom,
  pickRandom,
};

function start(job: Job, workers: Set<Worker>): RunningThread {
  const library = Object.entries(LIBRARY).map(([name, fn]) => `${name}: ${fn}`);
  const worker = new Worker(`(${runInsideThread})(${emitter}, { ${library.join()} })`, { eval: true, workerData: job });
  workers.add(worker);
  const incoming = emitter();
  const stop = (): void => void worker.terminate();

  const result = new Promise((resolve, reject) => {
    let returned: unknown;
    worker.on('error', (error) => {
      incoming.emit('error', error);
      reject(error);
    });
    worker.on('exit', () => {
      workers.delete(worker);
      resolve(returned);
    });
    worker.on('message', (report: Report) => {
      if (report.kind === 'event') incoming.emit(report.events, ...report.data);
      else if ('chunk' in report) process[report.kind].write(report.chunk);
      else if (report.kind === 'returned') returned = report.value;
      else {
        resolve(report.value);
        stop();
      }
    });
  });

  return {
    on(events, listener) {
      incoming.on(events, listener);
      // A listener has handled the error, which must then not end the program.
      if ([events].flat().includes('error')) result.catch(() => {});
    },
    off: (events, listener) => void incoming.off(events, listener),
    emit: (...message) => worker.postMessage(message),
    get: () => result,
    stop,
  };
}

/** `more` is the code of an object with further core functions, which the compiler has seen the module name. */
export function threadsFor({ directory }: Caller, more = '{}'): { thread(body: unknown): Thread } {
  return {
    thread(body) {
      if (typeof body !== 'function') throw new TypeError('`thread` needs the function to run.');
      const workers = new Set<Worker>();
      return {
        start: (data) => start({ source: String(body), data, directory, more }, workers),
        stopAll: () => workers.forEach((worker) => void worker.terminate()),
      };
    },
  };
}
