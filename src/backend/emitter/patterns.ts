// Destructuring. A plain pattern is JavaScript's own; one with `...` before its end is taken apart here.
import { array, assign, call, GENERATED, member, number } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { forEachTarget } from '../common/targets.js';
import { writeArray } from './arrays.js';
import { writeAssign } from './assignments.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { writeObject } from './objects.js';
import { close, Form, open, openIf, Place } from './precedence.js';
import { isPattern, isPlainElement } from '../common/shapes.js';
import { generated } from './temporaries.js';

/** Writes what stands before an `=`, or a part of it. */
export function writeTarget(emitter: Emitter, node: Tree.Expression): void {
  if (node.type === 'Array') writeArray(emitter, node, true);
  else if (node.type === 'Object') writeObject(emitter, node, true);
  else if (node.type === 'Assign') writeAssign(emitter, node, Place.Item, true);
  else if (node.type === 'Spread' && isPattern(node.value)) {
    emitter.out.write('...', node.start);
    writeTarget(emitter, node.value);
  } else writeExpression(emitter, node, node.type === 'TypeScript' ? Place.Operand : Place.Item);
}

export const isRest = ({ type }: Tree.Node): boolean => type === 'Spread' || type === 'Expansion';

/** `{a, {b}...} = c`: JavaScript's rest must be a name, so the inner pattern gets an assignment of its own. */
export function writeObjectRest(emitter: Emitter, node: Tree.Assign, pattern: Tree.ObjectLiteral): void {
  const rest = pattern.properties.findLast((item) => item.type === 'Spread') as Tree.Spread;
  const name = generated(emitter.scope.temporary('ref'));
  const properties = pattern.properties.map((item) => (item === rest ? { ...rest, value: name } : item));
  writeAssign(emitter, { ...node, target: { ...pattern, properties } }, Place.Item);
  emitter.out.write(', ');
  writeAssign(emitter, assign(rest.value, name, rest), Place.Item);
}

/** Writes a sequence of assignments, which ends in the whole value unless `isDropped`. */
export function writeTakenApart(emitter: Emitter, node: Tree.Assign, place: Place, isDropped: boolean): void {
  const { out, scope } = emitter;
  const pattern = node.target as Tree.ArrayLiteral;
  const { value } = node;
  const elements = [...pattern.elements];
  if (elements.length === 0) {
    const isOpen = openIf(out, place >= Place.Operand);
    writeExpression(emitter, value, place);
    return close(out, isOpen);
  }
  const [rest, secondRest] = elements.filter(isRest);
  if (secondRest) return emitter.refuse("a pattern can have only one '...'", secondRest);
  if (elements.length === 1 && rest?.type === 'Expansion') return emitter.refuse('this pattern has no target', rest);

  const isOpen = open(out, Form.Sequence, place);
  const code = out.aside(() => writeExpression(emitter, value, Place.Item));
  const parts = new Parts(emitter, node);
  const at = elements.indexOf(rest);
  let holder = rest?.type === 'Spread' ? rest.value : null;
  const nested = holder && isPattern(holder) ? holder : null;
  if (nested) elements[at] = { ...(rest as Tree.Spread), value: (holder = generated(scope.temporary('ref'))) };

  let source = value;
  if (value.type !== 'Identifier' || assigns(elements, value.name)) {
    source = parts.keep();
    out.append(code);
  }
  if (nested && holder && elements.length === 1) parts.assign(holder, parts.cut('slice', source, 0));
  else parts.assignAll(rest ? elements.slice(0, holder ? at + 1 : at) : elements, source);
  const last = rest ? elements.slice(at + 1) : [];
  if (last.length > 0) {
    const tail = parts.cut(holder ? 'splice' : 'slice', holder ?? source, -last.length);
    if (last.every(isPlainElement)) parts.assignAll(last, tail);
    else {
      const name = parts.keep();
      writeExpression(emitter, tail, Place.Item);
      parts.assignAll(last, name);
    }
  }
  if (nested && holder) parts.assign(nested, holder);
  if (!isDropped) {
    parts.separate();
    writeExpression(emitter, source, Place.Item);
  }
  close(out, isOpen);
}

export function assigns(elements: Tree.Expression[], name: string): boolean {
  let found = false;
  forEachTarget(
    array(elements, GENERATED),
    (target) => (found ||= target.type === 'Identifier' && target.name === name),
  );
  return found;
}

/** The assignments of one sequence. */
class Parts {
  private count = 0;

  constructor(
    private readonly emitter: Emitter,
    private readonly whole: Tree.Assign,
  ) {}

  separate(): void {
    if (this.count++ > 0) this.emitter.out.write(', ');
  }

  /** Starts an assignment to a new variable. */
  keep(): Tree.Identifier {
    const name = this.emitter.scope.temporary('ref');
    this.separate();
    this.emitter.out.write(`${name} = `, this.whole.start);
    return generated(name);
  }

  cut(helper: 'slice' | 'splice', list: Tree.Expression, from: number): Tree.Chain {
    const callee = member(generated(this.emitter.helper(helper)), 'call', GENERATED);
    return call(callee, [list, number(from, GENERATED)], GENERATED);
  }

  assign(target: Tree.Expression, value: Tree.Expression): void {
    this.separate();
    writeAssign(this.emitter, assign(target, value, this.whole), Place.Item, false, true);
  }

  /** As one plain pattern if it can be, and otherwise item by item. */
  assignAll(targets: Tree.Expression[], source: Tree.Expression): void {
    if (targets.length === 0) return;
    if (targets.every(isPlainElement)) return this.assign(array(targets, this.whole), source);
    targets.forEach((target, index) => {
      if (target.type === 'Spread') this.assign(target.value, this.cut('slice', source, index));
      else if (target.type !== 'Hole') {
        const link: Tree.Index = { type: 'Index', ...GENERATED, index: number(index, GENERATED), soak: false };
        this.assign(target, { type: 'Chain', ...GENERATED, head: source, links: [link] });
      }
    });
  }
}
