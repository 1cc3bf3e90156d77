// What code does with a class and with its instances.
import { parentOf, type Node, type Script } from '../syntax/parse.js';
import { callOf, findAll, isWritten, lastNameOf, memberOf, pathOf, propertyOf } from '../syntax/queries.js';
import { scopesOf } from '../syntax/scopes.js';
import { isStandardGlobal } from '../../backend/modern/globals.js';

/** Why a use needs the class to be a function, whatever the rest of the program does. */
export function misuseOf(use: Node): string | undefined {
  const parent = parentOf(use);
  const member = memberOf(use);
  const name = propertyOf(member);
  if (callOf(use) || (member && ['call', 'apply', 'bind'].includes(name ?? ''))) return 'it is called without `new`';
  if (parent.type === 'ForInStatement' || (member && name === 'prototype' && !memberOf(member)))
    return 'its members are listed or copied';
  const helper = parent.type === 'CallExpression' ? lastNameOf(parent.callee) : '';
  if (name === '__super__' || /^(?:extend|construct)\d*$|^inherits$/.test(helper))
    return 'other code uses it as a function';
  return undefined;
}

const isTest = (node: Node): boolean =>
  node.type === 'UnaryExpression' || (node.type === 'BinaryExpression' && /^[!=]=|^instanceof/.test(node.operator));

/** Whether a use lets no other code have the class. */
export function keepsClass(use: Node): boolean {
  const parent = parentOf(use);
  return (
    (parent.type === 'NewExpression' && parent.callee === use) || isTest(parent) || memberOf(use)?.computed === false
  );
}

/** Whether a value only has its members used, is compared, or is printed. */
export function keepsInstance(node: Node, script: Script, seen = new Set<Node>()): boolean {
  const parent = parentOf(node);
  if (seen.has(node) || isTest(parent) || memberOf(node)?.computed === false) return true;
  seen.add(node);
  switch (parent.type) {
    case 'ExpressionStatement':
    case 'TemplateLiteral':
      return true;
    case 'CallExpression':
      return /^console\.\w+$|\.__super__\..*\.(?:call|apply)$/.test(pathOf(parent.callee));
    case 'VariableDeclarator': {
      const isExported = parentOf(parentOf(parent)).type.startsWith('Export');
      const uses = scopesOf(script).of(parent.id)?.uses;
      return !isExported && !!uses?.every((use) => isWritten(use) || keepsInstance(use, script, seen));
    }
    default:
      return false;
  }
}

/** Whether no code could list the methods of any object: the file has none that does, and reaches no other. */
export function isClosed(script: Script): boolean {
  const isOwnTest = (node: Node): boolean => /^hasOwn(?:Property)?$/.test(propertyOf(node) ?? '');
  const listsInherited = (node: Node): boolean => {
    if (node.type !== 'ForInStatement') return false;
    const first = node.body.type === 'BlockStatement' ? node.body.body[0] : node.body;
    return first?.type !== 'IfStatement' || findAll(first.test, isOwnTest).length === 0;
  };
  const isOpening = (name: string): boolean => !isStandardGlobal(name) || name === 'process';
  if ([...scopesOf(script).globals.keys()].some(isOpening)) return false;
  return !script.nodes.some((node) => /^(?:Import|Export)/.test(node.type) || listsInherited(node));
}

/** Whether a file reaches prototypes, or makes an assignment fail, which only strict code would notice. */
export const reflects = ({ nodes }: Script): boolean =>
  nodes.some((node) =>
    /^(?:__proto__|[gs]etPrototypeOf|freeze|seal|preventExtensions|definePropert(?:y|ies))$/.test(
      propertyOf(node) ?? '',
    ),
  );
