// What is decided about a class before its code is written.
import { call, constant, identifier, member, object, property, string } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { keyName } from './literals.js';

const TIGHT: ReadonlySet<Tree.Node['type']> = new Set(['Identifier', 'This', 'Constant']);

/** Whether code can follow `extends` without parentheses, as `a or b` cannot. */
export const isTightParent = (node: Tree.Expression): boolean =>
  node.type === 'Chain' ? !node.links.some(({ soak }) => soak) : TIGHT.has(node.type);

export const classStatements = ({ body }: Tree.ClassLiteral): Tree.Expression[] =>
  body.body.flatMap((statement) => [...unlockStatics(statement), statement]);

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
