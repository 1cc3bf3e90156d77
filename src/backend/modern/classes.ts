// Classes. Where it is safe, one whose body has statements is a declaration with those statements after it.
import * as build from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { mapChildren } from '../../tree/walk.js';
import { keyName } from '../common/literals.js';
import { holds, isArguments, needsOwnFunction, suspends } from '../common/wrappers.js';
import { holdsMembers, isMember, linkOf, partsOf } from '../emitter/class-members.js';
import { exitOf } from '../emitter/flow.js';
import { asVariable } from '../emitter/temporaries.js';
import { lowerExpression, lowerFunction, lowerFunctionsIn } from './expressions.js';
import { Context, declaration, DROPPED, type Destination, type Lowering } from './lowering.js';
import { contains, isConstructor, mentions, sees } from './queries.js';
import { give, giveAgain, lowerStatement } from './statements.js';
import { declareIn } from './uses.js';
import { homeOf, type Home } from './variables.js';

type Statements = Tree.Expression[];

/** An object that stands as a statement anywhere in a class's body gives members. */
const hasInnerMembers = (node: Tree.Node): boolean =>
  holds(node, (part) => part.type === 'Block' && part.body.some(holdsMembers));

function lowerMembers(lowering: Lowering, node: Tree.ObjectLiteral): Tree.ObjectLiteral {
  const properties = node.properties.map((each) =>
    isConstructor(each) && (!lowering.isVersionOne || each.key.type === 'PropertyName')
      ? { ...each, value: lowerFunction(lowering, each.value, true) }
      : hasInnerMembers(each)
        ? lowerFunctionsIn(lowering, each)
        : lowerExpression(lowering, each),
  );
  return { ...node, properties };
}

export function lowerClass(lowering: Lowering, node: Tree.ClassLiteral): Tree.ClassLiteral {
  const [name, parent] = [node.name, node.parent].map((each) => each && lowerExpression(lowering, each));
  const outer = lowering.context;
  lowering.context = new Context(homeOf(node), false, true);
  const body: Statements = [];
  for (const statement of node.body.body) {
    if (holdsMembers(statement)) body.push(lowerMembers(lowering, statement));
    // Taken apart, these might look like members.
    else if (hasInnerMembers(statement) || statement.type === 'Parens' || setsProperty(statement))
      body.push(
        hasInnerMembers(statement) ? lowerFunctionsIn(lowering, statement) : lowerExpression(lowering, statement),
      );
    else lowerStatement(lowering, statement, DROPPED, body);
  }
  lowering.context = outer;
  const block = build.block(body, node.body);
  declareIn(lowering, homeOf(node), block);
  return { ...node, name, parent, body: block };
}

const setsProperty = (node: Tree.Expression): boolean => node.type === 'Assign' && node.target.type === 'Chain';

function ownNameOf(target: Tree.Expression | null): string | undefined {
  const last = target?.type === 'Chain' ? target.links.at(-1) : target;
  return last?.type === 'Identifier' || last?.type === 'Member' ? last.name : undefined;
}

/** False if the class must stay an expression. */
export function inlineClass(
  lowering: Lowering,
  node: Tree.ClassLiteral,
  destination: Destination,
  out: Statements,
): boolean {
  const { name: target, parent } = node;
  const name = ownNameOf(target);
  if (!target || !name || name !== asVariable(name)) return false;
  if (lowering.isVersionOne) {
    if (target.type !== 'Identifier') return false;
    out.push(lowerClass(lowering, node));
    giveAgain(target, destination, out);
    return true;
  }
  if (parent && mentions(parent, name)) return false;
  const own = build.identifier(name, target);
  const { members, statements } = sort(node, own);
  if (statements.length > 0 && !canLeaveWrapper(lowering, node, statements)) return false;
  const braces = { ...node, name: own, body: build.block(members, node.body) };

  if (target.type === 'Identifier') {
    // Its statements would see the variable change, and other code would see the class before it is whole.
    const variable = lowering.home.lookUp(name);
    const isEarly = variable?.isCaptured && (!variable.startsAssigned || lowering.context.isInLoop);
    const isSole = variable?.home === lowering.home && variable.isSteady && variable.writes === 1;
    if (statements.length > 0 && (!isSole || isEarly || lowering.context.isInTry)) return false;
  } else if (!canDeclare(lowering, node, name) || !lowering.canWait(target, node)) return false;

  if (statements.length > 0) adopt(lowering.home, homeOf(node));
  const lowered = lowerClass(lowering, braces);
  if (target.type === 'Identifier') out.push(lowered);
  else {
    lowering.context.invented.push(name);
    lowering.job.program.names.add(name);
    out.push(declaration('class', own, { ...lowered, isUnassigned: true }, node));
  }
  for (const statement of statements) lowerStatement(lowering, withSelf(statement, own), DROPPED, out);
  if (target.type !== 'Identifier')
    give({ ...own, ...build.GENERATED }, { kind: 'assigned', target: { ...target, ...build.GENERATED } }, out);
  giveAgain(own, destination, out);
  return true;
}

