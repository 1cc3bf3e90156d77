// Whether loading a module means waiting for it, because it or what its top level loads has a top-level `await`.
import { askGraph } from '../../project/load-graph.js';
import type * as Tree from '../../tree/nodes.js';
import { awaitsAtTop, keyOf } from './edits.js';
import { neighbourAt } from './neighbours.js';
import type { Unit } from './unit.js';
import { waitCalls } from './wait.js';

/** `cycle` is a module that awaits and also loads the importer. To wait for it would be to wait for ever. */
export type Waiting = 'no' | 'yes' | 'cycle';

export function waitingFor(path: string, importer: Unit): Waiting {
  const { files, path: own } = importer.compilation;
  const suspects = importer.hasStd ? askGraph(files, ['awaiters', path, own]) : [];
  const found = suspects.some((suspect) => {
    const unit = suspect === own ? undefined : neighbourAt(suspect, importer)?.unit;
    return unit !== undefined && awaitsItself(unit);
  });
  return !found ? 'no' : suspects.includes(own) ? 'cycle' : 'yes';
}

function awaitsItself(unit: Unit): boolean {
  const { program, scopes } = unit;
  if (awaitsAtTop(program)) return true;
  return waitCalls(unit).some(({ head }) => scopes.places.get(head as Tree.Identifier)?.home === scopes.top);
}

/** Whether `imp` with these options certainly gives the module, and not a promise of it. */
export const isImmediate = (options: Tree.Expression | undefined): boolean =>
  !options ||
  (options.type === 'Object' && options.properties.every((option) => (keyOf(option) ?? 'async') !== 'async'));

/** Whether a load that stands where it could await has to. If so, the program is noted to await. */
export function mustAwait(path: string, unit: Unit): boolean {
  if (unit.compilation.target.kind === 'bundler' || waitingFor(path, unit) !== 'yes') return false;
  unit.program.features.add('Await');
  return true;
}
