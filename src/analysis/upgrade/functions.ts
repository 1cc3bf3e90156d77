// Defaults, bound functions, and the strict mode of a class's methods.
import * as changes from '../../diagnostics/catalog/upgrade.js';
import type * as Tree from '../../tree/nodes.js';
import { findNode, literalOf } from '../../tree/queries.js';
import { pathOf, type Change, type Survey } from './survey.js';
import { isDefault, valueOf } from './values.js';

const NEVER_NULL: Tree.Node['type'][] = [
  'String',
  'Template',
  'Number',
  'Regex',
  'Array',
  'Range',
  'Object',
  'Function',
  'Class',
  'Unary',
  'Existence',
];

const isNull = (node: Tree.Node): boolean => node.type === 'Constant' && node.value === 'null';

function isCalledByDo(func: Tree.Node, survey: Survey): boolean {
  const outer = survey.parentOf(func);
  const call = outer?.type === 'Assign' ? survey.parentOf(outer) : outer;
  return call?.type === 'Unary' && call.operator === 'do';
}

export function* ofDefaults(survey: Survey): Generator<Change> {
  for (const func of survey.all('Function')) {
    // After `do`, they are arguments.
    if (!func.parameters.some(({ fallback }) => fallback) || isCalledByDo(func, survey)) continue;
    const calls = allCallsOf(func, survey);
    for (const [index, at] of func.parameters.entries()) {
      const { target, fallback } = at;
      if (!fallback) continue;
      const early = findNode(
        fallback,
        (part) => isSetLater(part, func, index, survey),
        ({ type }) => type !== 'Function',
      );
      if (early) yield { problem: changes.earlyDefault(), at: early };
      if (!isNull(fallback) && !calls?.every(({ args }) => passesNoNull(args, func, index, survey)))
        yield { problem: changes.nullDefault(written(target)), at };
    }
  }
  for (const at of survey.all('Shorthand'))
    if (at.fallback && !isNull(at.fallback)) yield { problem: changes.nullDefault(written(at.value)), at };
  for (const at of survey.all('Assign'))
    if (!isNull(at.value) && isDefault(at, survey)) yield { problem: changes.nullDefault(written(at.target)), at };
}

const written = (target: Tree.Node): string | undefined => pathOf(target)?.replace('@.', '@');

/** Whether a part of a default is something that version 2 has not yet set: an `@` parameter, or a later one. */
function isSetLater(part: Tree.Node, { parameters }: Tree.FunctionLiteral, index: number, survey: Survey): boolean {
  const path = part.type === 'Chain' && part.head.type === 'This' ? pathOf(part, 1) : undefined;
  if (path) return parameters.slice(0, index).some(({ target }) => pathOf(target) === path);
  if (part.type !== 'Identifier' || !survey.scopes.bindingOf(part)) return false;
  return parameters.slice(index).some(({ target }) => pathOf(target) === part.name);
}

/** The calls of a function that is kept in a variable and only ever called. */
function allCallsOf(func: Tree.FunctionLiteral, survey: Survey): Tree.Call[] | undefined {
  const { scopes } = survey;
  const holder = survey.parentOf(func);
  if (holder?.type !== 'Assign' || holder.target.type !== 'Identifier') return undefined;
  const { target } = holder;
  const block = survey.parentOf(holder);
  if (block?.type !== 'Block' || block.body.at(-1) === holder) return undefined;
  const calls = survey
    .all('Identifier')
    .filter((use) => use !== target && use.name === target.name && scopes.bindingOf(use) === scopes.bindingOf(target))
    .map((use) => scopes.chains.get(use)?.links[0]);
  return calls.length > 0 && calls.every((link) => link?.type === 'Call') ? calls : undefined;
}

function passesNoNull(args: Tree.Expression[], func: Tree.FunctionLiteral, index: number, survey: Survey): boolean {
  const shifts = func.parameters.some(({ rest, target }) => rest || target.type === 'Expansion');
  if (shifts || args.slice(0, index + 1).some(({ type }) => type === 'Spread')) return false;
  if (index >= args.length) return true;
  const node = valueOf(args[index], survey)?.node;
  if (node?.type === 'Binary') return !['&&', '||', '?'].includes(node.operator);
  if (node?.type === 'Unary' && node.operator === 'do') return false;
  return node?.type === 'Constant' ? !isNull(node) : node !== undefined && NEVER_NULL.includes(node.type);
}

export function* ofBoundFunctions(survey: Survey): Generator<Change> {
  for (const at of survey.all('Identifier')) {
    if (at.name !== 'arguments' && at.name !== '_this') continue;
    const func = survey.functionAround(at);
    if (at.name === 'arguments' && func?.bound && !survey.methodOf(func))
      yield { problem: changes.arrowFunction('arguments'), at };
    const isInArrow = (): boolean =>
      survey.around(at, (outer) => outer.type === 'Function' && outer.bound) !== undefined;
    if (at.name === '_this' && survey.scopes.isFree(at) && isInArrow())
      yield { problem: changes.arrowFunction('_this'), at };
  }
  const generators = new Set<Tree.Node>();
  for (const at of [...survey.all('Yield'), ...survey.all('Return').filter(({ marker }) => marker === 'yield')]) {
    const func = survey.functionAround(at);
    if (!func?.bound || generators.has(func)) continue;
    generators.add(func);
    yield { problem: changes.arrowFunction(survey.methodOf(func) ? 'yieldInMethod' : 'yield'), at, covers: func };
  }
}

export function* ofStrictMode(survey: Survey): Generator<Change> {
  const { facts, scopes } = survey;
  const saysStrict = ({ body }: Tree.Block): boolean => literalOf(body[0]) === 'use strict';
  if (facts.isEsm || saysStrict(facts.program.body)) return;
  const isInMethod = (node: Tree.Node): boolean =>
    survey.around(node, (outer) => survey.methodOf(outer) !== undefined) !== undefined;
  const wasStrict = (node: Tree.Node): boolean =>
    survey.around(node, (outer) => (outer.type === 'Function' || outer.type === 'Class') && saysStrict(outer.body)) !==
    undefined;

  for (const at of survey.all('This')) {
    const func = survey.receiverOf(at);
    if (func?.type === 'Function' && isCalledByDo(func, survey) && isInMethod(func) && !wasStrict(at))
      yield { problem: changes.strictMode('this'), at };
  }
  for (const at of survey.all('Identifier')) {
    const func = at.name === 'arguments' && !wasStrict(at) && survey.functionAround(at);
    if (!func) continue;
    const link = scopes.chains.get(at)?.links[0];
    if (link?.type === 'Member') {
      if (link.name === 'callee' && isInMethod(at)) yield { problem: changes.strictMode('callee'), at };
      continue;
    }
    // With `...` among them, version 1's parameters are variables, which `arguments` never followed.
    if (func.parameters.some(({ rest, target }) => rest || target.type === 'Expansion')) continue;
    const isSimple = func.parameters.every(({ target, fallback }) => !fallback && pathOf(target));
    if (isSimple && !isInMethod(at)) continue;
    const changed = func.parameters
      .flatMap(({ target }) => (target.type === 'Identifier' ? scopes.writesTo(target) : []))
      .find(({ start }) => start >= func.body.start && start < at.start);
    if (changed) yield { problem: changes.strictMode('arguments', changed.name), at };
  }
}
