// The program's functions are real ones, which native code can call. The machine calls their routines instead.
import type * as Js from 'acorn';
import {
  innerContext,
  isObject,
  raise,
  type Callable,
  type Context,
  type Frame,
  type Receiver,
  type Routine,
  type Then,
  type Work,
} from '../context.js';
import { Scope } from '../scope.js';
import { asksForStrict, namesIn } from '../syntax.js';
import { createGenerator, runAsync } from './coroutines.js';
import { evaluate } from './expressions.js';
import { assignEach } from './patterns.js';
import { executeBody } from './statements.js';

/** Calls take no native stack, so an endless recursion would otherwise take all the memory. */
const DEEPEST = 10_000;

interface Traits {
  name: string;
  /** Of a method: the object that holds it. */
  home?: object;
  /** Whether it is called where it stands, and so belongs to its caller's frame. */
  isInline?: boolean;
}

export function createFunction(node: Js.Function, around: Context, traits: Traits): Callable {
  const { machine } = around;
  const isArrow = node.type === 'ArrowFunctionExpression';
  const isStrict = around.isStrict || asksForStrict(node.body);
  const ownName = node.type === 'FunctionExpression' ? node.id?.name : undefined;
  const context = { ...(ownName ? innerContext(around) : around), isStrict };
  const named = { ...traits, name: node.id?.name ?? traits.name };

  const routine: Routine = (given, values, caller, then, newTarget) => {
    const self = isStrict ? given : Object(given ?? globalThis);
    const receiver = isArrow ? context.receiver : { self, home: traits.home, newTarget };
    return invoke(node, context, named, receiver, values, caller, then);
  };
  const build: Routine = (_, values, caller, then, newTarget) => {
    const self = Object.create(newTarget?.prototype as object) as object;
    return routine(self, values, caller, (result) => then(isObject(result) ? result : self), newTarget);
  };

  const constructs = !isArrow && !traits.home && !node.async && !node.generator;
  const made: Callable = constructs
    ? function (...values) {
        return machine.enter(new.target ? build : routine, this, values, new.target as unknown as Callable);
      }
    : machine.expose(routine);
  machine.routines.set(made, routine);
  if (constructs) machine.constructors.set(made, build);
  if (ownName) context.scope.bindings.set(ownName, { value: made });
  if (node.async || node.generator) Object.setPrototypeOf(made, prototypeOf(node));
  return describe(made, named.name, node.params, machine.program.code.slice(node.start, node.end));
}

const prototypeOf = ({ async, generator }: Js.Function): object =>
  Object.getPrototypeOf(generator ? (async ? async function* () {} : function* () {}) : async () => {}) as object;

/** Gives a function the name, length and text that the engine would. */
export function describe<Made extends object>(made: Made, name: string, parameters: Js.Pattern[], text: string): Made {
  const optional = parameters.findIndex(({ type }) => type === 'AssignmentPattern' || type === 'RestElement');
  return Object.defineProperties(made, {
    name: { value: name },
    length: { value: optional < 0 ? parameters.length : optional },
    toString: { value: () => text, writable: true, configurable: true },
  });
}

export function invoke(
  node: Js.Function,
  closure: Context,
  { name, isInline }: Traits,
  receiver: Receiver,
  values: unknown[],
  caller: Context,
  then: Then,
): Work {
  if (caller.depth >= DEEPEST) return raise(new RangeError('Maximum call stack size exceeded'), caller);
  const { machine, isStrict } = closure;
  const hasFrame = !isInline && machine.program.lines.has(node);
  const frame: Frame = hasFrame
    ? { name: name || '(anonymous)', caller: caller.place, depth: caller.place.frame.depth + 1, lastLine: 0 }
    : caller.place.frame;
  const scope = new Scope(closure.scope, frame);
  const place = hasFrame ? { frame, line: machine.program.lines.get(node) ?? 0, scope, receiver } : caller.place;
  const context = {
    machine,
    scope,
    place,
    receiver,
    isStrict,
    depth: caller.depth + 1,
    coroutine: undefined,
    fail: caller.fail,
    leave: then,
    jump: undefined,
  };

  if (node.type !== 'ArrowFunctionExpression')
    scope.bindings.set('arguments', { value: Reflect.apply(argumentsOf, undefined, values), isHidden: true });
  for (const parameter of node.params.flatMap(namesIn)) scope.bindings.set(parameter, { value: undefined });

  const { body, params } = node;
  const run = (inner: Context): Work =>
    body.type === 'BlockStatement' ? executeBody(body, inner) : evaluate(body, inner, inner.leave);
  const bind = (inner: Context, done: () => Work): Work => assignEach(params, values, inner, done, true);
  if (node.generator) return bind(context, () => then(createGenerator(node.async, context, hasFrame, run)));
  if (node.async) return runAsync(context, then, (inner) => bind(inner, () => run(inner)));
  return bind(context, () => run(context));
}

function argumentsOf(): IArguments {
  // eslint-disable-next-line prefer-rest-params -- the program expects the real thing
  return arguments;
}
