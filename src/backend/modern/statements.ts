// Statements. One that gives a value hands its destination to its branches, so it needs no wrapper.
import * as build from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { namesBoundBy } from '../../tree/patterns.js';
import { mapChildren } from '../../tree/walk.js';
import { withoutParens } from '../common/shapes.js';
import { holds, suspends } from '../common/wrappers.js';
import { exitOf, needsStatement } from '../emitter/flow.js';
import { ifThen } from '../emitter/soaks.js';
import { lowerAssignment } from './assignments.js';
import { inlineClass } from './classes.js';
import { asConditional, asLoop, lowerExpression, lowerFunction } from './expressions.js';
import { lowerLoop } from './loops.js';
import { DROPPED, TAIL, type Destination, type Lowering } from './lowering.js';
import { endsOpen, hasOpenCase, leadOf, minds, readsTwice } from './queries.js';

type Statements = Tree.Expression[];

export function lowerStatements(lowering: Lowering, body: Statements, destination: Destination, out: Statements): void {
  const last = body.length - 1;
  for (let index = 0; index <= last; index++)
    lowerStatement(lowering, body[index], index === last ? destination : DROPPED, out);
}

export function lowerBlock(lowering: Lowering, node: Tree.Block, destination: Destination): Tree.Block {
  const out: Statements = [];
  const { invented } = lowering.context;
  const { length } = invented;
  lowerStatements(lowering, node.body, destination, out);
  invented.length = length;
  // The emitter leaves out a last `return`, and a branch would be empty without this one.
  if (lowering.job.isDraft && destination.kind === 'tail' && isBareReturn(out)) out.push(build.block([], node));
  if (node.body.length === 0 && destination.kind === 'assigned') give(nothing(node), destination, out);
  return build.block(out, node);
}

const isBareReturn = ([first, second]: Statements): boolean => first?.type === 'Return' && !first.value && !second;

const nothing = (at: Tree.Node): Tree.Constant => build.constant('undefined', { start: at.end, end: at.end });

/** Hands on a value that has been lowered. */
export function give(value: Tree.Expression, destination: Destination, out: Statements): void {
  if (destination.kind === 'pushed') {
    const { list } = destination;
    const at = { start: value.start, end: value.start };
    out.push(build.call(build.member({ ...list, ...at }, 'push', at), [value], value));
  } else if (destination.kind === 'assigned') out.push(build.assign(destination.target, value, destination.target));
  // The parentheses keep it from becoming a declaration, which has no value.
  else if (destination.kind === 'tail' && (value.type === 'Assign' || value.type === 'Class'))
    out.push(build.parens([value], value));
  else out.push(value);
}

/** The same for a variable that the statement before has assigned, which need not be mentioned if it is dropped. */
export function giveAgain(name: Tree.Identifier, destination: Destination, out: Statements): void {
  if (destination.kind !== 'dropped') give({ ...name, ...build.GENERATED }, destination, out);
}

export function lowerStatement(
  lowering: Lowering,
  node: Tree.Expression,
  destination: Destination,
  out: Statements,
): void {
  switch (node.type) {
    case 'Assign':
      if (lowerAssignment(lowering, node, destination, out)) return;
      break;
    case 'If':
      if (destination.kind === 'assigned' && !needsStatement(node)) break;
      return lowerIf(lowering, node, destination, out);
    case 'Return':
      return lowerReturn(lowering, node, out);
    case 'For':
    case 'While':
      return lowerLoop(lowering, node, destination, out);
    case 'Switch':
      return lowerSwitch(lowering, node, destination, out);
    case 'Try':
      return void out.push(lowerTry(lowering, node, destination));
    case 'Block':
      if (node.body.length > 0) return lowerStatements(lowering, node.body, destination, out);
      return destination.kind === 'assigned' ? give(nothing(node), destination, out) : void out.push(node);
    case 'Throw':
    case 'Jump':
      return void out.push(mapChildren(node, (value) => lowerExpression(lowering, value)));
    case 'Parens':
      if (opens(lowering, node, destination)) return lowerStatement(lowering, withoutParens(node), destination, out);
      break;
    case 'Range': {
      const loop = asLoop(lowering, node);
      if (loop && destination.kind !== 'dropped') return lowerLoop(lowering, loop, destination, out);
      break;
    }
    case 'Binary':
      if (destination.kind !== 'dropped' || !guardsStatement(node)) break;
      return lowerIf(lowering, asGuard(node), DROPPED, out);
    case 'Class':
      if (inlineClass(lowering, node, destination, out)) return;
      break;
    case 'Declaration':
      return lowerDeclaration(lowering, node, destination, out);
    case 'FunctionDeclaration':
      out.push({ ...node, function: lowerFunction(lowering, node.function) });
      return giveAgain(node.name, destination, out);
    case 'ExportDeclaration':
      return lowerExport(lowering, node, out);
    case 'ExportDefault':
      if (node.value.type === 'FunctionDeclaration')
        return void out.push({
          ...node,
          value: { ...node.value, function: lowerFunction(lowering, node.value.function) },
        });
      if (node.value.type !== 'Class' || node.value.name?.type !== 'Identifier') break;
      lowerStatement(lowering, node.value, DROPPED, out);
      return void out.push({ ...node, value: { ...node.value.name, ...build.GENERATED } });
  }
  give(lowerExpression(lowering, node), destination, out);
}

