// Fields, which unlike a CoffeeScript class's other properties belong to each instance.
import { misplacedParameterProperty } from '../../diagnostics/catalog/opt-ins.js';
import { isConstructor } from '../../parser/dialect/decorators.js';
import { assign, block, call, embedded, func, identifier, member } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { keyOf } from '../../tree/queries.js';
import { word } from '../../tree/typescript.js';
import { forEachChild } from '../../tree/walk.js';
import { constructorOf, fieldParametersOf, runAfterSuper } from '../classes/constructors.js';
import type { RewriteContext } from '../context.js';
import { access, indexed, keyValue, self } from './nodes.js';

const isMemberList = (node: Tree.Expression): node is Tree.ObjectLiteral => node.type === 'Object' && node.implicit;

export function propertiesOf({ body }: Tree.ClassLiteral): Tree.Property[] {
  return body.body.flatMap((statement) => (isMemberList(statement) ? (statement.properties as Tree.Property[]) : []));
}

/** Puts the statements that `replace` gives in place of each member. It gives null to keep one. */
export function replaceMembers(
  { body }: Tree.ClassLiteral,
  replace: (member: Tree.Property) => Tree.Expression[] | null,
): void {
  body.body = body.body.flatMap((statement) =>
    isMemberList(statement)
      ? (statement.properties as Tree.Property[]).flatMap(
          (item) => replace(item) ?? { ...statement, start: item.start, end: item.end, properties: [item] },
        )
      : statement,
  );
}

export const isInstanceField = (item: Tree.Property): boolean => item.field === true && !item.static;

function assignField({ key, value, start, end }: Tree.Property): Tree.Expression {
  const target = key.type === 'PropertyName' ? member(self(key), key.name, key) : indexed(self(key), keyValue(key));
  return assign(target, value, { start, end });
}

/**
 * The back end has no fields, so they are set by a function in the class's body, where the constructor's parameters
 * cannot hide a name. The constructor calls it once its methods are bound and its parameters are properties.
 */
export function moveFields(
  context: RewriteContext,
  node: Tree.ClassLiteral,
  statements: Tree.Expression[] = [],
  set: (field: Tree.Property) => Tree.Expression | undefined = () => undefined,
): void {
  const constructor = constructorOf(node);
  const taken = constructor ? fieldParametersOf(constructor) : new Set();
  const keys: Tree.Expression[] = [];
  replaceMembers(node, (item) => {
    if (!isInstanceField(item)) return null;
    const custom = set(item);
    if (custom || (item.key.type !== 'ComputedKey' && item.key.type !== 'Template')) {
      const step = custom ?? assignField(item);
      const name = keyOf(item);
      statements.push(...(name !== undefined && taken.has(name) ? keepingValue(name, step, context) : [step]));
      return [];
    }
    // A key is evaluated once, as the class is made.
    const key = identifier(context.freshName('key'), item.key);
    statements.push(assign(indexed(self(key), { ...key }), item.value, item));
    keys.push(assign(key, keyValue(item.key), item.key));
    return [];
  });
  const { end } = node;
  statements.push({ type: 'Return', start: end, end, value: null, marker: null });
  const name = context.freshName('setFields');
  const steps = func([], block(statements, node), false, node);
  if (context.compilation.options.keepsTypes) steps.signature = { self: word('this: any') };
  const setter = assign(identifier(name, node), steps, node);
  node.body.body.unshift(...keys, setter);
  if (constructor && (!node.parent || context.compilation.options.coffee === 1 || callsSuper(constructor.body)))
    runAfterSuper(constructor.body, () => call(member(identifier(name, node), 'call', node), [self(node)], node));
  // A private field's initialiser runs whatever the constructor is.
  else node.body.body.unshift(embedded(`#fields = ${name}.call(this)`, node));
}

/** A parameter of the same name wins over a field's initial value. */
function keepingValue(name: string, step: Tree.Expression, context: RewriteContext): Tree.Expression[] {
  const given = identifier(context.freshName('given'), step);
  const field = (): Tree.Chain => access(self(step), name, step);
  return [assign(given, field(), step), step, assign(field(), { ...given }, step)];
}

/** `constructor: (private name) ->` sets `@name`, and unlike `@name` as a parameter, keeps `name` for the body. */
export function assignFieldParameters(item: Tree.Property): void {
  if (!isConstructor(item) || item.value.type !== 'Function') return;
  const { parameters, body } = item.value;
  // Each goes straight after `super`, ahead of the one before.
  for (const parameter of parameters.toReversed()) {
    const { target, field } = parameter;
    if (!field || target.type !== 'Identifier') continue;
    parameter.field = false;
    runAfterSuper(body, () => assign(member(self(target), target.name, target), { ...target }, target));
  }
}

function callsSuper(node: Tree.Node): boolean {
  let found = node.type === 'Chain' && node.head.type === 'Super' && node.links[0].type === 'Call';
  if (node.type !== 'Class') forEachChild(node, (child) => (found ||= callsSuper(child)));
  return found;
}

export function rejectFieldParameters({ compilation }: RewriteContext, { parameters }: Tree.FunctionLiteral): void {
  for (const parameter of parameters)
    if (parameter.field) compilation.reporter.report(misplacedParameterProperty(), parameter);
}
