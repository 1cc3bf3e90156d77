// The values of the built-in modules.
import { BUILT_IN_MODULES, CORE_FUNCTIONS } from '../../../project/std-table.js';
import { membersOf } from '../../../tree/queries.js';
import { objectCode, quote } from '../../edits.js';
import { detachedRuntime } from '../../inline-runtime.js';
import { stdCode } from '../names/library.js';
import type { Unit } from '../unit.js';

export function builtInCode(unit: Unit, name: string): string {
  const entry = BUILT_IN_MODULES.get(name);
  if (!entry) return unit.context.runtimeImports.localName('markup/index', '*');
  const library = name === 'threads' ? threadLibrary(unit) : undefined;
  if (library === undefined) return stdCode(unit, entry);
  const factory = unit.context.runtimeImports.localName(entry.module, entry.name);
  return `${factory}(${unit.record()}, ${unit.constant('rewThreadLibrary', () => quote(library))})`;
}

/**
 * A thread can load no file of the runtime, which a bundle does not keep. So it is sent, as text, the core functions
 * that are named inside this file's functions.
 */
function threadLibrary({ facts: { scopes } }: Unit): string | undefined {
  const named = new Set<string>();
  for (const [node, { home }] of scopes.places) {
    if (home === scopes.top || !scopes.isFree(node)) continue;
    named.add(node.name === 'std' ? membersOf(scopes.chains.get(node))[0] : node.name);
  }
  const entries = [...CORE_FUNCTIONS].filter(([name]) => named.has(name));
  if (entries.length === 0) return undefined;
  const values = entries.map(([key, { module, name, factory }]): [string, string] => [
    key,
    `load(${quote(module)}).${name}${factory ? '(caller)' : ''}`,
  ]);
  return `((load) => (${objectCode(values)}))(${detachedRuntime(entries.map(([, { module }]) => module))})`;
}
