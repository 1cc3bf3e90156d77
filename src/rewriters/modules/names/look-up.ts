// What one use of a name compiles to. The tests are `in`, which the engine caches, so a miss costs next to nothing.
import { LOWERED_NAMES } from '../../../parser/editions/library.js';
import { COMMONJS_NAMES, DIALECT_NAMES } from '../../../analysis/dialect.js';
import { isHostGlobal } from '../../../analysis/host-globals.js';
import { ANY_NAME } from '../../../project/compilation.js';
import { binary, identifier, member, parens, string } from '../../../tree/builders.js';
import type * as Tree from '../../../tree/nodes.js';
import { code, conditional, isIdentifierName, quote } from '../../edits.js';
import type { Alias } from '../loading/imports.js';
import type { Unit } from '../unit.js';

/** `guarded` is a use that must not throw if the name is nowhere, as under `typeof`. */
export interface Role {
  guarded?: boolean;
  called?: boolean;
}

const NEVER_LOOKED_UP = new Set([
  ...COMMONJS_NAMES,
  'arguments',
  'eval',
  'std',
  'using',
  'pub',
  '__using__',
  ...LOWERED_NAMES,
]);

/** What `in` would find on any object or function. */
const INHERITED =
  /^(?:constructor|toString|toLocaleString|valueOf|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|name|length|prototype|call|apply|bind|caller|__\w+__)$/;

/** `namespaces` are the variables of those that may hide the name, innermost first. */
export function lookUp(
  unit: Unit,
  node: Tree.Identifier,
  role: Role,
  namespaces: string[],
  alias: Alias | undefined,
): Tree.Expression {
  const { name } = node;
  const isFree = unit.facts.scopes.isFree(node);
  const isWritten = unit.facts.scopes.writes.has(node);
  const isAmbient = isFree && unit.program.types?.ambient.has(name) === true;
  const isLookedUp = isFree ? unit.facts.isDialect && !NEVER_LOOKED_UP.has(name) : !isWritten;
  const holders = !isLookedUp
    ? []
    : isFree && mayBeInContext(unit, name)
      ? [...namespaces, unit.contextName()]
      : namespaces;
  // `app` is undefined outside an app, unless the host has one.
  const isMissingApp = isLookedUp && isFree && name === 'app' && !unit.facts.app;
  const orUndefined = (): Tree.Expression => code(`(typeof ${name} === "undefined" ? void 0 : ${name})`, node);
  if (holders.length === 0) {
    if (isWritten) return isAmbient ? member(code('globalThis', node), name, node) : node;
    if (isMissingApp) return orUndefined();
    return alias && isLookedUp ? readImport(alias, node, role.called) : (unit.lastResorts.get(node) ?? node);
  }

  const has = (holder: string): Tree.Expression =>
    namespaces.includes(holder) && INHERITED.test(name)
      ? code(`${unit.runtime('namespace', 'offers')}(${holder}, ${quote(name)})`, node)
      : binary('of', string(name, node), identifier(holder, node), node);
  const choose = (pick: (holder: string) => Tree.Expression, otherwise: Tree.Expression): Tree.Parens =>
    parens(
      [
        conditional(
          holders.map((holder) => [has(holder), pick(holder)]),
          otherwise,
          node,
        ),
      ],
      node,
    );

  // Unless it is declared, only `+=` and its like can write to a free name. Reading it first throws if it is nowhere.
  if (isWritten) {
    return member(
      choose((holder) => identifier(holder, node), code(isAmbient ? 'globalThis' : `(${name}, globalThis)`, node)),
      name,
      node,
    );
  }
  const read = (holder: string): Tree.Expression =>
    role.called && namespaces.includes(holder)
      ? code(`${unit.runtime('namespace', 'methodOf')}(${holder}, ${quote(name)})`, node)
      : member(identifier(holder, node), name, node);
  if (isFree && (role.guarded || isMissingApp)) return choose(read, orUndefined());
  return choose(read, alias ? readImport(alias, node, false) : (unit.lastResorts.get(node) ?? node));
}

/** Whether anything can put a name into this module's context. */
export function mayBeInContext({ facts, compilation }: Unit, name: string): boolean {
  const { own } = facts.definitions;
  if (own.has(name) || own.has(ANY_NAME)) return true;
  const { givenNames } = compilation.options;
  if (!givenNames) return !isHostGlobal(name) || facts.freeWatchedNames.some((other) => DIALECT_NAMES.has(other));
  // A program that was built apart may load a module for its exports, and give it a name that it has nowhere else.
  const isKnown = isHostGlobal(name) || DIALECT_NAMES.has(name) || name === 'app';
  if (!isKnown && (facts.isOpen || facts.exportSites.length > 0)) return true;
  const { sought, found } = compilation.contextNames;
  const isGiven = givenNames.includes(name) || givenNames.includes(ANY_NAME);
  if (!sought.includes(name)) for (const list of isGiven ? [sought, found] : [sought]) list.push(name);
  return isGiven;
}

function readImport(alias: Alias, node: Tree.Identifier, called: boolean | undefined): Tree.Expression {
  // An imported function is not called as a method of its module.
  if (called) return code(`(0, ${alias.code})`, node);
  return isIdentifierName(alias.name)
    ? member(identifier(alias.holder, node), alias.name, node)
    : code(alias.code, node);
}
