import { loadPackage } from '../source/load-package.js';

/** What each runtime module imports: others by their names, and Node's with `node:`. The package's build writes it. */
type Graph = Record<string, string[]>;

/** The given runtime modules and all that they import, sorted. */
export function withRuntimeImports(names: Iterable<string>): string[] {
  const graph = loadPackage<Graph>('#runtime/graph.json');
  const found = new Set(names);
  for (const name of found) for (const imported of graph[name] ?? []) found.add(imported);
  return [...found].sort();
}

export const isNodeModule = (name: string): boolean => name.startsWith('node:');
