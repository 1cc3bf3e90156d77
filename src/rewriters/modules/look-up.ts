// What one use of a name compiles to. The tests are `in`, which the engine caches, so a miss costs next to nothing.
import { binary, identifier, member, parens, string } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { code, conditional, isIdentifierName, quote } from './edits.js';
import type { Alias } from './imports.js';
import { COMMONJS_NAMES } from './survey.js';
import type { Unit } from './unit.js';

/** `guarded` is a use that must not throw if the name is nowhere, as under `typeof`. */
export interface Role {
  guarded?: boolean;
  called?: boolean;
}

const NEVER_LOOKED_UP = new Set([...COMMONJS_NAMES, 'arguments', 'eval', 'std', 'using', 'pub', '__using__']);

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
  const isFree = unit.scopes.isFree(node);
  const isWritten = unit.scopes.writes.has(node);
  if (isFree ? !unit.isDialect || NEVER_LOOKED_UP.has(name) : isWritten) return node;
  const holders = isFree ? [...namespaces, unit.contextName()] : namespaces;
  if (holders.length === 0) return alias ? readImport(alias, node, role.called) : node;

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

  // Only `+=` and its like can write to a free name. Reading it first throws if it is nowhere.
  if (isWritten) {
    return member(
      choose((holder) => identifier(holder, node), code(`(${name}, globalThis)`, node)),
      name,
      node,
    );
  }
  const read = (holder: string): Tree.Expression =>
    role.called && namespaces.includes(holder)
      ? code(`${unit.runtime('namespace', 'methodOf')}(${holder}, ${quote(name)})`, node)
      : member(identifier(holder, node), name, node);
  // `app` is undefined outside an app, unless the host has one.
  const mayBeNowhere = isFree && (role.guarded || name === 'app');
  if (mayBeNowhere) return choose(read, code(`(typeof ${name} === "undefined" ? void 0 : ${name})`, node));
  return choose(read, alias ? readImport(alias, node, false) : (unit.lastResorts.get(node) ?? node));
}

function readImport(alias: Alias, node: Tree.Identifier, called: boolean | undefined): Tree.Expression {
  // An imported function is not called as a method of its module.
  if (called) return code(`(0, ${alias.code})`, node);
  return isIdentifierName(alias.name)
    ? member(identifier(alias.holder, node), alias.name, node)
    : code(alias.code, node);
}
