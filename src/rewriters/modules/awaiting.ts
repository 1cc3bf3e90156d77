// Whether loading a module means waiting for it, because it or what its top level loads has a top-level `await`.
import type * as Tree from '../../tree/nodes.js';
import { argumentsOf, awaits, keyOf, literalOf, walk } from './edits.js';
import { fileNamedBy, leadsTo, neighbourAt } from './neighbours.js';
import type { Unit } from './unit.js';
import { waitCalls } from './wait.js';

/** `cycle` is a module that awaits and also loads the importer. To wait for it would be to wait for ever. */
export type Waiting = 'no' | 'yes' | 'cycle';

export function waitingFor(path: string, importer: Unit): Waiting {
  if (!leadsTo([path], importer, (neighbour) => neighbour.mayAwait)) return 'no';
  const reached = new Set<string | undefined>([path]);
  let found = false;
  for (const next of reached) {
    const unit = next === importer.compilation.path ? undefined : neighbourAt(next, importer)?.unit;
    if (!unit) continue;
    found ||= awaitsItself(unit);
    for (const specifier of loadedAtOnce(unit)) {
      reached.add(fileNamedBy(specifier, unit.compilation.path, unit.compilation.files));
    }
  }
  return !found ? 'no' : reached.has(importer.compilation.path) ? 'cycle' : 'yes';
}

function awaitsItself(unit: Unit): boolean {
  const { program, scopes } = unit;
  if (program.features.has('Await') && awaits(program.body)) return true;
  return waitCalls(unit).some(({ head }) => scopes.places.get(head as Tree.Identifier)?.home === scopes.top);
}

/** Whether `imp` with these options certainly gives the module, and not a promise of it. */
export const isImmediate = (options: Tree.Expression | undefined): boolean =>
  !options ||
  (options.type === 'Object' && options.properties.every((option) => (keyOf(option) ?? 'async') !== 'async'));

/** The specifiers that a module's top level imports, or hands to `imp` or `inc`. */
function loadedAtOnce(unit: Unit): string[] {
  const loads = new Set<Tree.Node | undefined>([...unit.usesOf('imp'), ...unit.usesOf('inc')]);
  const specifiers: (string | undefined)[] = [];
  walk(unit.program.body, (node) => {
    if (node.type === 'Import' || node.type === 'ExportList') specifiers.push(literalOf(node.source ?? undefined));
    const [name, options] = (node.type === 'Chain' && loads.has(node) && argumentsOf(node)) || [];
    if (isImmediate(options)) specifiers.push(literalOf(name));
    return node.type !== 'Function' && node.type !== 'Class';
  });
  return specifiers.filter((specifier) => specifier !== undefined);
}

/** Whether a load that stands where it could await has to. If so, the program is noted to await. */
export function mustAwait(path: string, unit: Unit): boolean {
  if (unit.compilation.target.kind === 'bundler' || waitingFor(path, unit) !== 'yes') return false;
  unit.program.features.add('Await');
  return true;
}
