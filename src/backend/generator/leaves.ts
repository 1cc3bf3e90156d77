// Names, literals and `.name` are most of all nodes, and nothing around them changes their code, so they skip the
// general path with its copy of the options.
import type { Literal, Nodes } from './coffeescript.js';
import { Leaf, type Fragment } from './fragments.js';

const leafOf = (literal: Literal): Fragment => new Leaf(literal.value, literal.locationData ?? 0);

export function markFixed(prototype: Literal): void {
  prototype.isFixed = true;
  prototype.compileToFragments = function () {
    return [leafOf(this)];
  };
}

export function speedUpLeaves(nodes: Nodes): void {
  const { compileToFragments } = nodes.Base.prototype;
  for (const { prototype } of [
    nodes.IdentifierLiteral,
    nodes.PropertyName,
    nodes.NumberLiteral,
    nodes.BooleanLiteral,
    nodes.NullLiteral,
  ]) {
    markFixed(prototype);
  }
  for (const { prototype } of [nodes.ComputedPropertyName, nodes.InfinityLiteral, nodes.NaNLiteral]) {
    prototype.isFixed = false;
    prototype.compileToFragments = compileToFragments;
  }

  const value = nodes.Value.prototype;
  value.compileToFragments = function (options, level) {
    const { base } = this;
    return this.properties.length === 0 && base.isFixed
      ? [leafOf(base as Literal)]
      : compileToFragments.call(this, options, level);
  };

  const { isNotCallable } = value;
  value.isNotCallable = function () {
    const { properties } = this;
    if (properties.length > 0) return properties[properties.length - 1] instanceof nodes.Slice;
    return !(this.base instanceof nodes.IdentifierLiteral) && isNotCallable.call(this);
  };

  const access = nodes.Access.prototype;
  const compileAccess = access.compileToFragments;
  const dot = new Leaf('.', 0);
  access.compileToFragments = function (options) {
    const { name } = this;
    return name.isFixed && name instanceof nodes.PropertyName ? [dot, leafOf(name)] : compileAccess.call(this, options);
  };
}
