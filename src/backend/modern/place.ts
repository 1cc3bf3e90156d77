// Chooses the blocks that declare a variable. It moves into a block if no value can flow into that block from outside
// it or from its last run, and several blocks each get their own if that holds for all.
import type * as Tree from '../../tree/nodes.js';
import { breaks } from './queries.js';
import { Access, type Body, type Site, type Use } from './sites.js';

export interface Placement {
  body: Body;
  uses: Use[];
}

/** The usual case, found quickly: the block of the first assignment, if it holds every use. */
export function firstBlockOf(uses: Use[]): Body | undefined {
  const { site, access } = uses[0];
  const { body } = site;
  if (body.depth === 0) return body;
  if (access !== Access.Define) return undefined;
  for (const use of uses) {
    let inner = use.site.body;
    while (inner.depth > body.depth && inner.parent) inner = inner.parent.body;
    if (inner !== body || use.isCaptured) return undefined;
  }
  return body;
}

/** `isOnce` says that the block runs at most once, and that no other code which has run shares the variable. */
export function place(uses: Use[], body: Body, isOnce: boolean, placements: Placement[]): void {
  const parts = new Map<Body, Use[]>();
  for (const use of uses) {
    const inner = innerBodyOf(use.site, body);
    if (!inner) return void placements.push({ body, uses });
    if (!parts.get(inner)?.push(use)) parts.set(inner, [use]);
  }
  const bodies = [...parts.keys()];
  const [{ owner }] = bodies;
  const isChoice = bodies.length === 1 || (isBranching(owner) && bodies.every((each) => each.owner === owner));
  const staysOnce = isOnce && isChoice && !bodies[0].isLoop;
  // Functions that a loop makes share one variable.
  if (
    !staysOnce &&
    (uses.some(({ isCaptured }) => isCaptured) || [...parts].some(([inner, own]) => flow(own, inner) === 'stale'))
  )
    return void placements.push({ body, uses });
  for (const [inner, own] of parts) place(own, inner, staysOnce, placements);
}

const isBranching = (node: Tree.Node | null): node is Tree.If | Tree.Switch =>
  node?.type === 'If' || node?.type === 'Switch';

/** The block directly inside `body` that a site is in. */
function innerBodyOf({ body: own }: Site, body: Body): Body | null {
  if (own === body) return null;
  while (own.parent && own.parent.body !== body) own = own.parent.body;
  return own;
}

/** The index of the statement of `body` that a site is in. */
export const indexIn = (site: Site, body: Body): number => (innerBodyOf(site, body)?.parent ?? site).index;

/** Whether a block may read a value from before it, and if not, whether it is sure to leave one. */
function flow(uses: Use[], body: Body): 'stale' | 'clean' | 'assigned' {
  for (let start = 0, end = 0; start < uses.length; start = end) {
    const index = indexIn(uses[start].site, body);
    while (end < uses.length && indexIn(uses[end].site, body) === index) end++;
    if (uses[start].site.body === body && uses[start].access >= Access.Lead) return 'assigned';
    const parts = new Map<Body, Use[]>();
    for (const use of uses.slice(start, end)) {
      const inner = innerBodyOf(use.site, body);
      if (!inner && use.access === Access.Read) return 'stale';
      if (inner && !parts.get(inner)?.push(use)) parts.set(inner, [use]);
    }
    const assigning = new Set<Tree.Block>();
    for (const [inner, own] of parts) {
      const outcome = flow(own, inner);
      if (outcome === 'stale') return outcome;
      if (outcome === 'assigned') assigning.add(inner.block);
    }
    const paths = assigning.size > 0 ? pathsOf(body.block.body[index]) : null;
    if (paths?.every((block) => assigning.has(block) || leaves(block))) return 'assigned';
  }
  return 'clean';
}

/** The blocks of which one has run to its end once a statement has. */
function pathsOf(node: Tree.Expression | undefined): Tree.Block[] | null {
  if (node?.type === 'Try') return node.handler && [node.body, node.handler];
  if (node?.type === 'If') return node.otherwise && [...node.branches.map(({ body }) => body), node.otherwise];
  if (node?.type !== 'Switch' || breaks(node)) return null;
  return node.otherwise && [...node.cases.map(({ body }) => body), node.otherwise];
}

function leaves({ body }: Tree.Block): boolean {
  const last = body.at(-1);
  return last?.type === 'Throw' || (last?.type === 'Jump' && last.keyword !== 'debugger');
}
