// `rew::`. There is no such object: each use names a module, and only those that are named are loaded.
import { notProvided } from '../../../diagnostics/catalog/modules.js';
import { REW_MODULES } from '../../../project/std-table.js';
import { call, member } from '../../../tree/builders.js';
import type { Chain } from '../../../tree/nodes.js';
import { literalOf, membersOf } from '../../../tree/queries.js';
import { code, replaceStart } from '../../edits.js';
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

function rewriteNs(chain: Chain, std: string): void {
  const ns = member(member(code(std, chain.head), 'prototype', chain.links[0]), 'ns', chain.links[1]);
  replaceStart(chain, 2, chain.links[2]?.type === 'Call' ? ns : call(ns, [], chain.links[1]));
}
