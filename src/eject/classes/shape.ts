// Reads a class of CoffeeScript 1 back from its code: `(function (superClass) { function A() {} ...; return A; })(B)`.
import { parentOf, type Node, type NodeOf, type Script } from '../syntax/parse.js';
import { callOf, isName, lastNameOf, looksLikeClass, memberOf, pathOf, propertyOf } from '../syntax/queries.js';
import type { Call, Member } from '../syntax/queries.js';

export interface Method {
  statement: Node;
  target: Member;
  isStatic: boolean;
  value: NodeOf<'FunctionExpression'>;
}

export interface OldClass {
  name: string;
  call: Call;
  wrapper: NodeOf<'FunctionExpression'>;
  parent: Node | undefined;
  maker: NodeOf<'FunctionDeclaration'>;
  methods: Method[];
  /** The call of `extend`, if it has a parent, and the last `return`. */
  scaffolding: Node[];
  /** The rest of its body. */
  statements: Node[];
}

export function findClasses({ nodes }: Script): OldClass[] {
  return nodes.flatMap((wrapper) => {
    const call = wrapper.type === 'FunctionExpression' ? callOf(wrapper) : undefined;
    if (!call || wrapper.type !== 'FunctionExpression' || wrapper.async || wrapper.generator) return [];
    const { body } = wrapper.body;
    const last = body.at(-1);
    const name = last?.type === 'ReturnStatement' ? pathOf(last.argument) : '';
    const maker = body.find((each) => each.type === 'FunctionDeclaration' && each.id.name === name);
    if (!last || maker?.type !== 'FunctionDeclaration' || call.arguments.length !== wrapper.params.length) return [];
    const operands = `${name},${wrapper.params.map(pathOf).join()}`;
    const linking = body.filter((each) => callIn(each)?.arguments.map(pathOf).join() === operands);
    if (linking.length !== wrapper.params.length) return [];
    const methods = body.flatMap((each) => asMethod(each, name) ?? []);
    const known = new Set<Node>([maker, last, ...linking, ...methods.map(({ statement }) => statement)]);
    const [scaffolding, statements] = [[...linking, last], body.filter((each) => !known.has(each))];
    return { name, call, wrapper, parent: call.arguments[0], maker, methods, scaffolding, statements };
  });
}

export const callIn = (node: Node | undefined): Call | undefined =>
  node?.type === 'ExpressionStatement' && node.expression.type === 'CallExpression' ? node.expression : undefined;

/** The `A.b` or `A.prototype.b` that a statement assigns. */
export function memberSetBy(statement: Node, name: string): Member | undefined {
  const assignment = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (assignment?.type !== 'AssignmentExpression' || assignment.operator !== '=') return undefined;
  const { left } = assignment;
  if (left.type !== 'MemberExpression' || (left.computed && left.property.type !== 'Literal')) return undefined;
  return [name, `${name}.prototype`].includes(pathOf(left.object)) ? left : undefined;
}

export const keyOf = (member: Member): string =>
  member.property.type === 'Literal' ? String(member.property.value) : lastNameOf(member);

function asMethod(statement: Node, name: string): Method | undefined {
  const target = memberSetBy(statement, name);
  const value = target && (parentOf(target) as NodeOf<'AssignmentExpression'>).right;
  if (!target || value?.type !== 'FunctionExpression' || value.id || looksLikeClass(keyOf(target))) return undefined;
  return { statement, target, isStatic: isName(target.object, name), value };
}

export interface SuperCall {
  call: Call;
  /** The method, or nothing for the constructor. */
  member: Member | undefined;
  isStatic: boolean;
  isApplied: boolean;
}

/** The call that starts with `A.__super__`, if it is one that `super` can say. */
export function superCallAt(start: Member): SuperCall | undefined {
  const links: Member[] = [];
  for (let link = memberOf(start); link; link = memberOf(link)) links.push(link);
  const verb = links.pop();
  const call = verb && callOf(verb);
  const isApplied = propertyOf(verb) === 'apply';
  if (call?.arguments[0]?.type !== 'ThisExpression' || (!isApplied && propertyOf(verb) !== 'call')) return undefined;
  const isOfClass = propertyOf(links[0]) === 'constructor';
  if (links.length === 0 || links.length > (isOfClass ? 2 : 1)) return undefined;
  const isStatic = links.length === 2;
  return { call, member: isOfClass && !isStatic ? undefined : links.at(-1), isStatic, isApplied };
}

/** Whether the constructor is the one that a class gets when it has none. */
export function hasDefaultMaker({ maker, parent, name }: OldClass): boolean {
  const [only, more] = maker.body.body;
  if (maker.params.length > 0 || more) return false;
  if (!parent) return !only;
  const call = only?.type === 'ReturnStatement' ? only.argument : undefined;
  if (call?.type !== 'CallExpression' || pathOf(call.callee) !== `${name}.__super__.constructor.apply`) return false;
  return call.arguments.map(pathOf).join() === 'this,arguments';
}
