// The statements that make a module's exports real, in each format.
import { Facts } from '../../../analysis/facts.js';
import type { Chain, Expression } from '../../../tree/nodes.js';
import { awaits, membersOf } from '../../../tree/queries.js';
import { code, keyCode, objectCode, quote } from '../../edits.js';
import { moduleCode } from '../names/library.js';
import type { Unit } from '../unit.js';
import type { Exports } from './exports.js';

export interface ExportStatements {
  /** Before anything is imported, so that a cycle finds them. */
  before: Expression[];
  after: Expression[];
}

const statements = (lines: string[]): Expression[] => lines.map((line) => code(line));

const byName = <Value>(entries: Iterable<[string, Value]>): [string, Value][] =>
  [...entries].sort(([left], [right]) => (left < right ? -1 : 1));

export function exportStatements(unit: Unit, exports: Exports, likely: Set<string>): ExportStatements {
  const guessed = [...new Set([...exports.published, ...likely])];
  return unit.isEsm ? forEsm(unit, exports, guessed) : forCommonJs(unit, exports, guessed);
}

function forCommonJs(unit: Unit, exports: Exports, guessed: string[]): ExportStatements {
  if (exports.published.size > 0 || needsDialectsModule(unit.facts, exports.isOpen)) moduleCode(unit);
  if (exports.isOpen) {
    // Node finds the names that an ES module may import from CommonJS by reading its text.
    const hint = `0 && (module.exports = { ${guessed.map((name) => `${keyCode(name)}: module`).join(', ')} })`;
    return { before: [], after: statements(unit.facts.isDialect && guessed.length > 0 ? [hint] : []) };
  }
  const getters = byName(exports.readers).map(
    ([name, reader]) =>
      `Object.defineProperty(exports, ${quote(name)}, { enumerable: true, get: function () { return ${reader}; } })`,
  );
  return {
    before: [...exports.declarations, ...statements(getters).map((each) => ({ ...each, isExporter: true }))],
    after: [],
  };
}

/** Whether the runtime exports through CommonJS's `module`, or code may read what the dialect adds to it. */
function needsDialectsModule(facts: Facts, isOpen: boolean): boolean {
  if (!facts.isDialect) return false;
  if (isOpen && facts.edition === 'rust') return true;
  if (isOpen && (RUNTIME_EXPORTERS.some((name) => facts.uses(name)) || facts.usesOf('exports').some(isRewritten)))
    return true;
  return facts.usesOf('module').some((chain) => !COMMONJS_PROPERTIES.includes(membersOf(chain)[0]));
}

/** Any use of `exports` but that of a member. */
const isRewritten = (chain: Chain | undefined): boolean => chain?.type !== 'Chain' || membersOf(chain).length === 0;

const RUNTIME_EXPORTERS = ['pub', 'std', 'rew'];

const COMMONJS_PROPERTIES = ['exports', 'filename', 'id', 'parent', 'path', 'paths'];

function forEsm(unit: Unit, exports: Exports, guessed: string[]): ExportStatements {
  const list = [...exports.readers].filter(([name]) => !exports.kept.has(name));
  const before = exports.declarations;
  const after: string[] = [];
  if (exports.isOpen) {
    const copied = guessed.filter((name) => name !== 'default' && !exports.readers.has(name));
    const slots = openModuleObject(unit, exports, ['module.exports', 'default', ...copied]);
    list.push(...slots);
    before.push(code(`var ${slots.map(([, slot]) => slot).join(', ')}`));
    after.push(`${moduleCode(unit)}.exports = ${moduleCode(unit)}.exports`);
  } else {
    if (unit.hasLoader || (unit.facts.isDialect && awaits(unit.program.body))) {
      before.push(code(earlyExports(unit, exports)));
    }
  }
  const specifiers = list.map(([name, local]) => (name === local ? name : `${local} as ${keyCode(name)}`));
  if (list.length > 0) after.push(`export { ${specifiers.join(', ')} }`);
  return { before, after: statements(after) };
}

/** Node will not `require` an ES module that is still running, so a cycle gets its exports from the record. */
function earlyExports(unit: Unit, { readers }: Exports): string {
  const getters = byName(readers).map(([name, reader]) => `get ${keyCode(name)}() { return ${reader}; }`);
  return `(${unit.record()}.module ??= {}).exports = { ${getters.join(', ')} }`;
}

/** Defines a `module` whose exports are copied into a variable for each name. The first two are fixed. */
function openModuleObject(unit: Unit, exports: Exports, names: string[]): [string, string][] {
  const slots = names.map((name): [string, string] => [
    name,
    unit.context.freshName(`_${name.replace(/[^\w$]/g, '_')}`),
  ]);
  const [[, whole], [, main], ...named] = slots;
  const pattern = objectCode([['default', `${main} = ${whole}`], ...named]);
  const copy = `{ ${whole} = value; (${pattern} = value ?? {}); }`;
  const { facts } = unit;
  const isPlain =
    !unit.hasRecord &&
    !facts.awaits &&
    exports.published.size === 0 &&
    !facts.freeWatchedNames.some((name) => RUNTIME_EXPORTERS.includes(name)) &&
    !facts.usesOf('exports').some(isRewritten) &&
    facts.usesOf('module').every((chain) => membersOf(chain)[0] === 'exports');
  if (isPlain)
    unit.constant(
      'rewCommonJs',
      () => `(${whole} = ${main} = {}, { get exports() { return ${whole}; }, set exports(value) ${copy} })`,
    );
  else moduleCode(unit, `(value) => ${copy}`);
  return slots;
}
