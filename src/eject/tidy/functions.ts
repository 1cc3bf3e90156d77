// `function` expressions as declarations and as arrow functions.
import { findClasses } from '../classes/shape.js';
import { between, enclosed, type Edits } from '../syntax/edits.js';
import { parentOf, type Node, type NodeOf, type Script } from '../syntax/parse.js';
import {
  callOf,
  closest,
  findOwn,
  hasOwnThis,
  isFunction,
  isName,
  isOfCall,
  isThis,
  keywordsOf,
  lastNameOf,
  looksLikeClass,
  memberOf,
  pathOf,
  propertyOf,
  signatureStart,
  soleDeclarator,
  wrapperOf,
} from '../syntax/queries.js';
import { scopesOf } from '../syntax/scopes.js';
import type { Pass } from './pass.js';

type FunctionExpression = NodeOf<'FunctionExpression'>;

/** The globals that only call what they are given. */
const CALLERS = ['setTimeout', 'setInterval', 'setImmediate', 'queueMicrotask', 'Promise'];

export const tidyFunctions: Pass = (script, edits, { loose, isVersionOne }) => {
  const wrappers = new Set([
    wrapperOf(script.program),
    ...(isVersionOne ? findClasses(script) : []).map((old) => old.wrapper),
  ]);
  for (const node of script.nodes) {
    if (node.type !== 'FunctionExpression' || node.id || wrappers.has(node)) continue;
    if (declare(node, script, edits) || !canBeArrow(node)) continue;
    const call = callOf(memberOf(node) ?? node);
    const passed =
      call && call.callee !== node ? `${propertyOf(call.callee)} ${call.arguments.map(pathOf).join()}` : '';
    if (call && (passed === 'apply this,arguments' || (passed === 'call this' && !usesCall(node)))) {
      if (node.params.length === 0 && !mentionsMeta(node)) edits.replace(call, ...arrowOf(node, script, edits), '()');
    } else if (
      !usesThis(node) &&
      !usesCall(node) &&
      (isOnlyCalled(node, script) || (loose && isOrdinary(node, script)))
    )
      edits.replace(node, ...arrowOf(node, script, edits));
  }
};

const usesThis = (node: Node): boolean => findOwn(node, isThis).length > 0;
const usesCall = (node: Node): boolean => findOwn(node, isOfCall).length > 0;
const mentionsMeta = (node: Node): boolean => findOwn(node, isOfCall).some((each) => !isName(each, 'arguments'));

function canBeArrow(node: Node): node is FunctionExpression {
  if (node.type !== 'FunctionExpression' || node.id || node.generator || isName(node.params[0], 'this')) return false;
  const parent = parentOf(node);
  const isMethod = parent.type === 'MethodDefinition' || (parent.type === 'Property' && parent.kind !== 'init');
  const hasTypeParameters = (node as { typeParameters?: unknown }).typeParameters !== undefined;
  return !isMethod && !hasTypeParameters && !(parent.type === 'Property' && parent.method);
}

function isOnlyCalled(node: Node, script: Script): boolean {
  const parent = parentOf(node);
  if (parent.type !== 'CallExpression' && parent.type !== 'NewExpression') return false;
  if (parent.callee === node) return parent.type === 'CallExpression';
  return parent.arguments[0] === node && CALLERS.includes(pathOf(parent.callee)) && !scopesOf(script).of(parent.callee);
}

/** Whether nothing suggests that a function is a constructor. */
function isOrdinary(node: Node, script: Script): boolean {
  const parent = parentOf(node);
  if (parent.type === 'NewExpression') return parent.callee !== node;
  if (parent.type === 'MemberExpression' || parent.type === 'Property' || parent.type.startsWith('Class')) return false;
  const target = 'left' in parent ? parent.left : parent.type === 'VariableDeclarator' ? parent.id : undefined;
  if (!target) return true;
  if (parent.type === 'BinaryExpression' || looksLikeClass(lastNameOf(target))) return false;
  if (pathOf(target) === 'module.exports') return false;
  const isConstructed = (use: Node): boolean =>
    propertyOf(memberOf(use)) === 'prototype' || /^(?:New|Binary|Class)/.test(parentOf(use).type);
  return !scopesOf(script).of(target)?.uses.some(isConstructed);
}

function arrowOf(node: FunctionExpression, script: Script, edits: Edits) {
  const { body } = node;
  const [only, more] = body.body;
  const value = only?.type === 'ReturnStatement' && !more ? only.argument : null;
  const isConcise = value && edits.commentsIn(body).length === edits.commentsIn(value).length;
  const signature = between(signatureStart(node, script.code), body.start);
  return enclosed(node.async ? 'async ' : '', signature, '=> ', ...(isConcise ? enclosed(value) : [body]));
}

/** A constant is never read before it has its value, so nothing can tell that a declaration is hoisted. */
function declare(node: FunctionExpression, script: Script, edits: Edits): boolean {
  const declaration = parentOf(parentOf(node));
  const variable = soleDeclarator(declaration);
  if (declaration.type !== 'VariableDeclaration' || declaration.kind !== 'const' || variable?.init !== node)
    return false;
  const { id } = variable;
  const block = parentOf(declaration);
  // In any other block, a declaration of sloppy code would also assign a variable of the function.
  const isAtTop =
    block.type === 'BlockStatement' ? isFunction(parentOf(block)) : /^(?:Program|Export)/.test(block.type);
  if (!isAtTop || id.type !== 'Identifier' || id.end - id.start !== id.name.length) return false;
  const rest = between(signatureStart(node, script.code), node.end);
  return edits.replace(declaration, `${keywordsOf(node, 'function')} ${id.name}`, rest);
}

/** CoffeeScript 1 writes `=>` as `(function (_this) { return function () {}; })(this)`. */
export const tidyBoundFunctions: Pass = (script, edits) => {
  for (const node of script.nodes) {
    const call = node.type === 'FunctionExpression' && isName(node.params[0], '_this') ? callOf(node) : undefined;
    if (node.type !== 'FunctionExpression' || call?.arguments.map(pathOf).join() !== 'this') continue;
    const [only, more] = node.body.body;
    const bound = only?.type === 'ReturnStatement' && !more ? only.argument : null;
    const self = scopesOf(script).of(node.params[0]);
    if (!bound || !self || !scopesOf(script).isSteady(self)) continue;
    const holders = new Set<Node>([bound]);
    for (const use of self.uses)
      for (let at = closest(use, isFunction); at && at !== node; at = closest(at, isFunction))
        if (hasOwnThis(at)) holders.add(at);
    const functions = [...holders].filter(canBeArrow).filter((each) => !usesThis(each) && !usesCall(each));
    if (functions.length < holders.size || !edits.replace(call, bound)) continue;
    for (const each of functions) edits.replace(each, ...arrowOf(each, script, edits));
    for (const use of self.uses) edits.replace(use, 'this');
  }
};
