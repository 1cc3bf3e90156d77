// Expressions. Most keep their shape, and the emitter chooses today's operators for them.
import * as build from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { mapChildren } from '../../tree/walk.js';
import { isLeaf, isNumber, withoutParens } from '../common/shapes.js';
import { argumentsOfDo, calleeOfDo, holds, suspends } from '../common/wrappers.js';
import { RETURNED, takesDestination } from '../emitter/destination.js';
import { exitOf, needsStatement } from '../emitter/flow.js';
import { takeLast } from './assignments.js';
import { lowerClass } from './classes.js';
import { numberOf } from './counting.js';
import { asMapping } from './loose.js';
import { Context, declaration, DROPPED, TAIL, type Lowering } from './lowering.js';
import { assigns, breaks, endsOpen, hasOpenCase, readsTwice } from './queries.js';
import { lowerBlock, tailsOf } from './statements.js';
import { declareIn } from './uses.js';
import { homeOf } from './variables.js';

/** The emitter writes out a range up to this length. */
const LONGEST_WRITTEN_OUT = 20;

export function lowerExpression<Node extends Tree.Node>(lowering: Lowering, node: Node): Node {
  return lowering.resolver.plain.has(node) ? node : (lower(lowering, node) as Node);
}

const lowerPart = lower as typeof lowerExpression;

/** Most code needs no change, and is then not copied. */
function lowerAll<Node extends Tree.Node>(lowering: Lowering, nodes: Node[]): Node[] {
  let result = nodes;
  for (let index = 0; index < nodes.length; index++) {
    const node = lower(lowering, nodes[index]) as Node;
    if (node === nodes[index]) continue;
    if (result === nodes) result = nodes.slice();
    result[index] = node;
  }
  return result;
}

function lower(lowering: Lowering, node: Tree.Node): Tree.Node {
  switch (node.type) {
    case 'Identifier':
    case 'This':
    case 'String':
    case 'Number':
    case 'Constant':
    case 'Member':
    case 'PropertyName':
      return node;
    case 'Chain':
      return lowerChain(lowering, node, true);
    case 'Call': {
      const args = lowerAll(lowering, node.args);
      return args === node.args ? node : { ...node, args };
    }
    case 'Index': {
      const index = lowerPart(lowering, node.index);
      return index === node.index ? node : { ...node, index };
    }
    case 'Assign': {
      const target = lowerPart(lowering, node.target);
      const value = lowerPart(lowering, node.value);
      return target === node.target && value === node.value ? node : { ...node, target, value };
    }
    case 'Binary': {
      const left = lowerPart(lowering, node.left);
      const right = lowerPart(lowering, node.right);
      return left === node.left && right === node.right ? node : { ...node, left, right };
    }
    case 'Array': {
      const elements = lowerAll(lowering, node.elements);
      return elements === node.elements ? node : { ...node, elements };
    }
    case 'Object': {
      const properties = lowerAll(lowering, node.properties);
      return properties === node.properties ? node : { ...node, properties };
    }
    case 'Property':
      if (node.key.type === 'PropertyName' && isLeaf(node.value)) return node;
      return { ...node, key: lowerPart(lowering, node.key), value: lowerPart(lowering, node.value) };
    case 'Function':
      return lowerFunction(lowering, node);
    case 'Class':
      return lowerClass(lowering, node);
    case 'Unary':
      if (node.operator === 'new' && node.operand.type === 'Chain')
        return { ...node, operand: lowerChain(lowering, node.operand, false) };
      // The call that a `do` becomes is not the one that `new` goes with.
      if (isNewDo(node))
        return { ...node, operand: build.parens([lowerExpression(lowering, node.operand)], node.operand) };
      if (node.operator !== 'do' || calleeOfDo(node.operand) === node.operand) break;
      return lowerChain(lowering, build.call(calleeOfDo(node.operand), argumentsOfDo(node.operand), node), false);
    case 'Declaration':
      if (node.kind === 'var' && node.value) return lower(lowering, build.assign(node.target, node.value, node));
      return wrap(lowering, node);
    case 'Range': {
      const loop = asLoop(lowering, node);
      if (loop) return wrap(lowering, loop);
      break;
    }
    case 'Switch': {
      const conditional = asConditional(node);
      return conditional ? lower(lowering, conditional) : wrap(lowering, node);
    }
    case 'For':
      return asMapping(lowering, node) ?? wrap(lowering, node);
    case 'While':
    case 'Try':
      return wrap(lowering, node);
    case 'Block':
      if (node.body.length === 1 && node.body[0].type !== 'Declaration') break;
      if (needsStatement(node)) return wrap(lowering, node);
      break;
    case 'If':
      if (needsStatement(node)) return wrap(lowering, node);
  }
  return mapChildren(node, (child) => lower(lowering, child));
}

