// The idioms for loops. Most hold only for an ordinary array that keeps its length, which `--loose` lets us assume.
import * as build from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { declaresNatively } from '../common/declarations.js';
import { withoutParens } from '../common/shapes.js';
import { holds, isArguments, suspends } from '../common/wrappers.js';
import { needsStatement } from '../emitter/flow.js';
import { callMethod } from './assignments.js';
import { lowerExpression } from './expressions.js';
import type { Head } from './loops.js';
import type { Lowering } from './lowering.js';
import { nameFor } from '../common/names.js';
import { assigns, contains, isPlainPath, mentions, minds } from './queries.js';
import { Home } from './variables.js';

const RESIZERS = new Set(['push', 'pop', 'shift', 'unshift', 'splice']);

const pathOf = (node: Tree.Expression, count = Infinity): string =>
  node.type === 'Chain'
    ? [pathOf(node.head), ...node.links.slice(0, count).map((link) => ('name' in link ? link.name : '?'))].join('.')
    : node.type === 'Identifier'
      ? node.name
      : node.type;

/** Whether a loop's own code is seen to replace a list, or to change its length. */
function changes({ body, guard, first, second }: Tree.For, list: Tree.Expression): boolean {
  const path = pathOf(list);
  const isChange = (node: Tree.Node): boolean => {
    if (node.type === 'Assign' || node.type === 'Update')
      return `${path}.length.`.startsWith(`${pathOf(node.target)}.`);
    return (
      node.type === 'Chain' &&
      node.links.some((link, index) => 'name' in link && RESIZERS.has(link.name) && pathOf(node, index) === path)
    );
  };
  const root = path.split('.')[0];
  if ([first, second].some((each) => each && mentions(each, root)) || assigns(body, root)) return true;
  return [body, guard].some((part) => part && contains(part, isChange));
}

/** Whether some code is the `length` of a list, and may be read again at each step. */
export function keepsLength(lowering: Lowering, loop: Tree.For, node: Tree.Expression): boolean {
  if (!lowering.isLoose || node.type !== 'Chain' || !isPlainPath(node) || nameFor(node) !== 'length') return false;
  return !changes(loop, node.links.length === 1 ? node.head : { ...node, links: node.links.slice(0, -1) });
}

/** Whether what a loop goes over may be read again at each step. */
export const staysPut = (lowering: Lowering, loop: Tree.For): boolean =>
  lowering.isLoose && isPlainPath(loop.source) && !changes(loop, loop.source);

/** A real array, which no other code has. */
function isFresh({ home }: Lowering, written: Tree.Expression): boolean {
  const node = withoutParens(written);
  if (node.type !== 'Chain') return node.type === 'Array' || node.type === 'For';
  const isListing = /^Object\.(?:keys|values|entries)\.\?$/.test(pathOf(node)) && node.links[1].type === 'Call';
  return isListing && home.isGlobal('Object') && !node.links.some(({ soak }) => soak);
}

export function takesForOf(lowering: Lowering, node: Tree.For): boolean {
  if (node.second || node.step) return false;
  return isFresh(lowering, node.source) || lowering.isProjection || (lowering.isLoose && !changes(node, node.source));
}

/** `for own key, value of object`. CoffeeScript takes null for an empty object. */
export function overEntries(lowering: Lowering, node: Tree.For): Head | undefined {
  const { first: key, second: item, source } = node;
  if (
    !lowering.isLoose ||
    lowering.isProjection ||
    !node.own ||
    key?.type !== 'Identifier' ||
    !lowering.home.isGlobal('Object')
  )
    return undefined;
  if (item && !declaresNatively(item, lowering.job)) return undefined;
  // The key is left at the last one that is skipped, too.
  if (changes(node, source) || !isLocal(lowering, key.name)) return undefined;
  const lowered = lowerExpression(lowering, source);
  const object = source.type === 'This' || source.type === 'Object' ? lowered : orEmpty(lowering, lowered);
  const value = callMethod(build.identifier('Object', node), item ? 'entries' : 'keys', [object]);
  const target = item ? build.array([key, lowerExpression(lowering, item)], key) : key;
  return { loop: { kind: 'of', target, value }, opening: [] };
}

function orEmpty({ home }: Lowering, node: Tree.Expression): Tree.Expression {
  const isGlobal = node.type === 'Identifier' && !home.lookUp(node.name);
  return isGlobal ? node : build.binary('?', build.parens([node], node), build.object([], node), node);
}

const hasCall = (node: Tree.Node): boolean =>
  holds(node, ({ type }) => type === 'Call' || type === 'Update' || type === 'Assign');

/** A comprehension of one expression, as `filter` and `map`. */
export function asMapping(lowering: Lowering, node: Tree.For): Tree.Expression | undefined {
  const { first, second, source, guard } = node;
  const [value, more] = node.body.body;
  if (node.kind !== 'in' || node.step || !value || more || (guard && second)) return undefined;
  if (source.type === 'Range' || isArguments(source) || first?.type !== 'Identifier') return undefined;
  // A test in `filter` would not narrow the type in `map`.
  const isOrdinary = lowering.isLoose && !lowering.isProjection && !changes(node, source);
  if (!isOrdinary || (second && (second.type !== 'Identifier' || second.name === first.name))) return undefined;
  const names = second ? [first, second] : [first];
  if (!names.every(({ name }) => isLocal(lowering, name))) return undefined;
  const parts = guard ? [guard, value] : [value];
  if (parts.some((part) => needsStatement(part) || suspends(part) || assigns(part) || minds(part))) return undefined;
  // A branch that is empty collects nothing, and all the tests would run before the first value.
  if (value.type === 'If' && holds(value, (part) => part.type === 'Block' && part.body.length === 0)) return undefined;
  if (guard && hasCall(guard) && hasCall(value)) return undefined;

  let result = lowerExpression(lowering, source);
  if (guard) result = callMethod(result, 'filter', [arrow(lowering, names, guard)]);
  const isItself = guard && value.type === 'Identifier' && value.name === first.name;
  return isItself ? result : callMethod(result, 'map', [arrow(lowering, names, value)]);
}

/** Whether a variable is of no use outside the loops that bind it. */
function isLocal({ home }: Lowering, name: string): boolean {
  const variable = home.lookUp(name);
  if (variable?.home !== home || variable.kind !== 'assigned' || !variable.isSteady) return false;
  return !variable.isCaptured && variable.mentions === variable.mentionsInOwnLoops;
}

function arrow(lowering: Lowering, names: Tree.Identifier[], value: Tree.Expression): Tree.FunctionLiteral {
  const locals = new Home(lowering.home, 'immediate');
  for (const { name } of names) locals.mention(name).kind = 'given';
  const lowered = lowerExpression(lowering, value);
  const body = build.block([lowered.type === 'If' ? build.parens([lowered], value) : lowered], value);
  return { ...build.func(names.map(build.parameter), body, true, value), locals };
}
