import type * as Js from 'acorn';
import { innerContext, inTurn, raise, type Context, type Done, type Then, type Work } from '../context.js';
import { UNSET } from '../scope.js';
import { hoistedNames, namesIn } from '../syntax.js';
import { evaluateClass } from './classes.js';
import { evaluate } from './expressions.js';
import { createFunction } from './functions.js';
import { executeFor, executeForEach, executeWhile } from './loops.js';
import { assign } from './patterns.js';

/** Runs the body of a function or a file, in the scope that has been made for it. */
export function executeBody(body: Js.BlockStatement | Js.StaticBlock | Js.Program, context: Context): Work {
  const { bindings } = context.scope;
  for (const name of hoistedNames(body)) if (!bindings.has(name)) bindings.set(name, { value: undefined });
  declare(body.body, context);
  return executeAll(body.body, context, () => context.leave(undefined));
}

/** Makes the names that belong to a block. */
export function declare(statements: Js.AnyNode[], context: Context): void {
  const { scope, machine } = context;
  for (const node of statements) {
    if (node.type === 'VariableDeclaration' && node.kind !== 'var') {
      const traits = { isConstant: node.kind === 'const', isHidden: !machine.program.lines.has(node) };
      for (const name of namesIn(node)) scope.bindings.set(name, { value: UNSET, ...traits });
    } else if (node.type === 'ClassDeclaration' && node.id) {
      scope.bindings.set(node.id.name, { value: UNSET });
    } else if (node.type === 'FunctionDeclaration' && node.id) {
      const binding = scope.find(node.id.name);
      if (binding) binding.value = createFunction(node, context, { name: '' });
    }
  }
}

const executeAll = (statements: Js.AnyNode[], context: Context, done: Done): Work =>
  inTurn(statements, (statement, next) => execute(statement, context, next), done);

/** `labels` are those that stand before the statement. */
export const execute = (node: Js.AnyNode, around: Context, done: Done, labels: string[] = []): Work =>
  around.machine.reach(node, around, (context) => perform(node, context, done, labels));

function perform(node: Js.AnyNode, context: Context, done: Done, labels: string[]): Work {
  switch (node.type) {
    case 'ExpressionStatement':
      return evaluate(node.expression, context, done);
    case 'VariableDeclaration':
      return inTurn(node.declarations, (item, next) => initialize(item, node.kind, context, next), done);
    case 'ClassDeclaration':
      return evaluateClass(node, '', context, (made) => (node.id ? assign(node.id, made, context, done, true) : done));
    case 'BlockStatement': {
      if (!node.body.some(({ type }) => type.endsWith('Declaration'))) return executeAll(node.body, context, done);
      const inner = innerContext(context);
      declare(node.body, inner);
      return executeAll(node.body, inner, done);
    }
    case 'IfStatement':
      return evaluate(node.test, context, (test) => {
        const branch = test ? node.consequent : node.alternate;
        return branch ? execute(branch, context, done) : done;
      });
    case 'ReturnStatement': {
      const leave: Then = (value) => () => context.leave(value);
      return node.argument ? evaluate(node.argument, context, leave) : leave(undefined);
    }
    case 'ThrowStatement':
      return evaluate(node.argument, context, (error) => raise(error, context));
    case 'BreakStatement':
    case 'ContinueStatement':
      return context.jump?.(node.type, node.label?.name);
    case 'LabeledStatement': {
      const { name } = node.label;
      const jump: Context['jump'] = (kind, label) => (label === name ? done : context.jump?.(kind, label));
      return execute(node.body, { ...context, jump }, done, [...labels, name]);
    }
    case 'SwitchStatement':
      return evaluate(node.discriminant, context, (subject) => executeSwitch(node, subject, context, done));
    case 'TryStatement':
      return executeTry(node, context, done);
    case 'WhileStatement':
    case 'DoWhileStatement':
      return executeWhile(node, context, done, labels);
    case 'ForStatement':
      return executeFor(node, context, done, labels);
    case 'ForInStatement':
    case 'ForOfStatement':
      return executeForEach(node, context, done, labels);
    case 'DebuggerStatement':
    case 'EmptyStatement':
    case 'FunctionDeclaration':
      return done;
    default:
      return raise(new SyntaxError(`${node.type} cannot be stepped through`), context);
  }
}

function initialize({ id, init }: Js.VariableDeclarator, kind: string, context: Context, done: Done): Work {
  const store: Then = (value) => assign(id, value, context, done, true);
  if (init) return evaluate(init, context, store, id.type === 'Identifier' ? id.name : '');
  return kind === 'var' ? done : store(undefined);
}

function executeSwitch({ cases }: Js.SwitchStatement, subject: unknown, around: Context, done: Done): Work {
  const jump: Context['jump'] = (kind, label) =>
    kind === 'BreakStatement' && !label ? done : around.jump?.(kind, label);
  const context = { ...innerContext(around), jump };
  const statementsFrom = (index: number): Js.Statement[] => cases.slice(index).flatMap(({ consequent }) => consequent);
  declare(statementsFrom(0), context);
  const start = (index: number): Work => (index < 0 ? done : executeAll(statementsFrom(index), context, done));
  return inTurn(
    [...cases.entries()],
    ([index, { test }], next) =>
      test ? evaluate(test, context, (value) => (value === subject ? start(index) : next)) : next,
    () => start(cases.findIndex(({ test }) => !test)),
  );
}

/** A context in which `cleanUp` comes before every way out. */
export const guarded = (context: Context, cleanUp: (proceed: Done) => Work): Context => ({
  ...context,
  fail: (error) => cleanUp(() => context.fail(error)),
  leave: (value) => cleanUp(() => context.leave(value)),
  jump: (kind, label) => cleanUp(() => context.jump?.(kind, label)),
});

function executeTry({ block, handler, finalizer }: Js.TryStatement, around: Context, done: Done): Work {
  const cleanUp = (proceed: Done): Work => (finalizer ? execute(finalizer, around, proceed) : proceed);
  const context = guarded(around, cleanUp);
  const finish: Done = () => cleanUp(done);
  if (!handler) return execute(block, context, finish);
  const fail: Then = (error) => {
    const inner = innerContext(context);
    const { param, body } = handler;
    for (const name of namesIn(param ?? null)) inner.scope.bindings.set(name, { value: undefined });
    const handle: Done = () => execute(body, inner, finish);
    return param ? assign(param, error, inner, handle, true) : handle;
  };
  return execute(block, { ...context, fail }, finish);
}