function lowerChain(lowering: Lowering, node: Tree.Chain, mayOpen: boolean): Tree.Chain {
  const head = lower(lowering, node.head) as Tree.Expression;
  const links = lowerAll(lowering, node.links);
  if (head === node.head && links === node.links) return node;
  const inner = head.type === 'Parens' && mayOpen && links[0].type !== 'Call' ? withoutParens(head) : head;
  // A wrapper is a call, and needs no parentheses before a dot.
  if (inner.type === 'Block' && inner.isWrapped) return { ...node, head: inner, links };
  if (inner !== head && inner.type === 'Chain' && !inner.links.some(({ soak }) => soak))
    return { ...node, head: inner.head, links: [...inner.links, ...links] };
  return { ...node, head, links };
}

/** Statements whose value is used in the midst of an expression. The emitter puts them in a function. */
function wrap(lowering: Lowering, node: Tree.Expression): Tree.Expression {
  if (exitOf(node)) return lowerFunctionsIn(lowering, node);
  const block = lowerBlock(lowering, node.type === 'Block' ? node : build.block([node], node), TAIL);
  return needsStatement(block) ? { ...block, isWrapped: true } : build.parens(block.body, node);
}

const isDo = (node: Tree.Node): boolean => node.type === 'Unary' && node.operator === 'do';

const isNewDo = (node: Tree.Node): boolean => node.type === 'Unary' && node.operator === 'new' && isDo(node.operand);

/** Leaves code as it is, but for the functions and classes in it. */
export function lowerFunctionsIn<Node extends Tree.Node>(lowering: Lowering, node: Node): Node {
  const isOwnScope = node.type === 'Function' || node.type === 'Class' || isDo(node) || isNewDo(node);
  return isOwnScope ? lowerExpression(lowering, node) : mapChildren(node, (child) => lowerFunctionsIn(lowering, child));
}

export function lowerFunction(
  lowering: Lowering,
  node: Tree.FunctionLiteral,
  isConstructor = false,
): Tree.FunctionLiteral {
  const outer = lowering.context;
  const home = homeOf(node);
  lowering.context = new Context(home, node.bound, node.bound && outer.isInClassBody);
  const isSimple = node.parameters.every(isSingle);
  const { parameters, prelude } = isSimple
    ? { parameters: node.parameters, prelude: undefined }
    : withRestLast(lowering, lowerAll(lowering, node.parameters));
  const isUsed = lowering.isProjection || home.isResultUsed;
  const isVoid = lowering.job.isDraft && !isUsed && !isConstructor && canReturnNothing(lowering, node);
  const body = lowerBlock(lowering, node.body, isConstructor || isVoid ? DROPPED : { kind: 'tail', isUsed });
  lowering.context = outer;
  if (isVoid && body.body.length > 0) body.body.push(build.block([], node));
  if (prelude) body.body = [prelude, ...(body.body.length > 0 ? body.body : [build.block([], node)])];
  declareIn(lowering, home, body);
  return { ...node, parameters, body };
}

