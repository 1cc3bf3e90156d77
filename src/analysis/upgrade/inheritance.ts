// `super`, `extends`, and the order in which a subclass's object is made.
import * as changes from '../../diagnostics/catalog/upgrade.js';
import type * as Tree from '../../tree/nodes.js';
import { walkPattern } from '../../tree/patterns.js';
import { findNode } from '../../tree/queries.js';
import { forEachChild } from '../../tree/walk.js';
import { Construction } from './construction.js';
import { isConstructor, pathOf, type Change, type ClassMember, type Survey } from './survey.js';
import { findMember, lineageOf, valueBefore, valueOf } from './values.js';

const BUILT_IN = /^(?:\w*Error|Array|Date|RegExp|Function|String|Number|Boolean|Promise|(?:Weak)?(?:Map|Set))$/;

export function* ofSuper(survey: Survey): Generator<Change> {
  for (const at of survey.all('Super')) {
    const method = survey.methodOf(survey.receiverOf(at));
    // The parser has given a bare `super` a call, which starts where the word does.
    const isBare = (survey.parentOf(at) as Tree.Chain).links[0].start === at.start;
    if (!method) yield { problem: changes.strandedSuper(false), at };
    else if (isConstructor(method) && !method.owner.parent) yield { problem: changes.strandedSuper(true), at };
    else if (isBare) yield { problem: changes.bareSuper(), at };
  }
  for (const at of survey.all('Binary')) if (at.operator === 'extends') yield { problem: changes.oldExtends(true), at };
  for (const at of survey.all('Member')) if (at.name === '__super__') yield { problem: changes.oldExtends(false), at };
}

export function* ofSubclasses(survey: Survey): Generator<Change> {
  for (const node of survey.all('Class')) {
    if (!node.parent) continue;
    const construction = new Construction({ node, survey });
    for (const member of survey.membersOf(node)) {
      const { name = '', method, isStatic } = member;
      if (method && isConstructor(member)) yield* ofConstructor(member, method, construction);
      else if (method?.bound && !isStatic && construction.taken.has(name))
        yield { problem: changes.lateBinding(name), at: member.node };
    }
    const at = node.parent;
    if (at.type === 'Identifier' && BUILT_IN.test(at.name) && survey.scopes.isFree(at))
      yield { problem: changes.changedParent('builtIn', at.name), at };
    const parent = valueOf(at, survey);
    if (parent?.node.type === 'Object' || parent?.isInstance) yield { problem: changes.changedParent('object'), at };
  }
}

const callsSuper = (node: Tree.Node): node is Tree.Chain => node.type === 'Chain' && node.head.type === 'Super';
const sharesThis = (node: Tree.Node): boolean => (node.type === 'Function' ? node.bound : node.type !== 'Class');

function* ofConstructor({ node }: ClassMember, func: Tree.FunctionLiteral, parent: Construction): Generator<Change> {
  const fields: Tree.Chain[] = [];
  const defaults: Tree.Node[] = [];
  for (const { target, fallback } of func.parameters) {
    walkPattern(
      target,
      () => {},
      (part) => (part.type === 'Chain' && part.head.type === 'This' ? fields : defaults).push(part),
    );
    if (fallback) defaults.push(fallback);
  }
  const call = findNode(func.body, callsSuper, sharesThis) as Tree.Chain | undefined;
  const self = [...defaults, func.body]
    .map((part) => findNode(part, ({ type }) => type === 'This', sharesThis))
    .find(Boolean);
  const at = node.type === 'Property' ? node.key : node;
  if (!call) {
    const last = func.body.body.at(-1);
    const givesAnother = last?.type === 'Return' && last.value && !self && fields.length === 0;
    if (!givesAnother) yield { problem: changes.missingSuper(false), at, covers: func };
    return;
  }
  const [args] = call.links;
  if (self && self.start < args.end)
    yield { problem: changes.earlyThis(self.start > call.start), at: self, covers: func };
  if (!alwaysCallsSuper(func.body)) yield { problem: changes.missingSuper(true), at };
  const used = fields.filter((field) => parent.used.has(pathOf(field)?.slice(2) ?? ''));
  for (const field of used) yield { problem: changes.lateParameter(pathOf(field)?.slice(2)), at: field };
  // A doubt is raised once for a constructor.
  const other = parent.isOpen && fields.find((field) => !used.includes(field));
  if (other) yield { problem: changes.lateParameter(undefined), at: other };
}

function alwaysCallsSuper(node: Tree.Node): boolean {
  if (callsSuper(node) || node.type === 'Throw') return true;
  if (node.type === 'If' || node.type === 'Switch') {
    const bodies = (node.type === 'If' ? node.branches : node.cases).map(({ body }) => body);
    return node.otherwise !== null && [...bodies, node.otherwise].every(alwaysCallsSuper);
  }
  if (node.type === 'Function' || node.type === 'For' || node.type === 'While') return false;
  let found = false;
  forEachChild(node, (child) => (found ||= alwaysCallsSuper(child)));
  return found;
}

/** Version 1 copies a parent's statics as the subclass is made. Version 2 looks them up each time. */
export function* ofStatics(survey: Survey): Generator<Change> {
  const staticIn = (chain: Tree.Chain, index: number) => {
    const link = chain.links[index];
    const owner = link.type === 'Member' && link.name !== 'prototype' && valueBefore(chain, index, survey);
    return owner && owner.node.type === 'Class' && !owner.isInstance ? { owner, name: link.name } : undefined;
  };
  const subclasses = survey.all('Class').filter(({ parent }) => parent);
  const targets = [...survey.all('Assign'), ...survey.all('Update')].map(({ target }) => target);
  for (const at of subclasses.length > 0 ? targets : []) {
    const set = at.type === 'Chain' && staticIn(at, at.links.length - 1);
    if (!set) continue;
    const { owner, name } = set;
    const readsIt = (node: Tree.ClassLiteral) => (chain: Tree.Chain) =>
      !targets.includes(chain) &&
      chain.links.some(
        (link, index) => link.type === 'Member' && link.name === name && staticIn(chain, index)?.owner.node === node,
      );
    const isSeen = subclasses.some(
      (node) =>
        node !== owner.node &&
        (node.end <= at.start || survey.functionAround(at) !== survey.functionAround(node)) &&
        [...lineageOf({ node, survey })].some((each) => each.node === owner.node) &&
        findMember({ node, survey }, name, true)?.member.owner !== node &&
        survey.all('Chain').some(readsIt(node)),
    );
    if (isSeen) yield { problem: changes.changedParent('static', name), at };
  }
}
