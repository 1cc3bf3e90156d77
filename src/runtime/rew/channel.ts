import { sleep } from '../std/timers.js';
import { packageOf } from './package.js';

type Callback = (...data: unknown[]) => unknown;
type Timer = ReturnType<typeof setTimeout>;

function expectFunction(callback: unknown, user: string): Callback {
  if (typeof callback !== 'function') throw new TypeError(`\`${user}\` needs a function as its second argument.`);
  return callback as Callback;
}

/** Calls `poll` again and again, with a pause after each call has settled. With none, it keeps the process alive. */
function repeat(first?: number | Callback, second?: Callback) {
  const pause = typeof first === 'function' ? 1 : (first ?? 1);
  let poll = typeof first === 'function' ? first : second;
  let timer: Timer | undefined;

  async function turn(): Promise<void> {
    const own = timer;
    await poll?.call(loop);
    // The call may have stopped the loop, or stopped it and started it again.
    if (timer === own) timer = setTimeout(turn, pause);
  }
  const loop = {
    start() {
      timer ??= setTimeout(turn, 1);
      return loop;
    },
    stop() {
      clearTimeout(timer);
      timer = undefined;
      return loop;
    },
    setpoll(next: Callback) {
      poll = next;
      return loop;
    },
  };
  return loop.start();
}

function emitter() {
  // The list is replaced, never changed, so a listener may add or remove others while it is being called.
  let listeners: readonly { event: unknown; listener: Callback }[] = [];
  const self = {
    on(events: unknown, listener: Callback) {
      expectFunction(listener, 'on');
      listeners = [...listeners, ...[events].flat().map((event) => ({ event, listener }))];
      return self;
    },
    off(events: unknown, listener?: Callback) {
      const named = [events].flat();
      listeners = listeners.filter(
        (entry) => !named.includes(entry.event) || (listener && entry.listener !== listener),
      );
      return self;
    },
    emit(events: unknown, ...data: unknown[]): unknown[] {
      const named = [events].flat();
      return listeners
        .filter(({ event }) => named.includes(event))
        .map(({ listener }) => listener.apply(self, data))
        .filter(Boolean);
    },
  };
  return self;
}

export const channel = packageOf({
  timeout: (milliseconds: number, callback: Callback) => setTimeout(expectFunction(callback, 'timeout'), milliseconds),
  interval: (milliseconds: number, callback: Callback) =>
    setInterval(expectFunction(callback, 'interval'), milliseconds),
  timeoutClear: (timer: Timer) => clearTimeout(timer),
  intervalClear: (timer: Timer) => clearInterval(timer),
  sleep,
  new: repeat,
  emitter,
});
