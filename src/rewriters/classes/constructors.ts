// Adds steps to a class's constructor.
import { block, call, func, identifier, object, parameter, parens } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { keyOf, walk } from '../../tree/queries.js';
import { replaceStart } from '../edits.js';

export const memberListsOf = ({ body }: Tree.ClassLiteral): Tree.ObjectLiteral[] =>
  body.body.filter((statement): statement is Tree.ObjectLiteral => statement.type === 'Object' && statement.implicit);

/** The class's constructor, which is made if it has none. There is none to give if it is written elsewhere. */
export function constructorOf(node: Tree.ClassLiteral): Tree.FunctionLiteral | undefined {
  const written = memberListsOf(node)
    .flatMap((list) => list.properties)
    .find((property) => keyOf(property) === 'constructor' && property.type === 'Property' && !property.static);
  if (written) return written.type === 'Property' && written.value.type === 'Function' ? written.value : undefined;
  const { start, end } = node;
  const passed: Tree.Spread = { type: 'Spread', start, end, value: identifier('args', node) };
  const made = node.parent
    ? func(
        [{ ...parameter(identifier('args', node)), rest: true }],
        block([call({ type: 'Super', start, end }, [passed], node)], node),
        false,
        node,
      )
    : func([], block([], node), false, node);
  const key: Tree.PropertyName = { type: 'PropertyName', start, end, name: 'constructor' };
  node.body.body.push({
    ...object([{ type: 'Property', start, end, key, static: false, value: made }], node),
    implicit: true,
  });
  return made;
}

/** Adds a step behind each call of `super`, or else at the start. */
export function runAfterSuper(body: Tree.Block, step: () => Tree.Expression): void {
  const calls: Tree.Chain[] = [];
  walk(body, (node) => {
    if (node.type === 'Chain' && node.head.type === 'Super' && node.links[0].type === 'Call') calls.push(node);
    return node.type !== 'Class';
  });
  if (calls.length === 0) body.body.unshift(step());
  for (const node of calls) {
    const { start, end } = node;
    const index = node.links.length === 1 ? body.body.indexOf(node) : -1;
    if (index >= 0) body.body.splice(index + 1, 0, step());
    else {
      const alone = { ...node, links: node.links.slice(0, 1) };
      replaceStart(node, 1, parens([alone, step(), { type: 'This', start, end }], node));
    }
  }
}

/** The properties that a constructor takes as `@name`, or with a modifier such as `private`. */
export function fieldParametersOf({ parameters }: Tree.FunctionLiteral): Set<string> {
  const names = new Set<string>();
  for (const { target, field } of parameters) {
    if (field && target.type === 'Identifier') names.add(target.name);
    walk(target, (part) => {
      if (part.type === 'Chain' && part.head.type === 'This' && part.links[0].type === 'Member')
        names.add(part.links[0].name);
    });
  }
  return names;
}