/** Whether a value may be worked out by statements of the function that it stands in. */
export const canUnwrap = (node: Tree.Expression): boolean => !exitOf(node) && !minds(node);

/** Whether the parentheses around a statement can go. A branch that is not taken inside them still gives a value. */
function opens(lowering: Lowering, node: Tree.Parens, { kind }: Destination): boolean {
  const inner = withoutParens(node);
  if (inner === node) return false;
  if (kind === 'dropped' && lowering.isVersionOne) return true;
  if (kind === 'tail') return !exitOf(inner);
  if (kind === 'dropped' && !lowering.isLoose && readsTwice(inner)) return false;
  if (!needsStatement(inner)) return kind !== 'pushed' && inner.type !== 'Class';
  return canUnwrap(inner) && (kind !== 'pushed' || inner.type === 'For' || inner.type === 'While');
}

const guardsStatement = ({ operator, right }: Tree.Binary): boolean =>
  (operator === '&&' || operator === '||') && needsStatement(withoutParens(right)) && canUnwrap(withoutParens(right));

/** `a or throw b` as an `if`. */
function asGuard({ operator, left, right }: Tree.Binary): Tree.If {
  return ifThen(operator === '&&' ? left : build.unary('!', build.parens([left], left), left), [right]);
}

function lowerIf(lowering: Lowering, node: Tree.If, destination: Destination, out: Statements): void {
  const branches = node.branches.map((branch, index) => {
    const lead = index === 0 ? leadOf(branch.test) : undefined;
    if (lead) lowerStatement(lowering, { ...lead, start: branch.start }, DROPPED, out);
    const test = lowerExpression(lowering, lead ? replaced(branch.test, lead) : branch.test);
    return { ...branch, test, body: lowerBlock(lowering, branch.body, destination) };
  });
  out.push({ ...node, branches, otherwise: lowerOtherwise(lowering, node, destination) });
}

/** A test with the variable in place of its leading assignment. */
function replaced(node: Tree.Expression, lead: Tree.Assign): Tree.Expression {
  if (node === lead || withoutParens(node) === lead) return lead.target;
  if (node.type === 'Parens') return build.parens([replaced(node.body.body[0], lead)], node);
  if (node.type === 'Binary') return { ...node, left: replaced(node.left, lead) };
  return 'operand' in node ? { ...node, operand: replaced(node.operand, lead) } : node;
}

function lowerOtherwise(lowering: Lowering, node: Tree.If | Tree.Switch, destination: Destination): Tree.Block | null {
  if (node.otherwise) return lowerBlock(lowering, node.otherwise, destination);
  if (destination.kind === 'dropped' || destination.kind === 'tail') return null;
  const out: Statements = [];
  give(build.constant('undefined', build.GENERATED), destination, out);
  return build.block(out, build.GENERATED);
}

function lowerSwitch(lowering: Lowering, node: Tree.Switch, destination: Destination, out: Statements): void {
  const conditional = asConditional(node);
  if (conditional) return lowerStatement(lowering, conditional, destination, out);
  const subject = node.subject && lowerExpression(lowering, node.subject);
  const cases = node.cases.map((each) => ({
    ...each,
    tests: each.tests.map((test) => lowerExpression(lowering, test)),
    body: lowerBlock(lowering, each.body, destination),
    fallsThrough: destination.kind === 'tail' && endsOpen(each.body),
  }));
  out.push({ ...node, subject, cases, otherwise: lowerOtherwise(lowering, node, destination) });
}

