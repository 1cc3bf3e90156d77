import { code, replaceStart } from '../../edits.js';
import type { Unit } from '../unit.js';
import { valueCode } from './loads.js';

/** Under `preserve`, `require` and `import()` stay as they are unless they name a part of the runtime. */
export function rewriteRuntimeRequires(unit: Unit): void {
  for (const { how, node, found } of unit.facts.loads.values()) {
    if (node.type !== 'Chain' || !found || (how !== 'require' && how !== 'later')) continue;
    const value = valueCode(unit, found) ?? '';
    replaceStart(node, 1, code(how === 'later' ? `${unit.helper('importLater')}(() => (${value}))` : value, node));
  }
}
