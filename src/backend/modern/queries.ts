// Questions about a piece of code that several steps ask.
import type * as Tree from '../../tree/nodes.js';
import { walkPattern } from '../../tree/patterns.js';
import { forEachChild } from '../../tree/walk.js';
import { keyName } from '../common/literals.js';
import { withoutParens } from '../common/shapes.js';
import { holds } from '../common/wrappers.js';

/** Whether code, the functions in it included, holds a node that passes a test. */
export function contains(node: Tree.Node, test: (node: Tree.Node) => boolean): boolean {
  let found = test(node);
  if (!found) forEachChild(node, (child) => (found ||= contains(child, test)));
  return found;
}

/** Whether code holds a node outside its functions, other than bound ones. */
export function sees(node: Tree.Node, test: (node: Tree.Node) => boolean): boolean {
  return holds(node, (part) => test(part) || (part.type === 'Function' && part.bound && contains(part, test)));
}

/** Backticks count if the name is anywhere in their text. */
export const mentions = (node: Tree.Node, name: string): boolean =>
  contains(node, (part) =>
    part.type === 'Identifier'
      ? part.name === name
      : part.type === 'Embedded'
        ? part.code.includes(name)
        : part.type === 'JsxElement' && part.name.includes(name),
  );

/** Whether code may assign a variable, or any if none is named. Its functions are left out. */
export function assigns(node: Tree.Node, name?: string): boolean {
  return holds(node, (part) => {
    if (part.type === 'Embedded') return name === undefined || part.code.includes(name);
    let found = false;
    for (const target of targetsOf(part)) {
      if (target?.type === 'Parens') found ||= name === undefined || mentions(target, name);
      else if (target) walkPattern(target, (each) => (found ||= name === undefined || each.name === name));
    }
    return found;
  });
}

function targetsOf(node: Tree.Node): (Tree.Expression | null)[] {
  switch (node.type) {
    case 'Assign':
    case 'Update':
    case 'Declaration':
    case 'Loop':
      return [node.target];
    case 'For':
      return [node.first, node.second];
    case 'Try':
      return [node.caught];
    default:
      return node.type === 'Class' ? [node.name] : [];
  }
}

/** Backticks and classes can tell which function they stand in, so they must stay in a wrapper that they have. */
export const minds = (node: Tree.Node): boolean =>
  contains(node, (part) => part.type === 'Class' || (part.type === 'Embedded' && !isPath(part.code)));

const isPath = (code: string): boolean => /^(?!this|arguments|break|continue|return|yield)[\w$.]+$/.test(code);

export const breaks = (node: Tree.Node): boolean =>
  holds(node, (part) => (part.type === 'Jump' && part.keyword === 'break') || part.type === 'Embedded');

export const isConstructor = (node: Tree.Node): node is Tree.Property & { value: Tree.FunctionLiteral } =>
  node.type === 'Property' && !node.static && node.value.type === 'Function' && keyName(node.key) === 'constructor';

/** `a`, `@a` or `a.b.c`, which has no effect unless it meets a getter. */
export const isPlainPath = (node: Tree.Expression): boolean =>
  node.type === 'Chain'
    ? isPlainPath(node.head) && node.links.every((link) => link.type === 'Member' && !link.soak)
    : node.type === 'Identifier' || node.type === 'This';

/** The assignment that is evaluated first in an expression, whatever happens. */
export function leadOf(node: Tree.Expression): Tree.Assign | undefined {
  switch (node.type) {
    case 'Assign':
      return node.operator === '=' && node.target.type === 'Identifier' ? node : undefined;
    case 'Parens':
      return node.body.body.length === 1 ? leadOf(node.body.body[0]) : undefined;
    case 'Unary':
      return node.operator === '!' ? leadOf(node.operand) : undefined;
    case 'Existence':
      return leadOf(node.operand);
    case 'Binary':
      return node.operator === 'in' ? undefined : leadOf(node.left);
    default:
      return undefined;
  }
}

/** Unless it is a statement, CoffeeScript's `a.b ?= c` reads the property twice, which a getter can tell. */
export const readsTwice = (node: Tree.Node): boolean =>
  node.type === 'Assign' && node.operator === '?=' && node.target.type === 'Chain';

/** Whether a case that is returned ends in `(a if b)`. CoffeeScript writes no `break` after that. */
export function endsOpen({ body }: Tree.Block): boolean {
  const last = body.at(-1);
  return last?.type === 'Parens' && ['If', 'Switch', 'Try'].includes(withoutParens(last).type);
}

export const hasOpenCase = (node: Tree.Node): boolean =>
  node.type === 'Switch' && node.cases.some(({ body }) => endsOpen(body));

/** Visits a chain's head, arguments and indexes, without the visit to each link that `forEachChild` would cost. */
export function forEachOperand({ head, links }: Tree.Chain, visit: (node: Tree.Node) => void): void {
  visit(head);
  for (const link of links) {
    if (link.type === 'Call') link.args.forEach(visit);
    else if (link.type === 'Index') visit(link.index);
    else if (link.type !== 'Member') forEachChild(link, visit);
  }
}
