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

/** The core functions that a thread has. They travel as text, so none may use a name from outside itself. */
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
    worker.on('error', reject);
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
    on: (events, listener) => void incoming.on(events, listener),
    off: (events, listener) => void incoming.off(events, listener),
    emit: (...message) => worker.postMessage(message),
    get: () => result,
    stop,
  };
}

export function threadsFor({ directory }: Caller): { thread(body: unknown): Thread } {
  return {
    thread(body) {
      if (typeof body !== 'function') throw new TypeError('`thread` needs the function to run.');
      const workers = new Set<Worker>();
      return {
        start: (data) => start({ source: String(body), data, directory }, workers),
        stopAll: () => workers.forEach((worker) => void worker.terminate()),
      };
    },
  };
}