/** A promise that an async function returns is also waited for. */
function canReturnNothing({ isLoose }: Lowering, { async, body }: Tree.FunctionLiteral): boolean {
  if (async || suspends(body) || holds(body, hasOpenCase)) return false;
  return isLoose || !tailsOf(body).map(withoutParens).some(readsTwice);
}

const isSingle = ({ target, fallback, rest }: Tree.Parameter): boolean =>
  target.type === 'Identifier' && !fallback && !rest;

/** `(items..., done)` takes `done` from the end of the items. */
function withRestLast(
  lowering: Lowering,
  written: Tree.Parameter[],
): { parameters: Tree.Parameter[]; prelude?: Tree.Declaration } {
  const at = written.findIndex(({ rest, target }) => rest || target.type === 'Expansion');
  const trailing = at < 0 ? [] : written.slice(at + 1);
  if (trailing.length === 0 || (lowering.isVersionOne && !lowering.isLoose)) return { parameters: written };
  const { target, fallback } = written[at];
  const others = [...written.slice(0, at), ...trailing];
  if (fallback || !others.every(isSingle)) return { parameters: written };
  if (target.type !== 'Identifier' && target.type !== 'Expansion') return { parameters: written };
  const list = target.type === 'Identifier' ? target : lowering.invent(['args', 'values'], target);
  const names = trailing.map((each) => each.target as Tree.Identifier);
  const taking = takeLast(names, list, names[0]);
  const kind = names.some(({ name }) => lowering.home.lookUp(name)?.writes) ? 'let' : 'const';
  return {
    parameters: [...written.slice(0, at), { ...written[at], target: list, rest: true }],
    prelude: declaration(kind, taking.target, taking.value, taking),
  };
}

/** A `switch` with no subject, as an `if`. */
export function asConditional(node: Tree.Switch): Tree.If | undefined {
  // CoffeeScript negates the `in` of `a in b is c` twice there.
  const isOdd = (test: Tree.Expression): boolean =>
    test.type === 'Binary' && test.left.type === 'Binary' && test.left.operator === 'in';
  // A `return` of an `if` that takes no branch falls into the next case.
  const mayFall = (last?: Tree.Expression): boolean =>
    last?.type === 'Return' && last.value !== null && takesDestination(last.value, RETURNED);
  if (node.cases.some(({ body }) => mayFall(body.body.at(-1)) || endsOpen(body))) return undefined;
  if (node.subject || breaks(node) || node.cases.some(({ tests }) => tests.some(isOdd))) return undefined;
  const either = (left: Tree.Expression, right: Tree.Expression): Tree.Expression =>
    build.binary('||', left, right, right);
  const branches = node.cases.map(({ start, end, tests, body }): Tree.Branch => {
    const test =
      tests.length === 1 ? tests[0] : tests.map((each): Tree.Expression => build.parens([each], each)).reduce(either);
    return { type: 'Branch', start, end, test, negated: false, body };
  });
  return { type: 'If', start: node.start, end: node.end, branches, otherwise: node.otherwise };
}

/** A range that is too long to write out, as the loop that collects it. */
export function asLoop(lowering: Lowering, node: Tree.Range): Tree.For | undefined {
  const { from, to, start, end } = node;
  const [first, last] = [numberOf(from), numberOf(to)];
  if (first !== null && last !== null && Math.abs(first - last) <= LONGEST_WRITTEN_OUT) return undefined;
  if ((isNumber(from) && first === null) || (isNumber(to) && last === null)) return undefined;
  // An array reads a variable at each step, where a loop would keep its first value.
  if (from.type === 'Identifier' && !isLeaf(to) && assigns(to)) return undefined;
  const number = lowering.inBlock(() => lowering.invent(['number', 'n'], node));
  const body = build.block([number], node);
  const parts = { own: false, await: false, second: null, step: null, guard: null };
  return { type: 'For', start, end, kind: 'in', first: { ...number, isInvented: true }, source: node, body, ...parts };
}
