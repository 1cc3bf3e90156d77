// Where a variable belongs in rew's editions. Each rule is said with declarations, which the later stages know.
import { identifier, GENERATED } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { namesBoundBy, walkPattern } from '../../tree/patterns.js';
import { coreOf, walk } from '../../tree/queries.js';
import { forEachChild } from '../../tree/walk.js';

const declaration = (kind: 'var' | 'let', name: string): Tree.Declaration => ({
  type: 'Declaration',
  ...GENERATED,
  kind,
  target: identifier(name, GENERATED),
  value: null,
});

const bodyOf = (node: Tree.Node): Tree.Block | undefined =>
  node.type === 'Function' || node.type === 'Class' ? node.body : undefined;

/** The names that this node itself assigns with `=`, or as a loop or a `catch` does. */
function assignedBy(node: Tree.Node): string[] {
  const names: string[] = [];
  const add = (target: Tree.Node | null): void => void (target && walkPattern(target, ({ name }) => names.push(name)));
  if (node.type === 'Assign' && node.operator === '=') add(node.target);
  else if (node.type === 'Class') add(node.name);
  else if (node.type === 'For') [node.first, node.second].forEach(add);
  else if (node.type === 'Try') add(node.caught);
  return names;
}

/** The names that a statement declares by a keyword. */
function declaredBy(statement: Tree.Expression): string[] {
  const core = coreOf(statement);
  if (core.type === 'Import') return (core.specifiers ?? []).map(({ local }) => local.name);
  return core.type === 'Declaration' || core.type === 'FunctionDeclaration'
    ? namesBoundBy(core).map(({ name }) => name)
    : [];
}

function parametersOf(node: Tree.Node): string[] {
  const names: string[] = [];
  for (const { target } of node.type === 'Function' ? node.parameters : [])
    walkPattern(target, ({ name }) => names.push(name));
  return names;
}

/** Directives such as `'use strict'` stay first. */
function prepend({ body }: Tree.Block, statements: Tree.Expression[]): void {
  body.splice(
    Math.max(
      0,
      body.findIndex(({ type }) => type !== 'String'),
    ),
    0,
    ...statements,
  );
}

/** A `var` holds from the start of its function, wherever it stands. */
export function hoistVars(home: Tree.Block, parameters: string[] = []): void {
  const names = new Set<string>();
  walk(home, (node) => {
    const body = bodyOf(node);
    if (body) hoistVars(body, parametersOf(node));
    if (node.type !== 'Declaration' || node.kind !== 'var' || (home.body.includes(node) && !node.value)) return !body;
    for (const { name } of namesBoundBy(node)) if (!parameters.includes(name)) names.add(name);
    // What is left is an assignment, which may stand anywhere.
    const { start, end, target, value } = node;
    const rest: Tree.Expression = value
      ? { type: 'Assign', start, end, operator: '=', target, value }
      : { type: 'Constant', start, end, value: 'undefined' };
    for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
    Object.assign(node, rest);
    return true;
  });
  prepend(
    home,
    [...names].map((name) => declaration('var', name)),
  );
}

export interface Sharing {
  home: Tree.Block;
  name: string;
  /** The assignment in the inner function. */
  node: Tree.Node;
}

/** The variables that a function assigns before the function around it has, which CoffeeScript makes its own. */
export function findLateSharing(home: Tree.Block, outer: ReadonlySet<string> = new Set()): Sharing[] {
  const own = new Set<string>();
  const inner: { node: Tree.Node; body: Tree.Block; known: ReadonlySet<string> }[] = [];
  const declared = new Set<string>();
  walk(home, (node) => {
    if (node.type === 'Block') for (const name of node.body.flatMap(declaredBy)) declared.add(name);
    for (const name of assignedBy(node)) if (!outer.has(name) && !declared.has(name)) own.add(name);
    const body = bodyOf(node);
    if (body) inner.push({ node, body, known: new Set(own) });
    return !body;
  });
  const visible = [...outer, ...own, ...declared];
  const found = new Map<string, Sharing>();
  const nested = inner.flatMap(({ node, body, known }) => {
    if (known.size < own.size) {
      walk(body, (part) => {
        for (const name of assignedBy(part))
          if (own.has(name) && !known.has(name) && !found.has(name)) found.set(name, { home, name, node: part });
      });
    }
    return findLateSharing(body, new Set([...visible, ...parametersOf(node)]));
  });
  return [...found.values(), ...nested];
}

/** The Node edition: a function shares a variable that one around it assigns, even further down. */
export function shareVariables(body: Tree.Block): void {
  for (const { home, name } of findLateSharing(body)) prepend(home, [declaration('var', name)]);
}

/** The Rust edition: a first assignment is a `let` of its indented block. In a function's own, CoffeeScript agrees. */
export function scopeToBlocks(body: Tree.Block, isGenerated: (name: string) => boolean): void {
  const scopes: Set<string>[] = [];
  /** The names that the statement being visited is the first to assign. */
  let firsts: string[] = [];

  const visitBlock = (node: Tree.Block, names: string[], isHome: boolean): void => {
    const outerFirsts = firsts;
    scopes.push(new Set([...names, ...node.body.flatMap(declaredBy)]));
    node.body = node.body.flatMap((statement) => {
      const found: string[] = (firsts = []);
      visit(statement);
      return isHome || coreOf(statement) !== statement
        ? statement
        : [...found.map((name) => declaration('let', name)), statement];
    });
    scopes.pop();
    firsts = outerFirsts;
  };
  const visit = (node: Tree.Node): void => {
    if (node.type === 'Block' && node.indented) return visitBlock(node, [], false);
    if (node.type === 'Block') for (const name of node.body.flatMap(declaredBy)) scopes[scopes.length - 1].add(name);
    for (const name of assignedBy(node)) {
      if (isGenerated(name) || scopes.some((scope) => scope.has(name))) continue;
      scopes[scopes.length - 1].add(name);
      firsts.push(name);
    }
    const home = bodyOf(node);
    forEachChild(node, (child) => (home && child === home ? visitBlock(home, parametersOf(node), true) : visit(child)));
  };
  visitBlock(body, [], true);
}
