// Splits a graph into its cycles (Tarjan's strongly connected components), so that one pass answers every question of
// the form "does this lead to that".

interface Component {
  /** A component leads only to those with a lower number. */
  order: number;
  leadsToMark: boolean;
}

interface Visit {
  node: string;
  edges: string[];
  nextEdge: number;
  index: number;
  /** The lowest index on the stack that it is known to lead to. */
  lowest: number;
}

/** The graph is explored as far as the questions require. */
export class Components {
  private readonly components = new Map<string, Component>();

  constructor(
    private readonly edgesOf: (node: string) => string[],
    private readonly isMarked: (node: string) => boolean,
  ) {}

  /** Whether a node is marked, or leads to one that is. */
  leadsToMark(start: string): boolean {
    return this.componentOf(start).leadsToMark;
  }

  /** Takes constant time where `end` leads to `start`, as an importer does to what it imports. */
  leadsTo(start: string, end: string): boolean {
    const [from, to] = [this.componentOf(start), this.components.get(end)];
    if (!to || to.order >= from.order) return to === from;
    return this.pathTo(start, (node) => node === end) !== undefined;
  }

  /** The nodes on a shortest way from `start` to a goal that does not pass `barrier`. */
  pathTo(start: string, isGoal: (node: string) => boolean, barrier?: string): Set<string> | undefined {
    const cameFrom = new Map<string, string | undefined>([[start, undefined]]);
    for (const [node] of cameFrom) {
      if (node === barrier) continue;
      if (isGoal(node)) {
        const path = new Set<string>();
        for (let at: string | undefined = node; at !== undefined; at = cameFrom.get(at)) path.add(at);
        return path;
      }
      for (const next of this.edgesOf(node)) if (!cameFrom.has(next)) cameFrom.set(next, node);
    }
    return undefined;
  }

  /** Without recursion, since a chain of modules may be longer than the stack. */
  private componentOf(start: string): Component {
    const { components } = this;
    const open = new Map<string, Visit>();
    const stack: Visit[] = [];
    const trail: Visit[] = [];
    const enter = (node: string): void => {
      const visit = { node, edges: this.edgesOf(node), nextEdge: 0, index: stack.length, lowest: stack.length };
      open.set(node, visit);
      stack.push(visit);
      trail.push(visit);
    };
    if (!components.has(start)) enter(start);
    for (let visit; (visit = trail.at(-1));) {
      if (visit.nextEdge < visit.edges.length) {
        const next = visit.edges[visit.nextEdge++];
        if (components.has(next)) continue;
        const seen = open.get(next);
        if (seen) visit.lowest = Math.min(visit.lowest, seen.index);
        else enter(next);
        continue;
      }
      trail.pop();
      if (visit.lowest === visit.index) this.close(stack.splice(visit.index));
      else trail[trail.length - 1].lowest = Math.min(trail[trail.length - 1].lowest, visit.lowest);
    }
    return components.get(start) as Component;
  }

  private close(members: Visit[]): void {
    const { components } = this;
    const leadsToMark = members.some(
      ({ node, edges }) => this.isMarked(node) || edges.some((next) => components.get(next)?.leadsToMark),
    );
    const component = { order: components.size, leadsToMark };
    for (const { node } of members) components.set(node, component);
  }
}
