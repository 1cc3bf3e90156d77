import type * as Tree from '../../../tree/nodes.js';
import { walkPattern } from '../../../tree/patterns.js';
import { forEachChild } from '../../../tree/walk.js';
import { checkParameters } from '../../common/checks.js';
import { compilesTwice } from '../../common/repetition.js';
import { isPattern, isPlainPattern } from '../../common/shapes.js';
import { holds, isAwait } from '../../common/wrappers.js';
import { Level, type Base } from '../generator/declarations.js';
import { assignable } from '../generator/scope.js';
import { lowerBlock } from './blocks.js';
import { lowerArray, lowerObject } from './collections.js';
import { lower, lowerAfresh, lowerOptional } from './lower.js';
import { located, type Lowering } from './lowering.js';

export function lowerFunction(lowering: Lowering, node: Tree.FunctionLiteral, isConstructor: boolean): Base {
  const { nodes, enclosing: outer } = lowering;
  checkParameters(lowering.job, node.parameters);
  lowering.enclosing = {
    isTopLevel: false,
    thisParameters: isConstructor ? thisParametersOf(node) : node.bound ? outer.thisParameters : null,
    superCall: node.bound ? outer.superCall : null,
  };
  const restIndex = node.parameters.findIndex(({ rest, target }) => rest || target.type === 'Expansion');
  const parameters = node.parameters.map((parameter, index) =>
    located(lowerParameter(lowering, parameter, restIndex >= 0 && index > restIndex), parameter),
  );
  const body = lowerBlock(lowering, node.body);
  lowering.enclosing = outer;
  const loose = node.parameters.flatMap(looseNames);
  if (loose.length > 0) (body.declared ??= { lexical: new Set(), hoisted: [] }).hoisted.push(...loose);

  const code = node.name
    ? Object.assign(new nodes.NamedCode(parameters, body), { label: node.name })
    : new nodes.Code(parameters, body);
  code.bound = node.bound;
  // The generator searches only the body, though it moves some defaults there.
  code.isAsync ||= node.async || node.parameters.some((parameter) => holds(parameter, awaits));
  code.isGenerator ||= node.parameters.some((parameter) => holds(parameter, ({ type }) => type === 'Yield'));
  return code;
}

const awaits = (node: Tree.Node): boolean => isAwait(node) || (node.type === 'For' && node.await);

/** The generator would let the names in `({a, {b}...}) ->` be those of an outer function. */
function looseNames({ target, fallback, rest }: Tree.Parameter): string[] {
  const names: string[] = [];
  if (!fallback && !rest && isPattern(target) && !isPlainPattern(target))
    walkPattern(target, ({ name }) => names.push(name));
  return names;
}

function lowerParameter(lowering: Lowering, { target, fallback, rest }: Tree.Parameter, followsRest: boolean): Base {
  if (target.type === 'Expansion') return new lowering.nodes.Expansion();
  const name =
    target.type === 'Array'
      ? lowerArray(lowering, target)
      : target.type === 'Object'
        ? lowerObject(lowering, target)
        : lowerVariable(lowering, target);
  const mayBeGarbled = followsRest && fallback && !compilesTwice(fallback);
  const value = mayBeGarbled ? lowerAfresh(lowering, fallback, Level.List) : lowerOptional(lowering, fallback);
  return new lowering.nodes.Param(name, value, rest);
}

/** The variable of a function, a loop or a `catch`, where the generator wants a plain name without its `Value`. */
export function lowerVariable(lowering: Lowering, node: Tree.Expression): Base {
  return node.type === 'Identifier'
    ? located(new lowering.nodes.IdentifierLiteral(assignable(node.name)), node)
    : lower(lowering, node);
}

function thisParametersOf({ parameters }: Tree.FunctionLiteral): Set<string> {
  const names = new Set<string>();
  const collect = (node: Tree.Node): void => {
    if (node.type !== 'Chain') forEachChild(node, collect);
    else if (node.head.type === 'This' && node.links[0].type === 'Member') names.add(node.links[0].name);
  };
  for (const { target } of parameters) collect(target);
  return names;
}
