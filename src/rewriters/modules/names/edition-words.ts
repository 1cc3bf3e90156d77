// The free names that an edition has beside the standard library's, or in their place.
import { CORE_FUNCTIONS } from '../../../project/std-table.js';
import type { Unit } from '../unit.js';
import { stdCode } from './library.js';

/** The runtime's module, and its function that makes the value from a module's record. */
type Maker = [module: string, name: string];

const NODE = new Map<string, Maker>([
  ['__default__', ['modules/node-edition', 'defaultFor']],
  ['__global__', ['modules/node-edition', 'globalFor']],
]);

const RUST = new Map<string, Maker>([
  ['__package__', ['rust/packages', 'packageFor']],
  ['__imported__', ['rust/packages', 'importedFor']],
  ['declare', ['rust/packages', 'declareFor']],
  ['using', ['rust/using', 'usingFor']],
  ['namespace', ['rust/using', 'namespaceFor']],
  ['Usage', ['rust/using', 'usageFor']],
  ['pub', ['rust/using', 'publicFor']],
  ['pvt', ['rust/using', 'privateFor']],
  ['instantiate', ['rust/context', 'instantiateFor']],
]);

/** What gives the code of a name's value, if the file's edition has that name. */
export function editionWord(unit: Unit, name: string): (() => string) | undefined {
  const { edition } = unit.facts;
  const maker = edition && (edition === 'node' ? NODE : RUST).get(name);
  if (maker) return () => `${unit.context.runtimeImports.localName(...maker)}(${unit.record()})`;
  if (edition !== 'rust') return undefined;
  const genID = CORE_FUNCTIONS.get('genID');
  if (name === 'genUid' && genID) return () => `(length = 12) => ${stdCode(unit, genID)}(length)`;
  return name === '__context__' ? () => unit.contextName() : undefined;
}
