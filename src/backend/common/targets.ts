import { GENERATED, identifier } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';

/** The parameter `{@a = 1}`, once a variable has taken the place of `@a`. */
export interface KeyedShorthand extends Tree.Shorthand {
  key: string;
}

/** Visits each thing that a pattern assigns to, or the target itself if it is no pattern. */
export function forEachTarget(pattern: Tree.Node, visit: (target: Tree.Node) => void, entersRest = true): void {
  const walk = (node: Tree.Node): void => {
    switch (node.type) {
      case 'Array':
        return node.elements.forEach(walk);
      case 'Object':
        return node.properties.forEach(walk);
      case 'Assign':
        return walk(node.target);
      case 'Shorthand':
        // CoffeeScript 2.7 takes the key of `{@a = 1}` for the name of its variable.
        return 'key' in node ? visit(identifier((node as KeyedShorthand).key, GENERATED)) : walk(node.value);
      case 'Property':
        return walk(node.value);
      case 'Spread':
        return entersRest ? walk(node.value) : visit(node);
      default:
        return visit(node);
    }
  };
  walk(pattern);
}
