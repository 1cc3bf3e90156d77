// Sorts a class's body into what goes between JavaScript's braces and the statements that run after them.
import { assign, chain, member } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { mapChildren } from '../../tree/walk.js';
import { classStatements } from '../common/classes.js';
import { keyName } from '../common/literals.js';
import type { Emitter } from './emitter.js';
import { isLeaf } from '../common/shapes.js';

export interface MethodMember {
  type: 'Method';
  start: number;
  key: Tree.Member | Tree.Index;
  /** Whether the key can be evaluated again. */
  stable: boolean;
  isStatic: boolean;
  isConstructor: boolean;
  func: Tree.FunctionLiteral;
}

/** Backticks pass through between the braces, for the members that CoffeeScript cannot say. */
export type Member = MethodMember | Tree.Embedded | Tree.TypeScript;

export const isMember = (part: Member | Tree.Expression): part is Member =>
  part.type === 'Method' || part.type === 'Embedded' || (part.type === 'TypeScript' && part.form === 'statement');

/** The members and statements, in the order written. */
export function partsOf(node: Tree.ClassLiteral, className: string | null): (Member | Tree.Expression)[] {
  const parts: (Member | Tree.Expression)[] = [];
  for (const statement of classStatements(node)) {
    if (!holdsMembers(statement)) parts.push(staticMethodOf(statement, className) ?? statement);
    else {
      for (const property of statement.properties)
        parts.push(methodOf(property, className) ?? { ...statement, properties: [property] });
    }
  }
  return parts;
}

export const holdsMembers = (node: Tree.Node): node is Tree.ObjectLiteral => node.type === 'Object' && node.implicit;

export function linkOf(key: Tree.Key): Tree.Member | Tree.Index {
  const { start, end } = key;
  if (key.type === 'PropertyName') return { type: 'Member', start, end, name: key.name, soak: false };
  const index = key.type === 'ComputedKey' ? key.value : key.type === 'String' ? { ...key, heredoc: false } : key;
  return { type: 'Index', start, end, index, soak: false };
}

/** A bound static method refers to its class by name. */
const canBeStatic = (key: Tree.Member | Tree.Index, func: Tree.FunctionLiteral, className: string | null): boolean =>
  !(key.type === 'Member' && key.name === 'prototype') && (className !== null || !func.bound);

function methodOf(node: Tree.ObjectLiteral['properties'][number], className: string | null): MethodMember | undefined {
  if (node.type !== 'Property' || node.value.type !== 'Function') return undefined;
  const { start, value: func, static: isStatic } = node;
  const key = linkOf(node.key);
  if (isStatic && !canBeStatic(key, func, className)) return undefined;
  const isConstructor = !isStatic && keyName(node.key) === 'constructor';
  return {
    type: 'Method',
    start,
    key,
    stable: isStatic || (node.key.type !== 'Template' && node.key.type !== 'ComputedKey'),
    isStatic,
    isConstructor,
    func,
  };
}

/** `@name = ->`, or the same with the class's own name. */
function staticMethodOf(node: Tree.Expression, className: string | null): MethodMember | undefined {
  if (node.type !== 'Assign' || node.value.type !== 'Function' || node.target.type !== 'Chain') return undefined;
  const { head, links } = node.target;
  const [key] = links;
  const isOwn = head.type === 'This' || (head.type === 'Identifier' && head.name === className);
  if (!isOwn || links.length > 1 || (key.type !== 'Member' && key.type !== 'Index')) return undefined;
  if (!canBeStatic(key, node.value, className)) return undefined;
  const stable = key.type === 'Member' || (isLeaf(key.index) && key.index.type !== 'Identifier');
  return { type: 'Method', start: node.start, key, stable, isStatic: true, isConstructor: false, func: node.value };
}

/** Turns the properties that are not methods into assignments. */
export class Properties {
  /** What `constructor: value` assigns to. The class's constructor calls it. */
  external: Tree.Identifier | null = null;

  constructor(protected readonly emitter: Emitter) {}

  /** Properties count in the outermost blocks that have any, such as the branches of an `if`. */
  inStatements<Part extends Member | Tree.Expression>(parts: Part[]): (Part | Tree.Expression)[] {
    const isHere = parts.some((part) => part.type === 'Object' && part.implicit);
    return parts.flatMap((part): (Part | Tree.Expression)[] => {
      if (part.type === 'Method') return [part];
      if (!isHere) return [this.within(part as Tree.Expression)];
      return part.type === 'Object' && part.implicit
        ? (part.properties as Tree.Property[]).map((item) => this.assignment(item))
        : [part];
    });
  }

  private within<Node extends Tree.Node>(node: Node): Node {
    if (node.type === 'Function' || node.type === 'Class') return node;
    if (node.type === 'Block') return { ...node, body: this.inStatements(node.body) };
    return mapChildren(node, (child) => this.within(child));
  }

  protected assignment(node: Tree.Property): Tree.Expression {
    const { key, value, start } = node;
    const self: Tree.This = { type: 'This', start, end: start };
    if (node.static) return assign(chain(self, linkOf(key)), value, node);
    if (key.type !== 'PropertyName' || key.name !== 'constructor')
      return assign(chain(member(self, 'prototype', self), linkOf(key)), value, node);
    if (value.type === 'Function') this.emitter.refuse("a constructor must stand directly in its class's body", key);
    // Its name is chosen later.
    this.external = { type: 'Identifier', start, end: key.end, name: '' };
    return assign(this.external, value, node);
  }
}
