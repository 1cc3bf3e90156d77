import { KEYWORDS } from '../../tokenizer/keywords.js';
import { Kind } from '../../tokenizer/token.js';
import { generatorModule } from '../package-modules.js';
import { speedUpBase } from './base.js';
import type { Nodes, ScopeClass } from './coffeescript.js';
import { speedUpLeaves } from './leaves.js';
import { defineOwnNodes, type OwnNodes } from './own-nodes.js';
import { OPTION_HELPERS } from './options.js';
import { indexedScope } from './scope.js';
import { speedUpSequences } from './sequences.js';
import { correctWrappers } from './wrappers.js';

export type Generator = Nodes & OwnNodes;

const ONLY_OURS = new Set(
  'undefined Infinity NaN then unless until loop of by when and or is isnt not yes no on off'.split(' '),
);
const FIXED_NAMES = ['arguments', 'eval'];

/** All that the generator wants from the package's lexer, which is thus never loaded. */
const LEXER = {
  JS_FORBIDDEN: [...KEYWORDS.keys(), ...FIXED_NAMES].filter((word) => !ONLY_OURS.has(word)),
  isUnassignable(name: string): string | false {
    const kind = KEYWORDS.get(name);
    if (kind === undefined) return FIXED_NAMES.includes(name) && `'${name}' can't be assigned`;
    return `${kind === Kind.Reserved ? 'reserved word' : 'keyword'} '${name}' can't be assigned`;
  },
};

/** Runs a module outside Node's module cache, so that no other user of the package sees what we change in it. */
function evaluate<Exports>(name: 'nodes' | 'scope' | 'helpers', modules: Record<string, object> = {}): Exports {
  const exports = {};
  // The package sets `Error.stackTraceLimit` as it loads; a subclass takes that in the host's place.
  generatorModule(name).call(exports, exports, (path: string) => modules[path], class extends Error {});
  return exports as Exports;
}

let loaded: Generator | undefined;

/** Our own copy of the package's node classes, loaded on first use. It holds nothing of any one compilation. */
export function loadGenerator(): Generator {
  if (loaded) return loaded;
  const nodes = evaluate<Nodes>('nodes', {
    './helpers': { ...evaluate<object>('helpers'), ...OPTION_HELPERS },
    './scope': { Scope: indexedScope(evaluate<{ Scope: ScopeClass }>('scope').Scope) },
    './lexer': LEXER,
  });
  speedUpBase(nodes);
  speedUpLeaves(nodes);
  speedUpSequences(nodes);
  correctWrappers(nodes);
  return (loaded = { ...nodes, ...defineOwnNodes(nodes) });
}