function lowerTry(lowering: Lowering, node: Tree.Try, destination: Destination): Tree.Try {
  const { context } = lowering;
  const { isInTry } = context;
  context.isInTry = true;
  const body = lowerBlock(lowering, node.body, destination);
  const written = node.handler ?? (destination.kind === 'assigned' ? build.block([], node) : null);
  const caught = node.caught && lowerExpression(lowering, node.caught);
  const handler = written && lowerBlock(lowering, written, destination);
  context.isInTry = isInTry;
  return { ...node, body, caught, handler, finalizer: node.finalizer && lowerBlock(lowering, node.finalizer, DROPPED) };
}

function lowerReturn(lowering: Lowering, node: Tree.Return, out: Statements): void {
  const { value } = node;
  if (!value) return void out.push(node);
  const inner = withoutParens(value);
  // In parentheses, a branch that is not taken returns too.
  const isOpen = value === inner ? inner.type !== 'Return' : inner.type === 'For' && canUnwrap(inner);
  if (!isOpen) return void out.push({ ...node, value: lowerExpression(lowering, value) });
  const { length } = out;
  lowerStatement(lowering, inner, TAIL, out);
  const isLastLine = out.length - length > 1;
  out.push({ ...node, ...(isLastLine && build.GENERATED), value: out.pop() ?? null });
}

function lowerDeclaration(lowering: Lowering, node: Tree.Declaration, destination: Destination, out: Statements): void {
  const { kind, target, value } = node;
  if (kind === 'var' && value) return lowerStatement(lowering, build.assign(target, value, node), destination, out);
  if (kind !== 'var') out.push(mapChildren(node, (child) => lowerExpression(lowering, child)));
  if (value && target.type === 'Identifier') giveAgain(target, destination, out);
  else if (destination.kind !== 'dropped') lowerStatement(lowering, build.block([], node), destination, out);
}

/** The names are exported apart, until it is known which statement declares them. */
function lowerExport(lowering: Lowering, node: Tree.ExportDeclaration, out: Statements): void {
  const { declaration, start, end } = node;
  const names = namesBoundBy(declaration);
  const isDeclared =
    declaration.type === 'FunctionDeclaration' || ('kind' in declaration && declaration.kind !== 'var');
  if (isDeclared || names.length === 0) {
    const lowered: Statements = [];
    if (isDeclared) lowerStatement(lowering, declaration, DROPPED, lowered);
    return void out.push({ ...node, declaration: lowered[0] ?? lowerExpression(lowering, declaration) });
  }
  lowerStatement(lowering, { ...declaration, start }, DROPPED, out);
  const specifiers = names.map((local): Tree.ExportSpecifier => ({
    ...local,
    type: 'ExportSpecifier',
    local,
    exported: local.name,
  }));
  out.push({
    type: 'ExportList',
    start: build.GENERATED.start,
    end,
    specifiers,
    source: null,
    attributes: null,
    isSplit: true,
  });
}

/** Whether statements can give a value to a target, as a wrapper would have returned it. */
export function canAssignInPlace(node: Tree.Expression, target: Tree.Expression): boolean {
  if (!canUnwrap(node) || node.type === 'Throw') return false;
  if (node.type === 'For' || node.type === 'While') return true;
  // A wrapper that awaits would also await its value, and one that breaks would give none.
  if (suspends(node) && !tailsOf(node).every(isSettled)) return false;
  return !holds(node, (part) =>
    part.type === 'Try'
      ? part.finalizer !== null || target.type !== 'Identifier'
      : part.type === 'Jump' || hasOpenCase(part),
  );
}

export function tailsOf(node: Tree.Expression | null | undefined): Tree.Expression[] {
  if (!node) return [];
  switch (node.type) {
    case 'Block':
      return tailsOf(node.body.at(-1));
    case 'If':
      return [...node.branches.map(({ body }) => body), node.otherwise].flatMap(tailsOf);
    case 'Switch':
      return [...node.cases.map(({ body }) => body), node.otherwise].flatMap(tailsOf);
    case 'Try':
      return [node.body, node.handler].flatMap(tailsOf);
    default:
      return [node];
  }
}

const NO_PROMISES = new Set(['String', 'Template', 'Number', 'Constant', 'Array', 'Throw', 'For', 'While']);

const isSettled = (node: Tree.Expression): boolean =>
  NO_PROMISES.has(node.type) ||
  (node.type === 'Unary' && node.operator === 'await') ||
  (node.type === 'Object' && node.properties.length === 0);
