import type * as Js from 'acorn';
import { attempt, raise, type Callable, type Context, type Then, type Work } from '../context.js';
import { evaluate, evaluateList } from './expressions.js';
import { createFunction } from './functions.js';
import { refer } from './references.js';

export function call(callee: unknown, self: unknown, values: unknown[], context: Context, then: Then): Work {
  const routine = context.machine.routines.get(callee as Callable);
  if (routine) return () => routine(self, values, context, then);
  return attempt(context, () => Reflect.apply(callee as Callable, self, values), then);
}

export function construct(callee: unknown, values: unknown[], newTarget: unknown, context: Context, then: Then): Work {
  const routine = context.machine.constructors.get(callee as Callable);
  if (routine) return () => routine(undefined, values, context, then, newTarget as Callable);
  return attempt(context, () => Reflect.construct(callee as Callable, values, newTarget as Callable), then);
}

export function evaluateCall(node: Js.CallExpression, around: Context, then: Then, skip: Work): Work {
  const { callee, optional } = node;
  const withArguments = (use: (values: unknown[], context: Context) => Work): Work =>
    evaluateList(node.arguments, around, (values) =>
      around.machine.reachCall(node, around, (context) => use(values, context)),
    );
  const callWith = (target: unknown, self: unknown): Work =>
    withArguments((values, context) =>
      typeof target === 'function' ? call(target, self, values, context, then) : refuse(callee, 'a function', context),
    );

  if (callee.type === 'Super')
    return withArguments((values, context) => context.receiver.callSuper?.(values, context, then));
  const inPlace = calledInPlace(callee);
  if (inPlace) {
    const target = createFunction(inPlace, around, { name: '', isInline: true });
    if (callee.type !== 'MemberExpression') return callWith(target, undefined);
    return callWith(Reflect.get(target, (callee.property as Js.Identifier).name), target);
  }
  return refer(
    callee,
    around,
    ({ self, get }) =>
      attempt(around, get, (target) =>
        optional && (target === undefined || target === null) ? skip : callWith(target, self),
      ),
    skip,
  );
}

/** The compiler wraps a statement in such a function to use it as a value. */
function calledInPlace(callee: Js.AnyNode): Js.FunctionExpression | Js.ArrowFunctionExpression | undefined {
  const isIndirect =
    callee.type === 'MemberExpression' &&
    !callee.computed &&
    ['call', 'apply'].includes((callee.property as Js.Identifier).name);
  const node = isIndirect ? callee.object : callee;
  return node.type === 'FunctionExpression' || node.type === 'ArrowFunctionExpression' ? node : undefined;
}

export const evaluateNew = ({ callee, arguments: list }: Js.NewExpression, context: Context, then: Then): Work =>
  evaluate(callee, context, (target) =>
    evaluateList(list, context, (values) =>
      typeof target === 'function'
        ? construct(target, values, target, context, then)
        : refuse(callee, 'a constructor', context),
    ),
  );

const refuse = ({ start, end }: Js.Node, wanted: string, context: Context): Work =>
  raise(new TypeError(`${context.machine.program.code.slice(start, end)} is not ${wanted}`), context);
