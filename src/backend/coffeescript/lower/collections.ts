// Arrays, objects and ranges.
import type * as Tree from '../../../tree/nodes.js';
import { keyName } from '../../common/literals.js';
import { withBoundsOutside } from '../../common/wrappers.js';
import { Level, type Base, type Value } from '../generator/declarations.js';
import { lowerParens } from './blocks.js';
import { lowerThisProperty } from './chains.js';
import { lowerFunction } from './functions.js';
import { lowerLiteral } from './literals.js';
import { lower, lowerAfresh } from './lower.js';
import { located, type Lowering } from './lowering.js';

export function lowerArray(lowering: Lowering, node: Tree.ArrayLiteral): Base {
  return located(new lowering.nodes.Arr(node.elements.map((element) => lowerElement(lowering, element))), node);
}

/** The generator takes `[f().a, b] = c` apart into the same pattern, for ever, unless it is told that `f().a` is hard. */
function lowerElement(lowering: Lowering, node: Tree.Expression): Base {
  const lowered = lower(lowering, node);
  const chain = node.type === 'Spread' ? node.value : node;
  if (chain.type !== 'Chain' || !chain.links.some((link) => link.soak || link.type === 'Call' || link.type === 'Tag'))
    return lowered;
  const { isAssignable } = lowered;
  lowered.isAssignable = (allowances) => allowances !== undefined && isAssignable.call(lowered, allowances);
  return lowered;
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
  const lowerName = inClass && value.type === 'Function' ? lowerMethodKey : lowerKey;
  const target = node.static ? lowerStaticKey(lowering, node) : lowerName(lowering, key);
  const lowered = isConstructor ? located(lowerFunction(lowering, value, true), value) : lower(lowering, value);
  return new nodes.Assign(target, lowered, 'object', { operatorToken: located(new nodes.Literal(':'), key) });
}

function lowerKey(lowering: Lowering, key: Tree.Key): Base {
  const { nodes } = lowering;
  let name: Base;
  if (key.type === 'PropertyName') name = new nodes.PropertyName(key.name);
  else if (key.type === 'ComputedKey') name = lowerComputedKey(lowering, key.value);
  else name = lowerLiteral(lowering, key.type === 'String' && key.heredoc ? { ...key, heredoc: false } : key);
  return located(new nodes.Value(located(name, key)), key);
}

/** The generator would reach a method with a computed key, to bind it or for `super`, as `this.[key]`. */
function lowerMethodKey(lowering: Lowering, key: Tree.Key): Base {
  const { nodes } = lowering;
  if (key.type !== 'ComputedKey') return lowerKey(lowering, key);
  return located(new nodes.Value(lowerAfresh(lowering, key.value, Level.Paren)), key);
}

function lowerComputedKey(lowering: Lowering, value: Tree.Expression): Base {
  const key = new lowering.nodes.ComputedPropertyName(lower(lowering, value));
  // The generator does not look inside a key for `this`, `await` and their like.
  key.children = ['value'];
  return key;
}

function lowerStaticKey(lowering: Lowering, node: Tree.Property): Base {
  const { nodes } = lowering;
  const { key } = node;
  if (key.type === 'PropertyName') return lowerThisProperty(lowering, key, node);
  const name = lowerComputedKey(lowering, key.type === 'ComputedKey' ? key.value : key);
  return located(new nodes.Value(new nodes.ThisLiteral(), [name], 'this'), node);
}

/** A range that a loop counts through, which needs no wrapper. */
export function lowerLoopRange(lowering: Lowering, node: Tree.Range): Value {
  const { nodes } = lowering;
  const kind = node.exclusive ? 'exclusive' : 'inclusive';
  return new nodes.Value(located(new nodes.Range(lower(lowering, node.from), lower(lowering, node.to), kind), node));
}

export function lowerRange(lowering: Lowering, node: Tree.Range): Base {
  const passed = withBoundsOutside(node);
  if (passed) return lower(lowering, passed);
  const value = lowerLoopRange(lowering, node);
  // In the bounds of a loop, it would take that loop's counter for its own.
  const { base } = value;
  const { compileToFragments } = base;
  base.compileToFragments = (options, level) =>
    compileToFragments.call(base, { ...options, index: undefined, name: undefined, step: undefined }, level);
  return value;
}
