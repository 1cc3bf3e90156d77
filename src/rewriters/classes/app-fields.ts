// Inside a rew app, a class's array and object properties belong to each instance.
import { assign, binary, block, call, chain, func, identifier, member } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { keyOf, walk } from '../../tree/queries.js';
import { RewriteContext } from '../context.js';
import { conditional } from '../edits.js';
import { constructorOf, fieldParametersOf, memberListsOf, runAfterSuper } from './constructors.js';

const isField = (node: Tree.Node): node is Tree.Property =>
  node.type === 'Property' &&
  !node.static &&
  (node.value.type === 'Array' || node.value.type === 'Object' || node.value.type === 'Range') &&
  keyOf(node) !== undefined;

export function giveFieldsToInstances(context: RewriteContext): boolean {
  const { program, facts } = context;
  // The dialect has looked for an app already. For plain CoffeeScript, that costs more than looking for fields.
  if (!program.features.has('Class') || (facts.isDialect && !facts.app)) return false;
  const classes: Tree.ClassLiteral[] = [];
  const mayHoldClass = facts.filterBy(['class']);
  walk(program.body, (node) => {
    if (node.type === 'Class' && memberListsOf(node).some((list) => list.properties.some(isField))) classes.push(node);
    return mayHoldClass(node);
  });
  if (classes.length === 0 || !facts.app) return false;
  for (const node of classes) moveFields(node, context.freshName('initialize'), context.freshName('shared'));
  return true;
}

/** The values move into a function of the class's body, where the constructor's parameters cannot hide their names. */
function moveFields(node: Tree.ClassLiteral, initializer: string, shared: string): void {
  const { start, end } = node;
  const self: Tree.This = { type: 'This', start, end };
  const lists = memberListsOf(node);
  const fields = lists.flatMap((list) => list.properties.filter(isField));
  const constructor = constructorOf(node);
  if (!constructor) return;
  for (const list of lists) list.properties = list.properties.filter((property) => !isField(property));
  node.body.body = node.body.body.filter((statement) => statement.type !== 'Object' || statement.properties.length > 0);

  // What the constructor takes as `@name` has been assigned by now, and is not to be overwritten.
  const taken = fieldParametersOf(constructor);
  const assignments = fields.map((field) => {
    const name = keyOf(field) ?? '';
    const on = (owner: Tree.Expression): Tree.Chain =>
      field.key.type === 'String'
        ? chain(owner, { type: 'Index', start, end, index: { ...field.key }, soak: false })
        : member(owner, name, field.key);
    const assignment = { ...assign(on({ ...self }), field.value, field), operator: taken.has(name) ? '?=' : '=' };
    // A subclass may have put a method or another value of this name on its prototype, which must still win.
    const prototype = member(member({ ...self }, 'constructor', field), 'prototype', field);
    return conditional([[binary('==', on(prototype), on(identifier(shared, field)), field), assignment]], null, field);
  });
  node.body.body.push(assign(identifier(shared, node), member({ ...self }, 'prototype', node), node));
  node.body.body.push(assign(identifier(initializer, node), func([], block(assignments, node), false, node), node));
  runAfterSuper(constructor.body, () => call(member(identifier(initializer, node), 'call', node), [{ ...self }], node));
}
