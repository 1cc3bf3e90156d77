// Which of the library's names a file defines as globals, and which it takes from the library without asking for it.
import { locationIn } from '../diagnostics/reporter.js';
import { COPYING_CALLS, GLOBAL_OBJECTS, type GlobalNames, type PlacedName } from '../project/global-names.js';
import type { Span } from '../source/source-file.js';
import type { Chain, Expression, Identifier, Node } from '../tree/nodes.js';
import { namesBoundBy } from '../tree/patterns.js';
import { argumentsOf, keyOf, literalOf, membersOf, walk } from '../tree/queries.js';
import { COMMONJS_NAMES, DIALECT_NAMES, hasModuleSyntax, MODULE_PROPERTIES } from './dialect.js';
import type { Facts } from './facts.js';

/** A name that is given to an object. */
interface Gift {
  name: string;
  span: Span;
  /** Missing for a variable at the top level of a bare file. */
  owner?: Expression;
  value?: Expression;
}

/** `script` is the top level's `this`. */
type Reach = 'global' | 'script' | undefined;

/** Undefined if there is nothing to say, as for most files. */
export function findGlobalNames(facts: Facts): GlobalNames | undefined {
  const { program, compilation } = facts;
  if (!facts.hasStd || facts.edition || program.isRepaired) return undefined;
  const isScript = !facts.isEsm && !hasModuleSyntax(program) && !facts.uses('require');
  const gifts = findGifts(facts, isScript);
  const uses = facts.isDialect ? soleLibraryUses(facts) : [];
  if (gifts.length === 0 && uses.length === 0) return undefined;

  const place = (name: string, span: Span): PlacedName[] => {
    const { file, start, end } = compilation.sources.locate(span);
    const { file: path, ...location } = locationIn(file, start, end);
    return path === compilation.path ? [{ name, ...location }] : [];
  };
  const exportsNothing = !COMMONJS_NAMES.some((name) => facts.uses(name));
  const defined = gifts.flatMap(({ name, span, owner, value }) => {
    // `global.print = print` hands on the library's own.
    if (value?.type === 'Identifier' && value.name === name && facts.allScopes.isFree(value)) return [];
    const reach = owner ? reachOf(owner, facts) : exportsNothing ? 'script' : undefined;
    if (!reach || (reach === 'script' && !isScript)) return [];
    return place(name, span).map((placed) => ({ ...placed, needsScript: reach === 'script' }));
  });
  return { defined, taken: uses.flatMap((use) => place(use.name, use)), isScript: isScript && exportsNothing };
}

/** The first use of each of the library's names, unless something else makes the file one of the dialect too. */
function soleLibraryUses(facts: Facts): Identifier[] {
  const usesMore =
    facts.hasDialectSyntax ||
    facts.usesOf('exports').some(argumentsOf) ||
    facts.usesOf('module').some((chain) => MODULE_PROPERTIES.includes(membersOf(chain)[0])) ||
    facts.usesOf('rew').some((chain) => membersOf(chain)[0] === 'prototype');
  if (usesMore) return [];
  const { scopes } = facts;
  const firsts = new Map<string, Identifier>();
  for (const use of scopes.places.keys()) {
    if (DIALECT_NAMES.has(use.name) && !firsts.has(use.name) && scopes.isFree(use)) firsts.set(use.name, use);
  }
  return [...firsts.values()];
}

/** The whole tree is searched only if the file may name the global object. Otherwise only a script's `this` can be that. */
function findGifts(facts: Facts, isScript: boolean): Gift[] {
  const { program, compilation } = facts;
  const namesGlobal = GLOBAL_OBJECTS.some((name) => program.names.has(name));
  if (!namesGlobal && !isScript) return [];
  const gifts: Gift[] = [];
  const visit = (node: Node): void => {
    const found = node.type === 'Assign' || node.type === 'Class' ? assignedBy(node) : copiedBy(node, facts);
    for (const gift of found) if (DIALECT_NAMES.has(gift.name)) gifts.push(gift);
  };
  if (namesGlobal) walk(program.body, visit);
  else program.body.body.forEach(visit);
  for (const statement of compilation.options.bare ? program.body.body : []) {
    for (const span of namesBoundBy(statement)) if (DIALECT_NAMES.has(span.name)) gifts.push({ name: span.name, span });
  }
  return gifts;
}

