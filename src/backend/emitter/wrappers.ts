// A statement whose value is used goes in a function that is called at once. `this`, `arguments`, `super`, `await` and
// `yield` must mean the same inside it.
import type * as Tree from '../../tree/nodes.js';
import { forEachChild } from '../../tree/walk.js';
import { checkReturn } from '../common/checks.js';
import { argumentsOfDo, holds, isArguments, needsOwnFunction, SUPER_HOLDER } from '../common/wrappers.js';
import type { Piece } from '../print/writer.js';
import { RETURNED } from './destination.js';
import type { Emitter } from './emitter.js';
import { exitOf } from './flow.js';
import { Frame } from './frame.js';
import { keywordsOf, writeFunctionBody } from './functions.js';

/** What a piece of code takes from the function around it. */
export class Uses {
  self = false;
  arguments: Tree.Node | null = null;
  ownFunction = false;
  yields = false;
  /** Whether it has backticks or a class, which can tell an arrow function from another. */
  minds = false;

  constructor(node: Tree.Node) {
    this.visit(node);
  }

  private readonly visit = this.visitNode.bind(this);

  private visitNode(node: Tree.Node): void {
    switch (node.type) {
      case 'This':
        this.self = true;
        return;
      case 'Identifier':
        if (isArguments(node)) this.arguments ??= node;
        return;
      case 'Function': {
        if (!node.bound) return;
        const inner = new Uses(node.body);
        this.self = true;
        this.ownFunction ||= inner.ownFunction;
        this.minds ||= inner.minds || inner.arguments !== null;
        return;
      }
      case 'Property':
        this.self ||= node.static;
        break;
      case 'Unary':
        if (node.operator === 'do') argumentsOfDo(node.operand).forEach(this.visit);
        break;
      default:
        this.yields ||= node.type === 'Yield' || (node.type === 'Return' && node.marker === 'yield');
        this.ownFunction ||= needsOwnFunction(node);
        this.minds ||= node.type === 'Embedded' || node.type === 'Class';
    }
    forEachChild(node, this.visit);
  }
}

export function writeWrapped(emitter: Emitter, node: Tree.Expression): void {
  const { out, frame: outer, scope } = emitter;
  const exit = exitOf(node);
  if (exit) {
    if (exit.type === 'Return') checkReturn(emitter.job, exit, outer.isTopLevel);
    return emitter.refuse('cannot use a pure statement in an expression', exit);
  }
  const uses = new Uses(node);
  if (emitter.isVersionOne && uses.ownFunction) {
    // That version's `super` is an ordinary call, which needs only `this`.
    uses.self = true;
    uses.ownFunction = holds(node, ({ type }) => type === 'Meta');
  }
  const isArrow = (uses.ownFunction || (emitter.isModern && !uses.minds && !emitter.isVersionOne)) && !uses.yields;
  const self = isArrow || !outer.isArrow ? outer.self : 'this';
  const frame = (emitter.frame = new Frame(isArrow, self, outer.method));
  frame.isTopLevel = outer.isTopLevel;
  emitter.scope = scope.child(true);
  const opening = out.reserve('', node.start);
  writeFunctionBody(emitter, node.type === 'Block' ? node.body : [node], RETURNED);
  emitter.scope = scope;
  emitter.frame = outer;

  if (isArrow) {
    opening.text = `(${keywordsOf(frame, 'arrow')}() => {`;
    out.write(')()', node.start);
  } else if (uses.ownFunction) {
    opening.text = `(${SUPER_HOLDER}${frame.awaits ? 'async ' : ''}*run() {`;
    out.write('}).run.apply(this, arguments)', node.start);
  } else {
    opening.text = `(${keywordsOf(frame, 'function')}() {`;
    const { receiver } = outer;
    const call = uses.arguments ? `.apply(${receiver}, arguments)` : uses.self ? `.call(${receiver})` : '()';
    out.write(`)${call}`, node.start);
  }
  resume(emitter, opening, frame);
}

/** A `return` of something that never writes one, such as a `throw`, is no obstacle. */
export const withoutReturn = (node: Tree.Expression): Tree.Expression =>
  node.type === 'Return' && node.value && neverReturns(node.value) ? node.value : node;

function neverReturns(node: Tree.Expression): boolean {
  switch (node.type) {
    case 'Block':
      return node.body.slice(-1).every(neverReturns);
    case 'If':
    case 'Switch': {
      const arms = node.type === 'If' ? node.branches : node.cases;
      return arms.every(({ body }) => neverReturns(body)) && (!node.otherwise || neverReturns(node.otherwise));
    }
    case 'Try':
      return neverReturns(node.body) && (!node.handler || neverReturns(node.handler));
    default:
      return node.type === 'Throw' || node.type === 'For' || node.type === 'While' || node.type === 'Loop';
  }
}

/** Makes the function around a wrapper, whose call has just been written, wait or yield where the wrapper does. */
export function resume({ out, frame: outer }: Emitter, opening: Piece, wrapper: Frame): void {
  if (wrapper.yieldsAt === null && !wrapper.awaits) return;
  opening.text = (wrapper.yieldsAt === null ? '(await ' : '(yield* ') + opening.text;
  out.write(')');
  outer.yieldsAt ??= wrapper.yieldsAt;
  outer.awaits ||= wrapper.awaits;
}
