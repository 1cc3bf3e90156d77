// What a parent's constructor does with the new object. In version 1 that object already has the subclass's `@`
// parameters and bound methods.
import type * as Tree from '../../tree/nodes.js';
import { walk } from '../../tree/queries.js';
import { pathOf, type Survey } from './survey.js';
import { findMember, lineageOf, valueOf, type Value } from './values.js';

/** Parents that cannot be read, and are known to look at nothing of a subclass's. */
const ALOOF =
  /(?:^|\.)(?:(?:Event)?Emitter2?|\w*Error|Object|Array|Stream|Readable|Writable|Duplex|Transform|PassThrough)$/;
/** What the constructors of Backbone and of the libraries like it call. */
const HOOKS = ['initialize', 'init'];

export class Construction {
  /** The properties that it reads or sets. */
  readonly used = new Set<string>();
  /** Those that it reads without calling them. */
  readonly taken = new Set<string>();
  /** Whether code that cannot be read gets the object. */
  isOpen = false;
  private readonly seen = new Set<Tree.Node>();

  constructor(private readonly subclass: Value) {
    this.enterParent(subclass, 'constructor');
  }

  private enterParent({ node, survey }: Value, name: string): void {
    const parent = node.type === 'Class' && node.parent ? valueOf(node.parent, survey) : undefined;
    const found = findMember(parent, name, false);
    if (found) return this.enter(found.member.value, found.survey);
    const root = [...lineageOf({ node, survey })].pop() as Value;
    if (name !== 'constructor') return;
    if (root.node.type !== 'Class') return this.enter(root.node, root.survey);
    if (!root.node.parent || ALOOF.test(pathOf(root.node.parent) ?? '')) return;
    this.isOpen = true;
    for (const hook of HOOKS) this.call(hook);
  }

  private call(name: string): void {
    const found = findMember(this.subclass, name, false);
    if (found) this.enter(found.member.value, found.survey);
  }

  private enter(func: Tree.Node, survey: Survey): void {
    if (this.seen.has(func)) return;
    this.seen.add(func);
    const method = survey.methodOf(func);
    walk(func, (node) => {
      if (node.type === 'Super' && method?.name) this.enterParent({ node: method.owner, survey }, method.name);
      if (node.type === 'This') this.noteUse(node, survey);
      // A function in it runs later, unless `do` calls it.
      return node === func || node.type !== 'Function' || (node.bound && survey.parentOf(node)?.type === 'Unary');
    });
  }

  private noteUse(self: Tree.This, survey: Survey): void {
    const outer = survey.parentOf(self);
    if (outer?.type !== 'Chain') return void (this.isOpen ||= outer?.type === 'Call');
    const [first, second] = outer.links as [Tree.Link, Tree.Link?];
    if (first.type !== 'Member') return void (this.isOpen = true);
    this.used.add(first.name);
    if (second?.type === 'Call') this.call(first.name);
    else if (!second) this.taken.add(first.name);
  }
}
