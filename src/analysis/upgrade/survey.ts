// One file as the rules of `--upgrade` see it: every node, what holds it, and the members of its classes.
import type { Problem } from '../../diagnostics/define.js';
import type { Span } from '../../source/source-file.js';
import type * as Tree from '../../tree/nodes.js';
import { keyOf } from '../../tree/queries.js';
import { forEachChild } from '../../tree/walk.js';
import type { Facts } from '../facts.js';
import type { ReadonlyScopes } from '../scopes.js';

export interface Change {
  problem: Problem;
  at: Span;
  /** Where version 2's own errors only repeat this one, if that is more than its line. */
  covers?: Span;
}

export type NodeOf<Type extends Tree.Node['type']> = Extract<Tree.Node, { type: Type }>;

export interface ClassMember {
  owner: Tree.ClassLiteral;
  node: Tree.Property | Tree.Assign;
  /** Missing if it is computed. */
  name: string | undefined;
  isStatic: boolean;
  value: Tree.Expression;
  /** The value, if version 2 makes it a method of a JavaScript class. */
  method?: Tree.FunctionLiteral;
}

/** Code that is only names, as `a.b.c`, up to a number of links. `this` is `@`. */
export function pathOf(node: Tree.Node, count = Infinity): string | undefined {
  if (node.type !== 'Chain') return node.type === 'This' ? '@' : node.type === 'Identifier' ? node.name : undefined;
  const names = [pathOf(node.head), ...node.links.slice(0, count).map((link) => link.type === 'Member' && link.name)];
  return names.every(Boolean) ? names.join('.') : undefined;
}

export const isConstructor = ({ name, isStatic }: ClassMember): boolean => name === 'constructor' && !isStatic;

export class Survey {
  readonly scopes: ReadonlyScopes;
  readonly members: ClassMember[] = [];
  /** What is assigned to each path of several names, such as `exports.Shape`. */
  readonly assigned = new Map<string, Tree.Expression[]>();
  private readonly parents = new Map<Tree.Node, Tree.Node>();
  private readonly byType = new Map<Tree.Node['type'], Tree.Node[]>();
  private readonly methods = new Map<Tree.Node, ClassMember>();

  /** `neighbours` holds the surveys of the files that have been looked into, by path. */
  constructor(
    readonly facts: Facts,
    readonly neighbours = new Map<string, Survey | undefined>(),
  ) {
    this.scopes = facts.allScopes;
    this.visit(facts.program.body);
    for (const node of this.all('Class')) for (const statement of node.body.body) this.noteMembers(node, statement);
    for (const node of this.all('Class')) this.noteAssigned(node.name, node);
    for (const { target, value } of this.all('Assign')) this.noteAssigned(target, value);
  }

  all<Type extends Tree.Node['type']>(type: Type): NodeOf<Type>[] {
    return (this.byType.get(type) ?? []) as NodeOf<Type>[];
  }

  parentOf(node: Tree.Node): Tree.Node | undefined {
    return this.parents.get(node);
  }

  /** The innermost of the nodes around this one that passes a test. */
  around(node: Tree.Node, test: (outer: Tree.Node) => boolean): Tree.Node | undefined {
    let outer = this.parentOf(node);
    while (outer && !test(outer)) outer = this.parentOf(outer);
    return outer;
  }

  functionAround(node: Tree.Node): Tree.FunctionLiteral | undefined {
    return this.around(node, ({ type }) => type === 'Function') as Tree.FunctionLiteral | undefined;
  }

  /** The function or class that decides what `this` is here. */
  receiverOf(node: Tree.Node): Tree.Node | undefined {
    const outer = this.around(node, (each) =>
      each.type === 'Function' ? !each.bound || this.methods.has(each) : this.isClassBody(each),
    );
    return outer?.type === 'Block' ? this.parentOf(outer) : outer;
  }

  methodOf(func: Tree.Node | undefined): ClassMember | undefined {
    return func && this.methods.get(func);
  }

  membersOf(owner: Tree.Node): ClassMember[] {
    return this.members.filter((member) => member.owner === owner);
  }

  private isClassBody(node: Tree.Node): boolean {
    return node.type === 'Block' && this.parentOf(node)?.type === 'Class';
  }

  private visit(node: Tree.Node): void {
    if (!this.byType.get(node.type)?.push(node)) this.byType.set(node.type, [node]);
    forEachChild(node, (child) => {
      this.parents.set(child, node);
      this.visit(child);
    });
  }

  private noteAssigned(target: Tree.Expression | null, value: Tree.Expression): void {
    const path = target?.type === 'Chain' && pathOf(target);
    // Only at the top of a file is `this` the same object wherever it is written.
    if (!path || (path.startsWith('@') && this.receiverOf(target))) return;
    if (!this.assigned.get(path)?.push(value)) this.assigned.set(path, [value]);
  }

  private noteMembers(owner: Tree.ClassLiteral, statement: Tree.Expression): void {
    const note = (node: ClassMember['node'], name: string | undefined, isStatic: boolean, canBeMethod = true): void => {
      const method = canBeMethod && node.value.type === 'Function' ? node.value : undefined;
      const member = { owner, node, name, isStatic, value: node.value, method };
      this.members.push(member);
      if (method) this.methods.set(method, member);
    };
    if (statement.type === 'Object' && statement.implicit) {
      for (const item of statement.properties) if (item.type === 'Property') note(item, keyOf(item), item.static);
    } else if (statement.type === 'Assign' && statement.target.type === 'Chain') {
      const own = ownMemberIn(statement.target, owner);
      if (own?.length === statement.target.links.length) note(statement, own.name, own.isStatic, own.isStatic);
    }
  }
}

/** The name by which a class's own body knows it. */
export const nameOf = ({ name }: Tree.ClassLiteral): string | undefined =>
  name ? pathOf(name)?.split('.').pop() : undefined;

/** The member that a chain in a class's body starts with, as `@name` and `@::name` do, and how many links name it. */
export function ownMemberIn(
  { head, links }: Tree.Chain,
  owner: Tree.ClassLiteral,
): { name: string; isStatic: boolean; length: number } | undefined {
  if (head.type !== 'This' && (head.type !== 'Identifier' || head.name !== nameOf(owner))) return undefined;
  const isStatic = links[0].type !== 'Member' || links[0].name !== 'prototype';
  const link = links.at(isStatic ? 0 : 1);
  return link?.type === 'Member' ? { name: link.name, isStatic, length: isStatic ? 1 : 2 } : undefined;
}
