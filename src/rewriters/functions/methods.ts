// `function A::m()` is hoisted as far as it can be, which is to where its block gives `A` a value:
//
//   A.prototype.m = AM;    // just after `A` is declared
//   ...
//   function AM() {...}    // the body stays here, since its place decides which variables are its own
//   A.prototype.m = AM;    // again, in case a line between replaced the method or the prototype
import { assign, identifier } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { namesBoundBy, walkPattern } from '../../tree/patterns.js';
import { coreOf, findNode } from '../../tree/queries.js';
import type { RewriteContext } from '../context.js';
import { capitalized, forEachBlock } from './statements.js';

interface Method {
  owner: string;
  name: string;
  target: Tree.Chain;
  literal: Tree.FunctionLiteral;
}

/** A method that has become a function declaration, and the assignment that is still to be put above it. */
export interface HoistedMethod {
  name: string;
  block: Tree.Block;
  owner: string;
  early: Tree.Assign;
}

/** Gives the methods by the names of their functions. */
export function declareMethods(context: RewriteContext): Map<string, HoistedMethod> {
  const hoisted = new Map<string, HoistedMethod>();
  forEachBlock(context.program.body, (block) => {
    if (!block.body.some(methodIn)) return;
    const earlyUses = new Map<string, number>();
    block.body = block.body.flatMap((statement, index) => {
      const method = methodIn(statement);
      if (!method) return statement;
      const { name, owner, target, literal } = method;
      const earlyUse = earlyUses.get(owner) ?? firstEarlyUse(owner, block);
      earlyUses.set(owner, earlyUse);
      if (earlyUse < 0 || earlyUse >= index) return statement;

      const local = context.freshName(owner + capitalized(name));
      const store = (): Tree.Assign => assign(structuredClone(target), identifier(local, target), target);
      // Lines that have a method of this name already, and may save it, must go on seeing that one.
      const isContested = block.body.slice(0, index).some((earlier) => definesOrSaves(earlier, name));
      hoisted.set(local, { name, block, owner, early: { ...store(), operator: isContested ? '?=' : '=' } });

      const { start, end } = literal;
      const declaration: Tree.Expression = {
        type: 'FunctionDeclaration',
        start,
        end,
        name: identifier(local, target),
        function: literal,
      };
      return [statement.type === 'Annotated' ? { ...statement, statement: declaration } : declaration, store()];
    });
  });
  return hoisted;
}

/** Comes after the macros, which would take these for early uses and be applied at once. */
export function assignMethodsEarly(hoisted: Map<string, HoistedMethod>): void {
  for (const { block, owner, early } of [...hoisted.values()].reverse())
    block.body.splice(firstPlaceWith(owner, block), 0, early);
}

function methodIn(statement: Tree.Expression): Method | undefined {
  const node = statement.type === 'Annotated' ? statement.statement : statement;
  if (node.type !== 'Assign' || node.target.type !== 'Chain' || node.value.type !== 'Function') return undefined;
  const { target, value: literal } = node;
  // Only after `function` or `fn` does an assignment start elsewhere than at its target.
  if (node.start === target.start || target.head.type !== 'Identifier') return undefined;
  const path = target.links.map((link) => (link.type === 'Member' ? link.name : ''));
  const isOnOwner = path.length === 1 ? path[0] !== 'prototype' : path.length === 2 && path[0] === 'prototype';
  return isOnOwner ? { owner: target.head.name, name: path[path.length - 1], target, literal } : undefined;
}

function binds(statement: Tree.Expression, name: string): boolean {
  const core = coreOf(statement);
  const names = core.type === 'Import' ? (core.specifiers ?? []).map(({ local }) => local) : namesBoundBy(core);
  return names.some((bound) => bound.name === name);
}

/** The index of the first statement that runs when the owner has its value, or -1 if the block gives it none. */
function firstPlaceWith(owner: string, { body }: Tree.Block): number {
  const index = body.findIndex((statement) => binds(statement, owner));
  if (index < 0) return -1;
  const isHoisted = coreOf(body[index]).type === 'FunctionDeclaration';
  return isHoisted ? body.findIndex(({ type }) => type !== 'String') : index + 1;
}

/** The index of the first statement that could use a method of the owner, or -1 if its methods must stay in place. */
function firstEarlyUse(owner: string, block: Tree.Block): number {
  const first = firstPlaceWith(owner, block);
  const hasMacro = block.body.some((statement) => statement.type === 'Annotated' && binds(statement, owner));
  if (first < 0 || hasMacro || isReassigned(owner, block)) return -1;
  return block.body.findIndex((statement, index) => index >= first && mayRunCode(statement));
}

function mayRunCode(statement: Tree.Expression): boolean {
  if (statement.type === 'Annotated') return true;
  return statement.type !== 'Import' && coreOf(statement).type !== 'FunctionDeclaration' && !methodIn(statement);
}

/** An owner that starts as `null`, or is only declared, may get its value anywhere. */
function isReassigned(owner: string, block: Tree.Block): boolean {
  const declaration = coreOf(block.body.find((statement) => binds(statement, owner)) ?? block);
  const assignsOwner = (node: Tree.Node): boolean => {
    const target = node.type === 'Assign' ? node.target : node.type === 'Class' ? node.name : null;
    let found = false;
    if (target && node !== declaration) walkPattern(target, ({ name }) => (found ||= name === owner));
    return found;
  };
  return findNode(block, assignsOwner) !== undefined;
}

/** Whether a statement names the member other than to call it. */
function definesOrSaves(statement: Tree.Expression, name: string): boolean {
  const namesMember = (node: Tree.Node): boolean => {
    if (node.type === 'PropertyName') return node.name === name;
    if (node.type === 'Shorthand') return node.value.type === 'Identifier' && node.value.name === name;
    const last = node.type === 'Chain' ? node.links.at(-1) : undefined;
    return last?.type === 'Member' && last.name === name;
  };
  return findNode(statement, namesMember, ({ type }) => type !== 'Function') !== undefined;
}
