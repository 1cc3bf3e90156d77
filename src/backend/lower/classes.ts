import { secondConstructor } from '../../diagnostics/catalog/output.js';
import { call, constant, identifier, member, object, property, string } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import type { Base } from '../generator/coffeescript.js';
import { lowerBlock } from './blocks.js';
import { keyName, lowerObject } from './collections.js';
import { lower, lowerOptional } from './lower.js';
import { enclosed } from './operators.js';
import { located, type Lowering } from './lowering.js';

const TIGHT: ReadonlySet<Tree.Node['type']> = new Set(['Identifier', 'This', 'Constant']);

export function lowerClass(lowering: Lowering, node: Tree.ClassLiteral): Base {
  const name = lowerOptional(lowering, node.name);
  const parent = node.parent && lowerParent(lowering, node.parent);
  checkConstructors(lowering, node.body);
  const statements = node.body.body.flatMap((statement) => [...unlockStatics(statement), statement]);
  const body = lowering.within({ inLoop: false, inSwitch: false }, () =>
    lowerBlock(lowering, { ...node.body, body: statements }, lowerMember),
  );
  return new lowering.nodes.Class(name, parent, body);
}

/** The generator leaves `extends a or b` bare, which JavaScript refuses. */
function lowerParent(lowering: Lowering, node: Tree.Expression): Base {
  const lowered = lower(lowering, node);
  const isTight = node.type === 'Chain' ? !node.links.some(({ soak }) => soak) : TIGHT.has(node.type);
  return isTight ? lowered : enclosed(lowering, lowered);
}

function checkConstructors({ reporter }: Lowering, { body }: Tree.Block): void {
  const [first, second] = body
    .flatMap((statement) => (statement.type === 'Object' && statement.implicit ? statement.properties : []))
    .filter((item) => item.type === 'Property' && !item.static && keyName(item.key) === 'constructor');
  if (second)
    reporter.report(secondConstructor(), second, [{ start: first.start, end: first.start, note: 'the first is here' }]);
}

function lowerMember(lowering: Lowering, node: Tree.Expression): Base {
  return node.type === 'Object'
    ? located(new lowering.nodes.Value(lowerObject(lowering, node, true)), node)
    : lower(lowering, node);
}

/** A class's own `name` and `length` are read-only, so each is made writable before a statement that sets it. */
function unlockStatics(statement: Tree.Expression): Tree.Expression[] {
  return staticsSetBy(statement)
    .filter((name) => name === 'name' || name === 'length')
    .map((name) => {
      const self: Tree.This = { type: 'This', start: statement.start, end: statement.start };
      const flags = ['writable', 'enumerable'].map((flag) => property(flag, constant('true', self), self));
      return call(
        member(identifier('Object', self), 'defineProperty', self),
        [self, string(name, self), object(flags, self)],
        self,
      );
    });
}

/** A function becomes a static method, which JavaScript defines and does not assign. */
function staticsSetBy(node: Tree.Expression): (string | undefined)[] {
  if (node.type === 'Object') {
    return node.properties.map((item) =>
      item.type === 'Property' && item.static && item.value.type !== 'Function' ? keyName(item.key) : undefined,
    );
  }
  if (node.type !== 'Assign' || node.value.type === 'Function' || node.target.type !== 'Chain') return [];
  const { head, links } = node.target;
  const [link] = links;
  if (head.type !== 'This' || links.length > 1) return [];
  return [
    link.type === 'Member'
      ? link.name
      : link.type === 'Index' && link.index.type === 'String'
        ? link.index.text
        : undefined,
  ];
}
