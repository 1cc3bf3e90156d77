// Version 2 spreads with an iterator, where version 1 used indexes, and interpolates with `toString`, not `valueOf`.
import * as changes from '../../diagnostics/catalog/upgrade.js';
import type * as Tree from '../../tree/nodes.js';
import { keyOf } from '../../tree/queries.js';
import { pathOf, type Change, type Survey } from './survey.js';
import { findMember, isDefault, lineageOf, valueOf, type Value } from './values.js';

export function* ofSplats(survey: Survey): Generator<Change> {
  const takenApart = survey
    .all('Assign')
    .filter((node) => node.target.type === 'Array' && !isDefault(node, survey))
    .map(({ value }) => value);
  const spread = survey.all('Spread').filter((node) => survey.parentOf(node)?.type !== 'Object');
  for (const at of [...takenApart, ...spread.map(({ value }) => value)]) {
    const value = valueOf(at, survey);
    if (value && lacksIterator(value)) yield { problem: changes.iterates('like'), at };
    else if (value && isCollection(value.node)) yield { problem: changes.iterates('collection'), at };
  }
  for (const at of spread) {
    const call = survey.parentOf(at);
    if (call?.type === 'Call' && call.args.length === 1 && mayBeAbsent(at.value, survey))
      yield { problem: changes.iterates('absent'), at };
  }
}

function lacksIterator(value: Value): boolean {
  const root = [...lineageOf(value)].pop()?.node;
  return value.isInstance ? root?.type === 'Class' && !root.parent : value.node.type === 'Object';
}

function isCollection(node: Tree.Node): boolean {
  if (node.type !== 'Unary' || node.operator !== 'new') return false;
  const { operand } = node;
  const isCall = operand.type === 'Chain' && operand.links.length === 1 && operand.links[0].type === 'Call';
  return ['Set', 'Map'].includes(pathOf(isCall ? operand.head : operand) ?? '');
}

function mayBeAbsent(node: Tree.Expression, survey: Survey): boolean {
  if (node.type === 'Parens') return node.body.body.slice(-1).some((last) => mayBeAbsent(last, survey));
  if (node.type === 'Chain') return node.links.some(({ soak }) => soak);
  const value = valueOf(node, survey)?.node;
  return value?.type === 'Constant' && (value.value === 'null' || value.value === 'undefined');
}

export function* ofInterpolations(survey: Survey): Generator<Change> {
  const unused = new Set<Tree.Node>(survey.all('Property').filter((item) => !item.static && keyOf(item) === 'valueOf'));
  for (const template of survey.all('Template')) {
    if (survey.parentOf(template)?.type === 'Tag') continue;
    for (const part of template.values) {
      const at = part.type === 'Block' ? (part.body.at(-1) ?? part) : part;
      const value = valueOf(at, survey);
      const method =
        value?.node.type === 'Object'
          ? value.node.properties.find((item) => keyOf(item) === 'valueOf')
          : value?.isInstance && findMember(value, 'valueOf', false)?.member.node;
      if (!method) continue;
      unused.delete(method);
      yield { problem: changes.skipsValueOf(true), at };
    }
  }
  // Where such an object is interpolated cannot be told, so its definition stands for those places.
  for (const at of unused) yield { problem: changes.skipsValueOf(false), at };
}
