// The properties that a file names. Without types, all that is known of one is its name and what stands before it.
import type { Span } from '../../source/source-file.js';
import type * as Tree from '../../tree/nodes.js';
import { walkPattern } from '../../tree/patterns.js';
import { coreOf, membersOf } from '../../tree/queries.js';
import { forEachChild } from '../../tree/walk.js';
import { touches } from '../workspace/text.js';
import type { Reading } from './reading.js';

export interface Member extends Span {
  name: string;
  /** Whether it is given a value here. */
  isDeclaration: boolean;
  value?: Tree.Node;
  /** The class or the object whose key it is, or that `@` stands for. */
  owner?: Tree.ClassLiteral | Tree.ObjectLiteral;
  /** The text before its dot. */
  receiver?: string;
  /** The expression before its dot, if that is not itself a chain. */
  head?: Tree.Expression;
  /** Whether it is the `a` of `{ @a }`, which is also a key. */
  isShorthand?: boolean;
}

type Owner = Member['owner'];

export class Members {
  readonly all: Member[] = [];
  private readonly targets = new Map<Tree.Node, Tree.Node | undefined>();
  private readonly shorthands = new Set<Tree.Node>();
  private readonly patterns = new Set<Tree.Node>();

  constructor(private readonly reading: Reading) {
    this.visit(reading.program.body, undefined);
  }

  at(offset: number): Member | undefined {
    return this.all.findLast((member) => touches(member, offset));
  }

  /** The first declaration of each of an owner's members. A key comes before an assignment. */
  of(owner: Tree.Node): Member[] {
    const declared = this.all.filter((member) => member.owner === owner && member.isDeclaration);
    const ordered = [...declared.filter(({ receiver }) => !receiver), ...declared.filter(({ receiver }) => receiver)];
    return [...new Map(ordered.reverse().map((member) => [member.name, member])).values()].reverse();
  }

  private visit(node: Tree.Node, self: Owner): void {
    switch (node.type) {
      case 'Class':
        if (node.name) this.targets.set(node.name, node);
        for (const part of [node.name, node.parent, ...(node.decorators ?? [])]) if (part) this.visit(part, self);
        for (const statement of node.body.body.map(coreOf))
          if (statement.type === 'Object') this.visitObject(statement, node, node);
          else this.visit(statement, node);
        return;
      case 'Object':
        return this.visitObject(node, node, self);
      case 'Assign':
      case 'Declaration':
      case 'Parameter':
        this.noteTarget(node.target, node.type === 'Parameter' ? undefined : (node.value ?? undefined));
        break;
      case 'Chain':
        this.visitChain(node, self);
    }
    forEachChild(node, (child) => this.visit(child, self));
  }

  private noteTarget(target: Tree.Node, value: Tree.Node | undefined): void {
    if (target.type === 'Chain') return void this.targets.set(target, value);
    this.patterns.add(target);
    walkPattern(
      target,
      () => {},
      (part) => this.targets.set(part, undefined),
    );
  }

  private visitObject(object: Tree.ObjectLiteral, owner: Owner, self: Owner): void {
    const isPattern = this.patterns.has(object);
    for (const property of object.properties) {
      if (property.type === 'Property' && property.key.type === 'PropertyName') {
        if (isPattern) this.patterns.add(property.value);
        this.add(property.key, isPattern ? {} : { isDeclaration: true, value: property.value, owner });
      } else if (property.type === 'Shorthand' && property.value.type === 'Identifier' && !isPattern)
        this.add(property.value, { isDeclaration: true, value: property.value, owner });
      else if (property.type === 'Shorthand') this.shorthands.add(property.value);
      const isMethod = property.type === 'Property' && property.value.type === 'Function' && !property.value.bound;
      this.visit(property, isMethod ? owner : self);
    }
  }

  private visitChain(chain: Tree.Chain, self: Owner): void {
    const { reading } = this;
    const { head, links } = chain;
    const start = reading.spanOf(chain).start;
    const isOfPrototype = membersOf(chain)[0] === 'prototype';
    for (const [index, link] of links.entries()) {
      if (link.type !== 'Member') continue;
      const isLast = index === links.length - 1;
      const isFirst = index === (isOfPrototype ? 1 : 0);
      this.add(link, {
        isDeclaration: isLast && this.targets.has(chain),
        value: isLast ? this.targets.get(chain) : undefined,
        owner: isFirst && head.type === 'This' ? self : undefined,
        head: isFirst ? head : undefined,
        receiver: reading.text.slice({ start, end: reading.spanOf(links[index - 1] ?? head).end }),
        isShorthand: this.shorthands.has(chain),
      });
    }
  }

  private add(node: Span & { name: string }, facts: Partial<Member>): void {
    const { reading } = this;
    const { name, end } = node;
    // The key of a static member starts at its `@`.
    const span = { start: end - name.length, end };
    if (reading.spells(span, name) && reading.placeOf(span).path === reading.path)
      this.all.push({ ...reading.spanOf(span), name, isDeclaration: false, ...facts });
  }
}
