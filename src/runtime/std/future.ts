import { block } from './block.js';

type Settle = (value?: unknown) => void;
type Handler = (value: unknown) => unknown;

/** A promise that can be settled from outside. In a chain, `resolve` and `reject` settle the first future. */
export interface Future extends Pick<Promise<unknown>, 'then'> {
  pipe(callback: Handler): Future;
  catch(callback: Handler): Future;
  last(callback: () => unknown): Future;
  finally(callback: () => unknown): Future;
  resolve: Settle;
  reject: Settle;
  wait(): Promise<unknown>;
  sync(change?: (promise: Promise<unknown>) => unknown): unknown;
}

function futureOf(promise: Promise<unknown>, resolve: Settle, reject: Settle): Future {
  const chain = (next: Promise<unknown>): Future => futureOf(next, resolve, reject);
  const last = (callback: () => unknown): Future => chain(promise.finally(callback));
  return {
    then: promise.then.bind(promise),
    pipe: (callback) => chain(promise.then(callback)),
    catch: (callback) => chain(promise.catch(callback)),
    last,
    finally: last,
    resolve,
    reject,
    wait: () => promise,
    sync: (change) => block(change ? Promise.resolve(change(promise)) : promise),
  };
}

/** With a `timeout`, a future that is still open after that many milliseconds resolves to `fallback`. */
export function future(
  start?: (resolve: Settle, reject: Settle) => unknown,
  timeout = 0,
  fallback: unknown = null,
): Future {
  let settlers: [Settle, Settle] = [() => {}, () => {}];
  const promise = new Promise((resolve, reject) => (settlers = [resolve, reject]));
  const [resolve, reject] = settlers;
  try {
    const started = start?.(resolve, reject);
    if (started instanceof Promise) started.catch(reject);
  } catch (error) {
    reject(error);
  }
  if (!(timeout > 0)) return futureOf(promise, resolve, reject);

  let timer: ReturnType<typeof setTimeout>;
  const deadline = new Promise((expire) => (timer = setTimeout(expire, timeout, fallback)));
  const timed = Promise.race([promise, deadline]).finally(() => clearTimeout(timer));
  return futureOf(timed, resolve, reject);
}

future.promise = (promise: PromiseLike<unknown>, timeout?: number, fallback?: unknown): Future =>
  future((resolve, reject) => promise.then(resolve, reject), timeout, fallback);
