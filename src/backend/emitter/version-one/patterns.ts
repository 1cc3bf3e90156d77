// CoffeeScript 1 takes a pattern apart by index and by key, one assignment at a time. A default replaces null too.
import { array, assign, binary, block, chain, GENERATED, member, number } from '../../../tree/builders.js';
import type * as Tree from '../../../tree/nodes.js';
import { isThisMember } from '../../common/shapes.js';
import { writeAssign } from '../assignments.js';
import { writeList } from '../blocks.js';
import { linkOf } from '../class-members.js';
import type { Emitter } from '../emitter.js';
import { writeExpression } from '../expressions.js';
import { assigns, isRest } from '../patterns.js';
import { close, Form, open, Place } from '../precedence.js';
import { ifThen } from '../soaks.js';
import { generated, holdIn } from '../temporaries.js';
import { sliceOf } from './helpers.js';
import { isSpread } from './splats.js';

type Pattern = Tree.ArrayLiteral | Tree.ObjectLiteral;

/** An object's `...` came with version 2, and keeps that meaning. */
export const isOldPattern = (node: Tree.Expression): node is Pattern =>
  node.type === 'Array' || (node.type === 'Object' && !node.properties.some(isSpread));

/** `isPart` says that it stands in another pattern, so that its own value is not wanted. */
export function writeByParts(
  emitter: Emitter,
  pattern: Pattern,
  value: Tree.Expression,
  place: Place,
  isPart: boolean,
): void {
  const { out } = emitter;
  const items = pattern.type === 'Array' ? pattern.elements : pattern.properties;
  const [rest, secondRest] = items.filter(isRest);
  if (secondRest) return emitter.refuse("a pattern can have only one '...'", secondRest);
  if (items.length === 1 && rest?.type === 'Expansion') return emitter.refuse('this pattern has no target', rest);
  if (items.length === 0) {
    const isOpen = open(out, Form.Assignment, place);
    writeExpression(emitter, value, isOpen ? Place.Enclosed : place);
    return close(out, isOpen);
  }
  if (items.length === 1 && !rest && items[0].type !== 'Hole' && place === Place.Statement)
    return writeAssign(emitter, partsOf(emitter, pattern, value)[0], place);

  const isOpen = open(out, Form.Sequence, place);
  const isName = value.type === 'Identifier' && !assigns([pattern], value.name);
  const held = isName ? null : holdIn(emitter.scope.temporary('ref'), value);
  const source = held?.again ?? value;
  const parts = partsOf(emitter, pattern, source);
  if (held) parts.unshift({ ...(held.first as Tree.Assign), start: pattern.start });
  parts.forEach((part, index) => {
    if (index > 0) out.write(', ');
    writeAssign(emitter, part, Place.Item, false, true);
  });
  if (parts.length > 0 && (isPart || place === Place.Statement)) return close(out, isOpen);
  if (parts.length > 0) out.write(', ');
  writeList(emitter, [source]);
  close(out, isOpen);
}

function partsOf(emitter: Emitter, pattern: Pattern, source: Tree.Expression): Tree.Assign[] {
  if (pattern.type === 'Array') return elementsOf(emitter, pattern.elements, source);
  return pattern.properties.map((item) => {
    if (item.type === 'Property') return taking(item.value, chain(source, linkOf(item.key)));
    const { value, fallback } = item as Tree.Shorthand;
    const name = value.type === 'Identifier' ? value.name : isThisMember(value) ? value.links[0].name : '';
    const target = value.type === 'ComputedKey' ? value.value : value;
    const part = value.type === 'ComputedKey' ? chain(source, linkOf(value)) : member(source, name, item);
    return taking(fallback ? assign(target, fallback, item) : target, part);
  });
}

function taking(target: Tree.Expression, part: Tree.Expression): Tree.Assign {
  return target.type === 'Assign'
    ? assign(target.target, binary('?', part, target.value, target), target)
    : assign(target, part, target);
}

function elementsOf(emitter: Emitter, elements: Tree.Expression[], source: Tree.Expression): Tree.Assign[] {
  const parts: Tree.Assign[] = [];
  const length = member(source, 'length', GENERATED);
  const count = (value: number): Tree.Expression => number(value, GENERATED);
  /** The index of each element after the `...`. */
  let next: Tree.Expression | null = null;
  elements.forEach((target, index) => {
    const { start, end } = target;
    if (!isRest(target)) {
      const part = chain(source, { type: 'Index', start, end, index: next ?? count(index), soak: false });
      if (target.type !== 'Hole') parts.push(taking(target, part));
      else if (next) parts.push(assign(generated(emitter.scope.temporary('ref')), part, target));
      return;
    }
    const after = elements.length - index - 1;
    const tail = binary('-', length, count(after), GENERATED);
    const counter = after > (isSpread(target) ? 0 : 1) ? generated(emitter.scope.counter('i')) : null;
    next = counter ? { type: 'Update', ...GENERATED, operator: '++', prefix: false, target: counter } : tail;
    if (!isSpread(target)) return void (counter && parts.push(assign(counter, tail, target)));

    const some = sliceOf(
      emitter,
      [source, count(index), ...(counter ? [assign(counter, tail, GENERATED)] : [])],
      target,
    );
    const none = [...(counter ? [assign(counter, count(index), GENERATED)] : []), array([], GENERATED)];
    const isLongEnough = binary('<=', count(elements.length), length, target);
    parts.push(assign(target.value, ifThen(isLongEnough, [some], block(none, target)), target));
  });
  return parts;
}
