// A class with decorators is defined inside a function that is called at once:
//
//   Name = do (Name = undefined, decorations = new Decorations 'Name', [decorators], Parent, [members]) =>
//     class _Name extends decorations.parent
//       Name = decorations.apply this
//       decorations.startClass()
//       ...
//     decorations.finish()
//
// So the decorators are evaluated in the order written, and the class's code sees the class that they return.
import { accessorOf } from '../../parser/dialect/accessors.js';
import { KEYWORDS } from '../../tokenizer/keywords.js';
import * as build from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { replaceChildren } from '../../tree/walk.js';
import type { RewriteContext } from '../context.js';
import { isInstanceField, moveFields, propertiesOf, replaceMembers } from './fields.js';
import { entry, indexed, keyValue, number, self } from './nodes.js';

const RUNTIME = 'syntax/decorators';

export function decorateClass(
  context: RewriteContext,
  node: Tree.ClassLiteral,
  parent: Tree.Node | null,
): Tree.Expression {
  const { name } = node;
  const ownName = name && lastNameOf(name);
  const label = ownName ?? nameGivenBy(parent);
  const decorated = propertiesOf(node).filter(({ decorators }) => decorators);
  for (const item of decorated) item.field ||= item.value.type !== 'Function';
  const local = build.identifier(context.freshName('decorations'), node);
  const parameters = [withValue(local, describeClass(context, node, label, decorated))];
  const part = (key: string): Tree.Chain => build.member({ ...local }, key, node);

  redirectThis(node, () => part('result'));
  const setField = (item: Tree.Property): Tree.Expression | undefined =>
    item.decorators &&
    build.call(part('setField'), [self(item), number(decorated.indexOf(item), item), item.value], item);
  replaceMembers(node, (item) => {
    if (item.decorators && !item.field && (item.key.type === 'ComputedKey' || item.key.type === 'Template')) {
      const value = indexed(part('keys'), number(decorated.indexOf(item), item));
      item.key = { type: 'ComputedKey', start: item.key.start, end: item.key.end, value };
    }
    const statement = item.field && item.static ? setField(item) : undefined;
    return statement ? [statement] : null;
  });

  let apply: Tree.Expression = build.call(part('apply'), [self(node)], node);
  if (ownName && !KEYWORDS.has(ownName)) {
    context.program.names.add(ownName);
    parameters.unshift(withValue(build.identifier(ownName, node), build.constant('undefined', node)));
    apply = build.assign(build.identifier(ownName, node), apply, node);
  }
  const hasFields = propertiesOf(node).some(isInstanceField) || decorated.some((item) => !item.static);
  node.body.body.unshift(apply, build.call(part('startClass'), [], node));
  if (hasFields) moveFields(context, node, [build.call(part('startInstance'), [self(node)], node)], setField);
  for (const item of decorated) item.decorators = undefined;

  const inner: Tree.ClassLiteral = {
    ...node,
    name: build.identifier(context.freshName(`_${label.replace(/[^\w$]/g, '') || 'Class'}`), node),
    parent: node.parent && part('parent'),
    decorators: undefined,
    hoistsMethods: true,
  };
  const define = build.func(parameters, build.block([inner, build.call(part('finish'), [], node)], node), true, node);
  const value = build.unary('do', define, node);
  return name ? build.assign(name, value, node) : value;
}

/** In what a class's body runs, `this` is the class that the decorators returned. Its own members stay on the first. */
function redirectThis({ body }: Tree.ClassLiteral, result: () => Tree.Chain): void {
  const visit = (node: Tree.Node): Tree.Node => {
    if (node.type === 'This') return result();
    if (node.type === 'Class' || (node.type === 'Function' && !node.bound)) return node;
    if (node.type === 'Shorthand' && node.value.type === 'Chain' && node.value.links[0].type === 'Member')
      return visit(build.longhand(node, node.value.links[0].name, node.value));
    replaceChildren(node, visit);
    return node;
  };
  for (const statement of body.body) {
    const members =
      statement.type === 'Object' && statement.implicit ? (statement.properties as Tree.Property[]) : null;
    const setters =
      members?.filter((item) => !isInstanceField(item)) ?? (statement.type === 'Assign' ? [statement] : null);
    if (!setters) visit(statement);
    // A function is a method.
    for (const item of setters ?? [])
      if (item.value.type !== 'Function') item.value = visit(item.value) as Tree.Expression;
  }
}

const withValue = (name: Tree.Identifier, fallback: Tree.Expression): Tree.Parameter => ({
  ...build.parameter(name),
  fallback,
});

function describeClass(
  context: RewriteContext,
  node: Tree.ClassLiteral,
  label: string,
  members: Tree.Property[],
): Tree.Expression {
  const listOf = (owner: Tree.ClassLiteral | Tree.Property): Tree.Expression =>
    build.array(
      (owner.decorators ?? []).map((decorator) => keepReceiver(context, decorator)),
      owner,
    );
  const describeMember = (item: Tree.Property): Tree.Expression => {
    const accessor = accessorOf(item.key);
    const parts = {
      kind: build.string(accessor?.kind ?? (item.field ? 'field' : 'method'), item),
      static: build.constant(item.static ? 'true' : 'false', item),
      decorators: listOf(item),
      key: accessor ? build.string(accessor.name, item.key) : keyValue(item.key),
    };
    return build.object(
      Object.entries(parts).map(([key, value]) => entry(key, value, item)),
      item,
    );
  };
  const args = [
    build.string(label, node),
    listOf(node),
    node.parent ?? build.constant('undefined', node),
    build.array(members.map(describeMember), node),
  ];
  return build.unary('new', build.call(context.runtime(RUNTIME, 'Decorations', node), args, node), node);
}

function keepReceiver(context: RewriteContext, decorator: Tree.Expression): Tree.Expression {
  const last = decorator.type === 'Chain' ? decorator.links.at(-1) : undefined;
  if (decorator.type !== 'Chain' || last?.type !== 'Member') return decorator;
  const owner = decorator.links.length > 1 ? { ...decorator, links: decorator.links.slice(0, -1) } : decorator.head;
  return build.call(context.runtime(RUNTIME, 'methodOf', last), [owner, build.string(last.name, last)], last);
}

function lastNameOf(target: Tree.Expression): string | undefined {
  const last = target.type === 'Chain' ? target.links.at(-1) : target;
  return last?.type === 'Identifier' || last?.type === 'Member' ? last.name : undefined;
}

/** As in JavaScript, a class without a name is named after its variable or key. */
function nameGivenBy(parent: Tree.Node | null): string {
  if (parent?.type === 'ExportDefault') return 'default';
  if (parent?.type === 'Property') return parent.key.type === 'PropertyName' ? parent.key.name : '';
  const target = parent?.type === 'Assign' || parent?.type === 'Declaration' ? parent.target : undefined;
  return target?.type === 'Identifier' ? target.name : '';
}