const NONE: readonly Gift[] = [];

/** `owner.name = value`, `owner['name'] ?= value` or `class owner.name`. */
function assignedBy(node: Extract<Node, { type: 'Assign' | 'Class' }>): readonly Gift[] {
  const target = node.type === 'Assign' ? node.target : node.name;
  if (target?.type !== 'Chain' || target.links.length > 1) return NONE;
  const [link] = target.links;
  const name = link.type === 'Member' ? link.name : link.type === 'Index' ? literalOf(link.index) : undefined;
  const value = node.type === 'Assign' ? node.value : undefined;
  return name === undefined ? NONE : [{ name, span: target, owner: target.head, value }];
}

/** `Object.assign owner, { name }` and its like, or `owner[key] = value for key, value of { name }`. */
function copiedBy(node: Node, facts: Facts): readonly Gift[] {
  if (node.type === 'For') {
    const [step] = node.body.body;
    const target = node.kind === 'of' && step?.type === 'Assign' && step.target.type === 'Chain' && step.target;
    return target && isIndexedBy(target, node.first) ? propertiesOf(node.source, target.head, facts) : NONE;
  }
  if (node.type !== 'Chain') return NONE;
  const [call, member] = [node.links[node.links.length - 1], node.links.at(-2) ?? node.head];
  if (call.type !== 'Call' || call.args.length < 2 || !('name' in member)) return NONE;
  const [owner, ...sources] = call.args;
  if (member.name === 'defineProperty') return [{ name: literalOf(sources[0]) ?? '', span: sources[0], owner }];
  const copies = typeof member.name === 'string' && COPYING_CALLS.includes(member.name);
  return copies ? sources.flatMap((source) => propertiesOf(source, owner, facts)) : NONE;
}

function isIndexedBy({ links }: Chain, key: Expression | null): boolean {
  const index = links.length === 1 && links[0].type === 'Index' ? links[0].index : undefined;
  return index?.type === 'Identifier' && key?.type === 'Identifier' && index.name === key.name;
}

function propertiesOf(source: Expression, owner: Expression, facts: Facts): readonly Gift[] {
  const isNamed = source.type === 'Identifier';
  // Finding a variable's value takes an analysis of all the scopes, which only a copy to the global object is worth.
  if (isNamed && !(owner.type === 'Identifier' && GLOBAL_OBJECTS.includes(owner.name))) return NONE;
  const object = isNamed ? facts.allScopes.soleValueOf(source) : source;
  if (object?.type !== 'Object') return NONE;
  return object.properties.map((item) => ({
    name: keyOf(item) ?? '',
    span: item.type === 'Property' ? item.key : item,
    owner,
    value: item.value.type === 'ComputedKey' ? undefined : item.value,
  }));
}

/** Whether an expression may be the global object, as `root` may after `root = exports ? this`. */
function reachOf(node: Expression, facts: Facts, seen = new Set<Node>()): Reach {
  if (seen.has(node)) return undefined;
  seen.add(node);
  const ofAny = (choices: (Expression | null | undefined)[]): Reach => {
    const reaches = choices.map((choice) => (choice ? reachOf(choice, facts, seen) : undefined));
    return reaches.includes('global') ? 'global' : reaches.find(Boolean);
  };
  switch (node.type) {
    case 'This':
      return isAtTopLevel(node, facts) ? 'script' : undefined;
    case 'Identifier':
      if (facts.allScopes.isFree(node)) return GLOBAL_OBJECTS.includes(node.name) ? 'global' : undefined;
      return ofAny([facts.allScopes.soleValueOf(node)]);
    case 'Parens':
      return ofAny([node.body.body.at(-1)]);
    case 'Binary':
      return ['?', '||', '&&'].includes(node.operator) ? ofAny([node.left, node.right]) : undefined;
    case 'If':
      return ofAny([...node.branches.map(({ body }) => body), node.otherwise].map((block) => block?.body.at(-1)));
    default:
      return undefined;
  }
}

function isAtTopLevel(self: Node, { program }: Facts): boolean {
  let found = false;
  walk(program.body, (node) => {
    found ||= node === self;
    return !found && node.type !== 'Class' && (node.type !== 'Function' || node.bound);
  });
  return found;
}
