// The timers and promises that a program waits for. Their callbacks wait in turn while it is paused.
import type { Work } from './context.js';
import type { Machine } from './machine.js';

export interface Deferred {
  promise: Promise<unknown>;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

export interface Timer {
  work: Work;
  repeats: boolean;
  cancel(): void;
}

export class Tasks {
  /** By what the host gave for each. */
  private readonly timers = new Map<unknown, Timer>();
  private readonly due = new Set<unknown>();
  private waits = 0;

  constructor(private readonly machine: Machine) {}

  get arePending(): boolean {
    return this.waits > 0 || this.timers.size > 0;
  }

  /** Keeps the program from finishing before the promise settles. */
  waitFor(promise: Promise<unknown>): void {
    this.waits++;
    const settle = (): void => {
      if (--this.waits === 0) this.onIdle();
    };
    promise.then(settle, settle);
  }

  promise(): Deferred {
    let resolvers!: Omit<Deferred, 'promise'>;
    const promise = new Promise((resolve, reject) => (resolvers = { resolve, reject }));
    return { promise: this.watch(promise), ...resolvers };
  }

  /** Makes a rejection that nothing handles the program's error, where it would have been the host's. */
  watch(promise: Promise<unknown>): Promise<unknown> {
    let isHandled = false;
    promise.catch((error: unknown) => {
      const place = this.machine.placeOf(error);
      const work: Work = () => void (isHandled || this.machine.fail(error, place));
      const handle = setTimeout(() => this.fire(handle));
      this.addTimer(handle, { work, repeats: false, cancel: () => clearTimeout(handle) });
    });
    // Every way to handle a promise, native `await` too, begins by reading this.
    return Object.defineProperty(promise, 'constructor', {
      get: () => ((isHandled = true), Promise),
      configurable: true,
    });
  }

  addTimer(handle: unknown, timer: Timer): void {
    this.timers.set(handle, timer);
  }

  removeTimer(handle: unknown): void {
    this.timers.delete(handle);
    this.due.delete(handle);
  }

  fire(handle: unknown): void {
    if (this.timers.has(handle)) this.due.add(handle);
    this.runDue();
  }

  /** Goes on only after the promises that are ready have had their turn. */
  onIdle(): void {
    if (this.due.size > 0 || !this.arePending) setTimeout(() => this.runDue());
  }

  cancel(): void {
    for (const { cancel } of this.timers.values()) cancel();
    this.timers.clear();
    this.due.clear();
  }

  private runDue(): void {
    if (!this.machine.isIdle) return;
    const [handle] = this.due;
    const timer = this.timers.get(handle);
    if (!timer) return this.machine.checkForEnd();
    this.due.delete(handle);
    if (!timer.repeats) this.timers.delete(handle);
    this.machine.schedule(timer.work);
  }
}
