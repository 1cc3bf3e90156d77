// Async functions and generators, which keep a continuation while they are suspended.
import type * as Js from 'acorn';
import { raise, type Context, type Done, type Resumption, type Routine, type Then, type Work } from '../context.js';
import { evaluate } from './expressions.js';
import { advance, close, open } from './iteration.js';

type Body = (context: Context) => Work;

export function awaitValue(value: unknown, context: Context, then: Then): Work {
  const { machine } = context;
  const promise = Promise.resolve(value);
  promise.then(
    (result) => machine.schedule(() => then(result)),
    (error: unknown) => machine.schedule(() => raise(error, context)),
  );
  machine.tasks.waitFor(promise);
  return context.coroutine?.suspend;
}

export function runAsync(context: Context, then: Then, body: Body): Work {
  const { promise, resolve, reject } = context.machine.tasks.promise();
  let hasReturned = false;
  const suspend: Done = () => (hasReturned ? undefined : ((hasReturned = true), then(promise)));
  return body({
    ...context,
    coroutine: { isAsync: true, suspend },
    leave: (value) => (resolve(value), suspend),
    fail: (error) => (reject(error), suspend),
  });
}

const inherited = (generator: { prototype: unknown }): object => Object.getPrototypeOf(generator.prototype) as object;
const GENERATOR = inherited(function* () {});
const ASYNC_GENERATOR = inherited(async function* () {});

/** A call of `next`, `throw` or `return`. */
interface Request {
  how: Resumption;
  value: unknown;
  caller: Context;
  answer: Then;
  fail: Then;
}

export function createGenerator(isAsync: boolean, context: Context, hasFrame: boolean, body: Body): object {
  const { machine, place } = context;
  /** The first is being served. Only an async generator has more. */
  const requests: Request[] = [];
  let backToCaller: Work;
  const suspend: Done = () => {
    const work = backToCaller;
    backToCaller = undefined;
    return work;
  };

  const ended = (how: Resumption, value: unknown): Work =>
    how === 'throw' ? fail(value) : leave(how === 'return' ? value : undefined);
  const reply = (next: typeof ended, use: (request: Request) => Work): Work => {
    resume = next;
    const request = requests.shift();
    const work = request && use(request);
    return isAsync && requests.length > 0 ? serve : work;
  };
  const leave: Then = (value) => reply(ended, ({ answer }) => answer({ value, done: true }));
  const fail: Then = (error) => reply(ended, (request) => request.fail(error));
  const coroutine: Context['coroutine'] = {
    isAsync,
    suspend,
    yield: (value, next) => reply(next, ({ answer }) => answer({ value, done: false })),
  };
  const running: Context = { ...context, coroutine, fail, leave };
  const inner: Context = isAsync ? { ...running, leave: (value) => awaitValue(value, running, leave) } : running;
  let resume: typeof ended = (how, value) => (how === 'next' ? body(inner) : ended(how, value));

  function serve(): Work {
    const [{ how, value, caller }] = requests;
    if (hasFrame) Object.assign(place.frame, { caller: caller.place, depth: caller.place.frame.depth + 1 });
    return resume(how, value);
  }
  const method =
    (how: Resumption): Routine =>
    (_, [value], caller, then) => {
      if (!isAsync) {
        if (requests.length > 0) return raise(new TypeError('Generator is already running'), caller);
        requests.push({ how, value, caller, answer: (result) => () => then(result), fail: caller.fail });
        return serve;
      }
      const { promise, resolve, reject } = machine.tasks.promise();
      const answer: Then = (result) => (resolve(result), suspend);
      if (requests.push({ how, value, caller, answer, fail: (error) => (reject(error), suspend) }) > 1)
        return then(promise);
      backToCaller = () => then(promise);
      return serve;
    };
  const methods = (['next', 'throw', 'return'] as const).map((how) => [
    how,
    { value: machine.expose(method(how)), writable: true, configurable: true },
  ]);
  return Object.create(isAsync ? ASYNC_GENERATOR : GENERATOR, Object.fromEntries(methods)) as object;
}

export function evaluateYield({ argument, delegate }: Js.YieldExpression, context: Context, then: Then): Work {
  const { coroutine } = context;
  const resume = (how: Resumption, value: unknown): Work =>
    how === 'next' ? then(value) : how === 'throw' ? raise(value, context) : context.leave(value);
  const give: Then = (value) => coroutine?.yield?.(value, resume);
  if (!argument) return give(undefined);
  return evaluate(argument, context, (value) => {
    if (delegate) return yieldAll(value, context, then);
    return coroutine?.isAsync ? awaitValue(value, context, give) : give(value);
  });
}

const yieldAll = (iterable: unknown, context: Context, then: Then): Work =>
  open(iterable, context.coroutine?.isAsync ?? false, context, (cursor) => {
    const forward = (how: Resumption, sent: unknown): Work => {
      if (how === 'return' && !cursor.iterator.return) return context.leave(sent);
      if (how === 'throw' && !cursor.iterator.throw)
        return close(cursor, context, () => raise(new TypeError("The iterator has no 'throw' method"), context));
      return advance(cursor, how, [sent], context, ({ done, value }) => {
        if (!done) return context.coroutine?.yield?.(value, forward);
        return how === 'return' ? context.leave(value) : then(value);
      });
    };
    return forward('next', undefined);
  });
