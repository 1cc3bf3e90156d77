// `new` and `do`, which make calls of what follows them.
import { call as makeCall } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { argumentsOfDo, calleeOfDo } from '../common/wrappers.js';
import { callOf, refuseCallee, writeLinks } from './chains.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { grouped } from './parens.js';
import type { Place } from './precedence.js';
import { isCall } from '../common/shapes.js';
import { firstSoak, soakAsIf } from './soaks.js';
import { before } from './temporaries.js';
import { constructed, spreadsArguments } from './version-one/splats.js';

/** `new` goes with the first call of a chain, and makes one if there is none. */
export function writeNew(emitter: Emitter, node: Tree.Unary, place: Place): void {
  const operand = withNewAsHead(node.operand);
  if (operand.type !== 'Chain') {
    const guarded = soakAsIf(emitter, node);
    if (guarded) return writeExpression(emitter, guarded, place);
    const callee = operand.type === 'Identifier' ? operand : grouped(operand);
    return writeNew(emitter, { ...node, operand: callOf(callee, [], node) }, place);
  }
  const { links } = operand;
  const call = links.findIndex(isCall);
  if (call < 0) return writeNew(emitter, { ...node, operand: makeCall(operand, [], node) }, place);
  const soak = firstSoak(operand);
  if (soak >= 0) return writeExpression(emitter, soakAsIf(emitter, { ...node, operand }) as Tree.If, place);
  if (emitter.spreadsByIndex && links.some(spreadsArguments)) {
    const link = links[call];
    if (call < links.length - 1) return writeExpression(emitter, withNewAsHead({ ...node, operand }), place);
    if (operand.head.type !== 'Super' && spreadsArguments(link))
      return writeLinks(emitter, constructed(emitter, before(operand, call), link, node));
  }
  // CoffeeScript 1 drops a `new` before `super`.
  if (operand.head.type === 'Super' && call === 0 && emitter.isVersionOne) return writeLinks(emitter, operand);
  if (operand.head.type === 'Super' && call === 0) emitter.refuse("'super' cannot follow 'new'", operand);
  // CoffeeScript 2.7 drops a `new` before a tagged template.
  if (links[call].type === 'Call') emitter.out.write('new ', node.start);
  writeLinks(emitter, operand);
}

/** `new a().b` as a chain whose head is `new a()`. Anything else stays as it is. */
export function withNewAsHead(node: Tree.Expression): Tree.Expression {
  if (node.type !== 'Unary' || node.operator !== 'new') return node;
  const operand = withNewAsHead(node.operand);
  if (operand.type !== 'Chain') return node;
  const past = operand.links.findIndex(isCall) + 1;
  const soak = firstSoak(operand);
  if (past === 0 || past === operand.links.length || (soak >= 0 && soak < past)) return node;
  const head = { ...node, operand: before(operand, past) };
  return { ...operand, start: node.start, head, links: operand.links.slice(past) };
}

export function writeDo(emitter: Emitter, node: Tree.Unary): void {
  const { operand } = node;
  if (operand.type === 'Chain' && operand.links.at(-1)?.type === 'Slice') return refuseCallee(emitter, operand);
  writeLinks(emitter, callOf(calleeOfDo(operand), argumentsOfDo(operand), node));
}
