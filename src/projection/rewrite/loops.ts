// TypeScript would not let the key of `for key, value of object` be an index.
import { array, call } from '../../tree/builders.js';
import { walk } from '../../tree/queries.js';
import type { View } from './view.js';

export function projectLoops(view: View): void {
  walk(view.program.body, (node) => {
    if (node.type !== 'For' || node.kind !== 'of' || node.first?.type !== 'Identifier') return;
    const { first, second, source } = node;
    node.own = false;
    if (!second) return;
    const entries = call(view.helper('entries', source), [source], source);
    Object.assign(node, {
      kind: 'from',
      first: array([first, second], first),
      second: null,
      step: null,
      source: entries,
    });
  });
}
