// A module is closed if the names of all its exports can be read off its text. Otherwise it is open: it keeps its
// exports on `module.exports` in both formats, and as an ES module it exports that object as "module.exports".
import type { Block, Expression, Node, Return } from '../tree/nodes.js';
import { argumentsOf, keyOf, literalOf, membersOf, walk } from '../tree/queries.js';
import { forEachChild } from '../tree/walk.js';
import { hasModuleSyntax, MODULE_PROPERTIES } from './dialect.js';
import { exportsSite, pubSite } from './export-sites.js';
import { Facts } from './facts.js';
import { outlineOfBackticks } from './javascript.js';

export function isOpen(facts: Facts): boolean {
  const mayDefine = (name: string | undefined): boolean =>
    name === undefined || name === 'define' || (name === 'ns' && facts.program.names.has('define'));
  return (
    facts.usesOf('exports').some((chain) => !exportsSite(chain)) ||
    facts.pubs.some((chain) => !pubSite(chain)) ||
    (facts.edition === 'rust' && facts.program.names.has('declare')) ||
    facts
      .usesOf('module')
      .some((chain) => ![...MODULE_PROPERTIES, 'filename', 'path', 'parent'].includes(membersOf(chain)[0])) ||
    facts
      .usesOf('std')
      .some((chain) => (membersOf(chain)[0] ?? 'prototype') === 'prototype' && mayDefine(membersOf(chain)[1])) ||
    facts.usesOf('rew').some((chain) => membersOf(chain)[1] === 'ns' && facts.edition !== 'rust' && mayDefine('ns')) ||
    facts.bindsThis
  );
}

/** Whether an ES module needs `this` at its top level to be `module.exports`, as CommonJS has it. */
export function exportsThroughThis(facts: Facts): boolean {
  const { program } = facts;
  if (!facts.isEsm || !facts.hasStd || hasModuleSyntax(program) || facts.uses('pub')) return false;
  let found = false;
  const visit = (node: Node): boolean => {
    found ||= node.type === 'This';
    // A class's name and parent, and what `do` passes, stand outside the `this` of the class or the function.
    if (node.type === 'Class') for (const part of [node.name, node.parent]) if (part) walk(part, visit);
    if (node.type === 'Unary' && node.operator === 'do' && node.operand.type === 'Function') {
      for (const { fallback } of node.operand.parameters) if (fallback) walk(fallback, visit);
    }
    return !found && node.type !== 'Class' && (node.type !== 'Function' || node.bound);
  };
  walk(program.body, visit);
  return found;
}

/** The names that an open module can be seen to export, for the sake of JavaScript callers. */
export function likelyExports(facts: Facts): Set<string> {
  const { scopes } = facts;
  const names: (string | undefined)[] = [];
  const addKeys = (value: Expression | undefined): void => {
    if (value?.type === 'Object') names.push(...value.properties.map(keyOf));
    else if (value?.type === 'Assign') addKeys(value.value);
  };
  const addDefined = ([first]: Expression[]): void => {
    if (first?.type === 'Class' && first.name?.type === 'Identifier') names.push(first.name.name);
    else if (
      first?.type === 'Chain' &&
      (membersOf(first)[1] === 'Main' || (first.head.type === 'Identifier' && first.head.name === 'Main'))
    )
      names.push('main');
    else names.push(literalOf(first));
    addKeys(first);
  };

  for (const name of ['exports', 'module', 'pub', 'std', 'define']) {
    for (const chain of facts.usesOf(name)) {
      if (!chain) continue;
      const path = [name, ...membersOf(chain)].join('.').replace(/^module\./, '');
      const value = scopes.assigned.get(chain);
      const last = chain.links[chain.links.length - 1];
      if (path === 'exports' || path === 'pub')
        addKeys(argumentsOf(chain)?.length === 1 ? argumentsOf(chain)?.[0] : value);
      else if (value && last.type === 'Member' && path === `exports.${last.name}`) names.push(last.name);
      else if (last.type === 'Call' && /^(?:std\.prototype\.)?define$/.test(path)) addDefined(last.args);
    }
  }
  return new Set(names.filter((name): name is string => name !== undefined && !/^__(?:esModule|proto__)$/.test(name)));
}

/** Each name that a module exports by writing it out. */
export function exportedNames({ exportSites, program }: Facts): string[] {
  const names = exportSites.flatMap(({ value, variables }) => [
    ...(value ? [value.name] : []),
    ...variables.map(({ local, exported }) => exported ?? local.name),
  ]);
  for (const statement of program.body.body) {
    if (statement.type === 'Embedded') names.push(...outlineOfBackticks(statement).exported);
    else if (statement.type === 'ExportList')
      names.push(...(statement.specifiers ?? []).map(({ exported }) => exported));
  }
  return [...new Set(names)].sort();
}

/** Each top-level `return` that the format cannot say, with the block that holds it. */
export function earlyReturns({ program, isEsm, hasStd }: Facts): [Return, Block][] {
  const found: [Return, Block][] = [];
  if (!isEsm || !hasStd) return found;
  const visit = (node: Node, isValue: boolean): void => {
    if (node.type === 'Function' || node.type === 'Class') return;
    for (const statement of node.type === 'Block' ? node.body : []) {
      if (statement.type === 'Return' && !statement.marker) found.push([statement, node as Block]);
    }
    forEachChild(node, (child) => {
      const isStatement = node.type === 'Block' || node.type === 'Return' || PARTS_OF_STATEMENTS.has(child.type);
      // A `try` that is used as a value becomes a function, and a `return` after its `finally` leaves only that.
      if (!(isValue && node.type === 'Try' && child === node.finalizer)) visit(child, isValue || !isStatement);
    });
  };
  visit(program.body, false);
  return found;
}

const PARTS_OF_STATEMENTS: ReadonlySet<Node['type']> = new Set(['Block', 'Branch', 'When']);
