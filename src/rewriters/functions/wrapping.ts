// A macro that wraps is applied at the declaration or at the first use, whichever comes first. `@{Memo}` over `fib` gives:
//
//   function fib(...args) { return forwardCall(applyToFib(), this, args, new.target); }
//   function applyToFib() {
//     if (!applyToFib.done) { applyToFib.done = true; fib = function (n) {...}; fib = keepName(Memo("fib", fib), "fib"); }
//     return fib;
//   }
//   applyToFib();
//
// Both are hoisted, and once the macro has run, a call of `fib` costs nothing extra.
import { pauseInAnnotation } from '../../diagnostics/catalog/functions.js';
import type { Span } from '../../source/source-file.js';
import * as build from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { coreOf, findNode } from '../../tree/queries.js';
import type { RewriteContext } from '../context.js';
import { redirectEarlyUses, type Applier } from './early-uses.js';
import type { HoistedMethod } from './methods.js';
import { annotatedFunction, capitalized, declareFunction, forEachBlock } from './statements.js';

const RUNTIME = 'syntax/macros';

export function applyWrappingMacros(context: RewriteContext, methods: Map<string, HoistedMethod>): void {
  forEachBlock(context.program.body, (block) => {
    const appliers = new Map<Tree.Node, NamedApplier>();
    for (const [place, node] of block.body.entries()) {
      if (node.type !== 'Annotated') continue;
      refusePauses(node, context);
      if (coreOf(node).type !== 'Assign') appliers.set(node, applierOf(node, place, context));
    }
    if (appliers.size > 0) redirectEarlyUses(block, [...appliers.values()], context);
    block.body = block.body.flatMap((node) => {
      if (node.type !== 'Annotated') return node;
      const { name } = annotatedFunction(node);
      return wrap(node, methods.get(name)?.name ?? name, appliers.get(node), context);
    });
  });
}

interface NamedApplier extends Applier {
  applierName: string;
}

function applierOf(node: Tree.Annotated, place: number, context: RewriteContext): NamedApplier {
  const { name, literal } = annotatedFunction(node);
  const applierName = context.freshName(`applyTo${capitalized(name)}`);
  const needsThis =
    findNode(
      build.array([literal, node.macro, ...node.args], node),
      ({ type }) => type === 'This',
      (inner) => inner.type !== 'Function' || inner.bound,
    ) !== undefined;
  const apply = (span: Span): Tree.Expression => {
    const target = build.identifier(applierName, span);
    return needsThis
      ? build.call(build.member(target, 'call', span), [{ type: 'This', start: span.start, end: span.end }], span)
      : build.call(target, [], span);
  };
  return { name, place, applierName, apply };
}

function refusePauses({ macro, args }: Tree.Annotated, { compilation }: RewriteContext): void {
  const pauses = (node: Tree.Node): boolean =>
    node.type === 'Yield' || node.type === 'Return' || (node.type === 'Unary' && node.operator === 'await');
  const found = findNode(build.array([macro, ...args], macro), pauses, ({ type }) => type !== 'Function');
  if (found)
    compilation.reporter.report(pauseInAnnotation(found.type === 'Unary' ? 'await' : found.type.toLowerCase()), found);
}

/** `label` is the name that the macro is told. An assignment is not hoisted, and so has no applier. */
function wrap(
  node: Tree.Annotated,
  label: string,
  applier: NamedApplier | undefined,
  context: RewriteContext,
): Tree.Expression[] {
  const { macro, args } = node;
  const { name, literal } = annotatedFunction(node);
  const named = (value: Tree.Expression): Tree.Expression =>
    build.call(context.runtime(RUNTIME, 'keepName', macro), [value, build.string(label, macro)], macro);
  const callee = macro.type === 'Identifier' || macro.type === 'Chain' ? macro : build.parens([macro], macro);
  const resultFor = (original: Tree.Expression): Tree.Expression =>
    named(build.call(callee, [build.string(label, macro), original, ...args], macro));

  const core = coreOf(node);
  if (!applier) {
    if (core.type === 'Assign') core.value = resultFor(named(literal));
    return [node.statement];
  }

  const use = (): Tree.Identifier => build.identifier(name, core);
  const steps = [build.assign(use(), literal, core), build.assign(use(), resultFor(use()), macro)];
  const { applierName, apply } = applier;
  return [
    forwarder(use(), apply(node), node, context),
    declareFunction(build.identifier(applierName, macro), [], [once(applierName, steps, macro), use()], macro),
    apply(macro),
    ...exportOf(node.statement, use(), context),
  ];
}

function forwarder(
  name: Tree.Identifier,
  target: Tree.Expression,
  span: Span,
  context: RewriteContext,
): Tree.Expression {
  const { start, end } = span;
  const rest = context.freshName('args');
  const passed: Tree.Expression[] = [
    target,
    { type: 'This', start, end },
    build.identifier(rest, span),
    { type: 'Meta', start, end, name: 'new.target' },
  ];
  const forward = build.call(context.runtime(RUNTIME, 'forwardCall', span), passed, span);
  return declareFunction(name, [{ ...build.parameter(build.identifier(rest, span)), rest: true }], [forward], span);
}

/** The flag is on the function, since no variable has its value yet when an earlier line calls. */
function once(applier: string, steps: Tree.Expression[], span: Span): Tree.If {
  const { start, end } = span;
  const flag = (): Tree.Expression => build.member(build.identifier(applier, span), 'done', span);
  const body = build.block([build.assign(flag(), build.constant('true', span), span), ...steps], span);
  return {
    type: 'If',
    start,
    end,
    branches: [{ type: 'Branch', start, end, test: flag(), negated: true, body }],
    otherwise: null,
  };
}

/** The export comes after the macro has run, so that importers get its result in every format. */
function exportOf(statement: Tree.Expression, local: Tree.Identifier, { program }: RewriteContext): Tree.Expression[] {
  const { start, end } = local;
  if (statement.type === 'FunctionDeclaration') return [];
  if (statement.type === 'Chain')
    return [build.call(statement.head, [build.string(local.name, local), local], statement)];
  const exported = statement.type === 'ExportDefault' ? 'default' : local.name;
  program.features.add('ExportList');
  const specifiers: Tree.ExportSpecifier[] = [{ type: 'ExportSpecifier', start, end, local, exported }];
  return [{ type: 'ExportList', start, end, specifiers, source: null, attributes: null }];
}
