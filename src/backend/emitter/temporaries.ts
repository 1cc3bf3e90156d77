// A value that is needed twice is kept in a variable, unless it is simple enough to write twice.
import { variableFor } from './modern/variables.js';
import { KEYWORDS } from '../../tokenizer/keywords.js';
import { assign, GENERATED, identifier } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { compilesTwice } from '../common/repetition.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import type { Place } from './precedence.js';
import { isCall, isLeaf, isNumber, isPattern, isPlainPattern } from '../common/shapes.js';

/** One value as two expressions: the one that is evaluated first, and one that gives it again. */
export interface Held<Node = Tree.Expression> {
  first: Node;
  again: Node;
}

export const generated = (name: string): Tree.Identifier => identifier(name, GENERATED);

export const isRepeatable = (node: Tree.Expression): boolean =>
  isLeaf(node) || isNumber(node) || (isPattern(node) && isPlainPattern(node) && compilesTwice(node));

/** Version 1 evaluates no literal twice. */
export const repeats = ({ isVersionOne }: Emitter, node: Tree.Expression): boolean =>
  isRepeatable(node) && !(isVersionOne && isPattern(node));

/** `--loose` assumes that a property gives the same value twice. */
const isAssumedSteady = ({ job }: Emitter, node: Tree.Expression): boolean =>
  job.style === 'loose' && node.type === 'Chain' && isLeaf(node.head) && node.links.every(isPlainMember);

const isPlainMember = (link: Tree.Link): boolean => link.type === 'Member' && !link.soak;

const temporaryFor = (emitter: Emitter, node: Tree.Expression, stem: string): string =>
  emitter.isModern ? variableFor(emitter, node, stem) : emitter.scope.temporary(stem);

export function holdIn(name: string, node: Tree.Expression): Held {
  const again = generated(name);
  return { first: assign(again, node, GENERATED), again };
}

export function hold(emitter: Emitter, node: Tree.Expression, stem = 'ref'): Held {
  return repeats(emitter, node) ? repeated(emitter, node) : holdIn(temporaryFor(emitter, node, stem), node);
}

/** The same with a `ref`, which `user` keeps if it is itself written twice. */
export function holdFor(emitter: Emitter, user: Tree.Node, node: Tree.Expression): Held {
  if (repeats(emitter, node) || isAssumedSteady(emitter, node)) return repeated(emitter, node);
  const name = emitter.keptNames?.get(user) ?? temporaryFor(emitter, node, 'ref');
  emitter.keptNames?.set(user, name);
  return holdIn(name, node);
}

function repeated(emitter: Emitter, node: Tree.Expression): Held {
  if (isPattern(node)) emitter.keptNames ??= new Map();
  return { first: node, again: node };
}

/** Writes a value, and gives a function that writes it again. */
export function writeHeld(emitter: Emitter, node: Tree.Expression, place: Place): () => void {
  const { out } = emitter;
  if (repeats(emitter, node)) {
    const first = out.last;
    writeExpression(emitter, node, place);
    const code = { first, last: out.last };
    return () => out.repeat(code);
  }
  const name = temporaryFor(emitter, node, 'ref');
  writeExpression(emitter, holdIn(name, node).first, place);
  return () => out.write(name);
}

/** The chain up to a link, or its head if that is the first. */
export const before = (node: Tree.Chain, index: number): Tree.Expression =>
  index === 0 ? node.head : { ...node, end: node.links[index - 1].end, links: node.links.slice(0, index) };

/** Holds the owner and the key of a property, so that it can be read and then assigned or called. */
export function holdReference(emitter: Emitter, node: Tree.Expression): Held {
  if (node.type !== 'Chain' || isCall(node.links[node.links.length - 1])) return hold(emitter, node, 'base');
  const last = node.links.length - 1;
  const link = node.links[last];
  const owner = node.head.type === 'Super' && last === 0 ? null : hold(emitter, before(node, last), 'base');
  const links = [link, link];
  if (link.type === 'Index') {
    const { first, again } = hold(emitter, link.index, 'name');
    links.splice(0, 2, { ...link, index: first }, { ...link, index: again });
  }
  return {
    first: { ...node, head: owner?.first ?? node.head, links: [links[0]] },
    again: { ...node, head: owner?.again ?? node.head, links: [links[1]] },
  };
}

const NOT_IN_JAVASCRIPT = 'undefined Infinity NaN then unless until loop of by when and or is isnt not yes no on off';

/** A property's name as a variable's. */
export function asVariable(name: string): string {
  const isReserved = KEYWORDS.has(name) && !NOT_IN_JAVASCRIPT.split(' ').includes(name);
  return isReserved || name === 'arguments' || name === 'eval' ? `_${name}` : name;
}
