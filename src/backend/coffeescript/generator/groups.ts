// Two bugs in how the package passes fragments around.
import type { Fragment } from './fragments.js';
import { Group } from './fragments.js';
import type { Nodes } from './declarations.js';

const LONGEST_LIST = 2000;

export function groupLongLists(nodes: Nodes): void {
  // It spreads lists of them as arguments, so a long function or literal would overflow the stack.
  const grouped = (fragments: Fragment[]): Fragment[] =>
    fragments.length > LONGEST_LIST ? [new Group(fragments)] : fragments;
  const base = nodes.Base.prototype;
  const { joinFragmentArrays, wrapInBraces } = base;
  base.joinFragmentArrays = function (lists, separator) {
    return grouped(joinFragmentArrays.call(this, lists, separator));
  };
  base.wrapInBraces = function (fragments) {
    return wrapInBraces.call(this, grouped(fragments));
  };
  for (const { prototype } of [nodes.Arr, nodes.Switch] as { prototype: typeof base }[]) {
    const { compileNode } = prototype;
    prototype.compileNode = function (options) {
      return grouped(compileNode.call(this, options));
    };
  }

  // A class's methods are filled in later, as fragments that have no text. Joined into a string, they would be lost.
  const target = nodes.HoistTarget.prototype;
  const { compileToFragments } = target;
  target.compileToFragments = function (options, level) {
    compileToFragments.call(this, options, level);
    const { targetFragments } = this;
    return [Object.defineProperty(new Group([]), 'parts', { get: () => targetFragments.fragments })];
  };
}
