// Arrays, objects and ranges.
import type * as Tree from '../../tree/nodes.js';
import type { Base } from '../generator/coffeescript.js';
import { lowerParens } from './blocks.js';
import { lowerThisProperty } from './chains.js';
import { lowerFunction } from './functions.js';
import { lowerLiteral } from './literals.js';
import { lower, lowerAll } from './lower.js';
import { isTiedToFunction, located, suspends, type Lowering } from './lowering.js';

export function lowerArray(lowering: Lowering, node: Tree.ArrayLiteral): Base {
  return located(new lowering.nodes.Arr(lowerAll(lowering, node.elements)), node);
}

/** `inClass` says that the object holds a class's members. */
export function lowerObject(lowering: Lowering, node: Tree.ObjectLiteral, inClass = false): Base {
  const properties = node.properties.map((property) => located(lowerProperty(lowering, property, inClass), property));
  const object = new lowering.nodes.Obj(properties, node.implicit);
  return node.implicit ? object : located(object, node);
}

function lowerProperty(lowering: Lowering, node: Tree.ObjectLiteral['properties'][number], inClass: boolean): Base {
  const { nodes } = lowering;
  if (node.type === 'Spread') {
    const { value } = node;
    const bare =
      value.type === 'Object' ? lowerObject(lowering, value) : value.type === 'Parens' && lowerParens(lowering, value);
    return new nodes.Splat(bare || lower(lowering, value));
  }
  if (node.type === 'Shorthand') {
    const name =
      node.value.type === 'ComputedKey' || node.value.type === 'String'
        ? lowerKey(lowering, node.value)
        : lower(lowering, node.value);
    if (!node.fallback) return name;
    return new nodes.Assign(name, lower(lowering, node.fallback), null, {
      operatorToken: located(new nodes.Literal('='), node),
    });
  }
  const { key, value } = node;
  const isConstructor = inClass && !node.static && keyName(key) === 'constructor' && value.type === 'Function';
  const target = node.static ? lowerStaticKey(lowering, node) : lowerKey(lowering, key);
  const lowered = isConstructor ? located(lowerFunction(lowering, value, true), value) : lower(lowering, value);
  return new nodes.Assign(target, lowered, 'object', { operatorToken: located(new nodes.Literal(':'), key) });
}

export const keyName = (key: Tree.Key): string | undefined =>
  key.type === 'PropertyName' ? key.name : key.type === 'String' ? key.text : undefined;

function lowerKey(lowering: Lowering, key: Tree.Key): Base {
  const { nodes } = lowering;
  let name: Base;
  if (key.type === 'PropertyName') name = new nodes.PropertyName(key.name);
  else if (key.type === 'ComputedKey') name = lowerComputedKey(lowering, key);
  else name = lowerLiteral(lowering, key.type === 'String' && key.heredoc ? { ...key, heredoc: false } : key);
  return located(new nodes.Value(located(name, key)), key);
}

function lowerComputedKey(lowering: Lowering, { value }: Tree.ComputedKey): Base {
  const key = new lowering.nodes.ComputedPropertyName(lower(lowering, value));
  // The generator does not look inside a key when it decides whether a function is async.
  if (suspends(value)) key.children = ['value'];
  return key;
}

function lowerStaticKey(lowering: Lowering, node: Tree.Property): Base {
  const { nodes } = lowering;
  const { key } = node;
  if (key.type === 'PropertyName') return lowerThisProperty(lowering, key, node);
  const name = new nodes.ComputedPropertyName(lower(lowering, key.type === 'ComputedKey' ? key.value : key));
  return located(new nodes.Value(new nodes.ThisLiteral(), [name], 'this'), node);
}

const rangeOf = ({ nodes }: Lowering, node: Tree.Range, from: Base, to: Base): Base =>
  new nodes.Value(located(new nodes.Range(from, to, node.exclusive ? 'exclusive' : 'inclusive'), node));

/** A range that a loop counts through, which needs no wrapper. */
export const lowerLoopRange = (lowering: Lowering, node: Tree.Range): Base =>
  rangeOf(lowering, node, lower(lowering, node.from), lower(lowering, node.to));

export function lowerRange(lowering: Lowering, node: Tree.Range): Base {
  if (!isTiedToFunction(node)) return lowerLoopRange(lowering, node);
  // The generator fills the array inside a function, so the bounds are worked out outside it and passed in.
  const { nodes } = lowering;
  const [from, to] = ['from', 'to'].map((name) => new nodes.IdentifierLiteral(name));
  const range = rangeOf(lowering, node, new nodes.Value(from), new nodes.Value(to));
  const fill = new nodes.Code([new nodes.Param(from), new nodes.Param(to)], new nodes.Block([range]));
  return new nodes.Value(located(new nodes.Call(fill, lowerAll(lowering, [node.from, node.to])), node));
}
