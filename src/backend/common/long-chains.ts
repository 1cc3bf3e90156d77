import { assign, identifier, parens } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';

/** Each call nests the engine that runs the code deeper, and it fails at a few thousand. */
export const LONGEST_CHAIN = 1000;
const RUN_LENGTH = 200;

/** The same chain as short runs through a variable: `(link = a.b(), link = link.c()).d()`. */
export function splitChain(program: Tree.Program, node: Tree.Chain): Tree.Chain {
  let name = 'link';
  for (let count = 1; program.names.has(name); count++) name = `link${count}`;
  program.names.add(name);

  const { links } = node;
  const runs: Tree.Expression[] = [];
  let { head } = node;
  let from = 0;
  // A soak skips all the rest, so nothing after one is split off.
  for (let index = 0; index < links.length - 1 && !links[index].soak; index++) {
    if (index - from < RUN_LENGTH || links[index].type !== 'Call') continue;
    runs.push(
      assign(identifier(name, links[from]), { ...node, head, links: links.slice(from, index + 1) }, links[from]),
    );
    from = index + 1;
    head = identifier(name, links[from]);
  }
  return runs.length > 0 ? { ...node, head: parens(runs, node), links: links.slice(from) } : node;
}
