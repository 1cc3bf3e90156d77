import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import { loadPackage } from '../../../source/load-package.js';
import type { Nodes, ScopeClass } from './declarations.js';
import { groupLongLists } from './groups.js';
import { defineOwnNodes, type OwnNodes } from './own-nodes.js';
import { addBlockScopes } from './scope.js';
import { correctStatements } from './statements.js';
import { correctWrappers } from './wrappers.js';

export type Generator = Nodes & OwnNodes;

/** Runs the package's modules outside Node's module cache, so that no other user of it sees what we change. */
function privateRequire(): (path: string) => unknown {
  const { resolve } = loadPackage<typeof import('node:module')>('node:module').createRequire(import.meta.url);
  const modules = new Map<string, object>();
  return function load(path) {
    let exports = modules.get(path);
    if (exports) return exports;
    modules.set(path, (exports = {}));
    const filename = resolve(`#original/2/lib/coffeescript/${path.slice('./'.length)}.js`);
    const run = compileFunction(readFileSync(filename, 'utf8'), ['exports', 'require', 'Error'], { filename });
    // The package sets `Error.stackTraceLimit` as it loads; a subclass takes that in the host's place.
    run.call(exports, exports, load, class extends Error {});
    return exports;
  };
}

let loaded: Generator | undefined;

/** Our own copy of the package's node classes, loaded on first use. It holds nothing of any one compilation. */
export function loadGenerator(): Generator {
  if (loaded) return loaded;
  const load = privateRequire();
  const nodes = load('./nodes') as Nodes;
  addBlockScopes(nodes, (load('./scope') as { Scope: ScopeClass }).Scope);
  groupLongLists(nodes);
  correctStatements(nodes);
  correctWrappers(nodes);
  return (loaded = { ...nodes, ...defineOwnNodes(nodes) });
}
