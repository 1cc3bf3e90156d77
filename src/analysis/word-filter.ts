// Most functions lack what a search is looking for, and their text shows that far sooner than their tree.
import type { SourceFile } from '../source/source-file.js';
import type { Node } from '../tree/nodes.js';

/** False for a node that a search can pass by. */
export type Filter = (node: Node) => boolean;

export const EVERY_NODE: Filter = () => true;

/** Passes by the functions whose text has none of the words. The tree must be just what was parsed from `file`. */
export function filterByWords({ text, base }: SourceFile, words: Iterable<string>): Filter {
  const found: number[] = [];
  for (const word of words)
    for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) found.push(base + at);
  const positions = Int32Array.from(found).sort();
  return (node) => {
    if (node.type !== 'Function') return true;
    let [low, high] = [0, positions.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (positions[middle] < node.start) low = middle + 1;
      else high = middle;
    }
    return low < positions.length && positions[low] < node.end;
  };
}