/** The `B` of `class a.B` can become a variable if only the class itself mentions one of that name. */
function canDeclare({ home, context, job }: Lowering, node: Tree.ClassLiteral, name: string): boolean {
  const [outside, inside] = [home.variables.get(name), homeOf(node).variables.get(name)];
  if ((home.kind === 'file' && job.isScript) || home.obstacle || context.invented.includes(name)) return false;
  return !outside || (outside.kind === 'outer' && outside.mentions === inside?.mentions && outside.writes === 0);
}

/** The members that JavaScript's class can hold, and the rest as statements. */
function sort(node: Tree.ClassLiteral, own: Tree.Identifier): { members: Statements; statements: Statements } {
  const members: Statements = [];
  const statements: Statements = [];
  const singles = node.body.body.flatMap((each): Statements =>
    holdsMembers(each) ? each.properties.map((property) => ({ ...each, properties: [property] })) : [each],
  );
  for (const single of singles) {
    const parts = partsOf({ ...node, body: build.block([single], single) }, own.name);
    if (parts.every(isMember)) members.push(single);
    else for (const part of parts as Statements) statements.push(holdsMembers(part) ? asAssignment(part) : part);
  }
  return { members, statements };
}

function asAssignment(node: Tree.ObjectLiteral): Tree.Expression {
  const [property] = node.properties;
  if (property.type !== 'Property' || (!property.static && keyName(property.key) === 'constructor')) return node;
  const self: Tree.This = { type: 'This', start: property.start, end: property.start };
  const owner = property.static ? self : build.member(self, 'prototype', self);
  return build.assign(build.chain(owner, linkOf(property.key)), property.value, property);
}

function canLeaveWrapper(lowering: Lowering, node: Tree.ClassLiteral, statements: Statements): boolean {
  const { home, context, job } = lowering;
  const inner = homeOf(node);
  if (context.isInClassBody || inner.obstacle || inner.atTop.size > 0 || (home.kind === 'file' && job.isScript))
    return false;
  const isBoundStatic = (part: Tree.Node): boolean =>
    (part.type === 'Property' ? part.static : part.type === 'Assign') &&
    'value' in part &&
    (part.value as Tree.Node).type === 'Function' &&
    (part.value as Tree.FunctionLiteral).bound;
  if (context.isBound && holds(node.body, isBoundStatic)) return false;
  // A class's variables become the function's, so their names must be new there, and they must be made only once.
  for (const { kind, name } of inner.variables.values()) {
    const isOwn = kind !== 'outer' && name !== ownNameOf(node.name);
    if (isOwn && (kind === 'given' || context.isInLoop || home.obstacle || !lowering.isFree(name))) return false;
  }
  const isTied = (part: Tree.Node): boolean =>
    part.type === 'Class' ||
    part.type === 'Embedded' ||
    needsOwnFunction(part) ||
    // `{@a}` and the parameter `@a` cannot be said with a name in place of `this`.
    (part.type === 'Shorthand' && part.value.type === 'Chain') ||
    (part.type === 'Function' && part.bound && part.parameters.some(({ target }) => target.type !== 'Identifier'));
  return (
    statements.every(
      (each) =>
        each.type !== 'String' &&
        !holdsMembers(each) &&
        !hasInnerMembers(each) &&
        !exitOf(each) &&
        !suspends(each) &&
        !sees(each, isArguments) &&
        !sees(each, isTied),
    ) &&
    !(node.parent && (suspends(node.parent) || contains(node.parent, isTied) || contains(node.parent, isArguments)))
  );
}

/** Makes the variables of a class's body those of the function around it. */
function adopt(home: Home, inner: Home): void {
  for (const variable of inner.variables.values()) {
    if (variable.kind !== 'assigned') continue;
    const adopted = Object.assign(home.mention(variable.name), variable, { home, startsAssigned: false });
    adopted.isCaptured = home.hasAssigned = true;
    variable.kind = 'outer';
    variable.outer = adopted;
  }
}

function withSelf<Node extends Tree.Node>(node: Node, own: Tree.Identifier): Node {
  if (node.type === 'This') return build.identifier(own.name, node) as Node;
  if (node.type === 'Function' && !node.bound) return node;
  return mapChildren(node, (child) => withSelf(child, own));
}
