// `rew::`. There is no such object: each use names a module, and only those that are named are loaded.
import { notProvided } from '../../../diagnostics/catalog/modules.js';
import { REW_MODULES, RUST_NAMESPACE, type StdExport } from '../../../project/std-table.js';
import { call, member } from '../../../tree/builders.js';
import type { Chain } from '../../../tree/nodes.js';
import { argumentsOf, literalOf, membersOf } from '../../../tree/queries.js';
import { code, objectCode, replaceStart } from '../../edits.js';
import type { Unit } from '../unit.js';
import { FUNCTIONS, rewModuleCode, stdCode } from './library.js';

/** These are core functions, so a program that only prints needs no more of the runtime. */
const CORE_IO = /^prototype\.io\.prototype\.(?:out\.(print|printf)|in\.(input))(?:\.|$)/;

/** `std` gives the name of the file's `std` object. */
export function rewriteRew(unit: Unit, uses: readonly Chain[], std: () => string): void {
  const refused = refusedImports(unit);
  for (const chain of uses.toSorted((a, b) => a.start - b.start)) {
    const members = membersOf(chain);
    const name = members.at(1) ?? '';
    const [, printer, reader] = CORE_IO.exec(members.join('.')) ?? [];
    const core = FUNCTIONS.get(printer ?? reader);
    if (core) replaceStart(chain, 5, code(stdCode(unit, core), chain));
    else if (name === 'ns' && unit.facts.edition === 'rust') replaceStart(chain, 2, code(rustNamespace(unit), chain));
    else if (name === 'ns') rewriteNs(chain, std());
    else if (REW_MODULES.has(name)) replaceStart(chain, 2, code(rewModuleCode(unit, name), chain));
    else if (!refused.has(name)) {
      refused.add(name);
      unit.compilation.reporter.report(notProvided(name, `rew::${name}`), chain);
    }
  }
}

/** The modules whose `import '#std.NAME'` has had the error already. */
function refusedImports({ facts }: Unit): Set<string> {
  const refused = [...facts.loads.values()].filter(({ problem }) => problem);
  return new Set(refused.flatMap(({ name }) => /^#std\.(\w+)/.exec(literalOf(name) ?? '')?.[1] ?? []));
}

/** Only the names that the file holds, unless it hands them all on. */
function rustNamespace(unit: Unit): string {
  const { names } = unit.program;
  const isKept = isKeptInFile(unit);
  const wanted = [...RUST_NAMESPACE].filter(([name]) => names.has(name) || !isKept);
  const codeOf = (name: string, entry: StdExport): string =>
    REW_MODULES.get(name) === entry ? rewModuleCode(unit, name) : stdCode(unit, entry);
  return unit.constant('rewNamespace', () => objectCode(wanted.map(([name, entry]) => [name, codeOf(name, entry)])));
}

/** Whether each `rew::ns` is in a plain `using namespace`, and nothing reads the context as an object. */
function isKeptInFile({ facts, program }: Unit): boolean {
  const entered = facts.usesOf('using').map((chain) => {
    const [subject] = argumentsOf(chain) ?? [];
    return subject?.type === 'Chain' ? argumentsOf(subject)?.[0] : undefined;
  });
  const isEntered = (chain: Chain | undefined): boolean => membersOf(chain)[1] !== 'ns' || entered.includes(chain);
  return !program.names.has('__context__') && !program.names.has('Usage') && facts.usesOf('rew').every(isEntered);
}

function rewriteNs(chain: Chain, std: string): void {
  const ns = member(member(code(std, chain.head), 'prototype', chain.links[0]), 'ns', chain.links[1]);
  replaceStart(chain, 2, chain.links[2]?.type === 'Call' ? ns : call(ns, [], chain.links[1]));
}
