import type * as Js from 'acorn';
import { attempt, innerContext, inTurn, type Context, type Done, type Work } from '../context.js';
import { evaluate } from './expressions.js';
import { advance, close, open } from './iteration.js';
import { assign } from './patterns.js';
import { declare, execute, guarded } from './statements.js';

type Loop = Js.WhileStatement | Js.DoWhileStatement | Js.ForStatement | Js.ForInStatement | Js.ForOfStatement;

/** Runs the body once, and then comes back to the loop's line, which is a step even if the body is on it too. */
function turn(loop: Loop, context: Context, again: Done, stop: Done, labels: string[]): Work {
  const comeBack: Done = () => context.machine.reachAgain(loop, context, again);
  const jump: Context['jump'] = (kind, label) => {
    if (label && !labels.includes(label)) return context.jump?.(kind, label);
    return kind === 'BreakStatement' ? stop : comeBack;
  };
  return execute(loop.body, { ...context, jump }, comeBack);
}

export function executeWhile(
  loop: Js.WhileStatement | Js.DoWhileStatement,
  context: Context,
  done: Done,
  labels: string[],
): Work {
  const run: Done = () => turn(loop, context, test, done, labels);
  const test: Done = () => evaluate(loop.test, context, (holds) => (holds ? run : done));
  return loop.type === 'WhileStatement' ? test : run;
}

export function executeFor(loop: Js.ForStatement, around: Context, done: Done, labels: string[]): Work {
  const { init, test, update } = loop;
  const from = (context: Context): Work => {
    const again: Done = () => {
      const next = context.scope.bindings.size > 0 ? { ...context, scope: context.scope.copy() } : context;
      return update ? evaluate(update, next, () => from(next)) : from(next);
    };
    const run: Done = () => turn(loop, context, again, done, labels);
    return test ? evaluate(test, context, (holds) => (holds ? run : done)) : run;
  };
  const first = innerContext(around);
  if (!init) return from(first);
  declare([init], first);
  return (init.type === 'VariableDeclaration' ? execute : evaluate)(init, first, () => from(first));
}

export function executeForEach(
  loop: Js.ForInStatement | Js.ForOfStatement,
  context: Context,
  done: Done,
  labels: string[],
): Work {
  const { left } = loop;
  const visit = (value: unknown, around: Context, again: Done, stop: Done): Work => {
    const inner = innerContext(around);
    declare([left], inner);
    const declares = left.type === 'VariableDeclaration';
    const run: Done = () => turn(loop, inner, again, stop, labels);
    return assign(declares ? left.declarations[0].id : left, value, inner, run, declares);
  };
  return evaluate(loop.right, context, (subject) => {
    if (loop.type === 'ForInStatement') {
      const object = Object(subject) as object;
      return attempt(
        context,
        () => keysOf(object),
        (keys) => inTurn(keys, (key, next) => (key in object ? visit(key, context, next, done) : next), done),
      );
    }
    return open(subject, loop.await, context, (cursor) => {
      const finish = (proceed: Done): Work => close(cursor, context, proceed);
      const closing = guarded(context, finish);
      const next: Done = () =>
        advance(cursor, 'next', [], context, (step) =>
          step.done ? done : visit(step.value, closing, next, () => finish(done)),
        );
      return next;
    });
  });
}

function keysOf(object: object): string[] {
  const keys = [];
  for (const key in object) keys.push(key);
  return keys;
}
