// `std` and `std::`. The object gets only the parts of the library that the file can be seen to reach.
import { STD_STREAMS } from '../../../project/std-table.js';
import type { Chain, Expression, Node } from '../../../tree/nodes.js';
import { argumentsOf, membersOf, walk } from '../../../tree/queries.js';
import { objectCode } from '../../edits.js';
import type { Unit } from '../unit.js';
import { globalsCode } from './globals-folder.js';
import { FUNCTIONS, libraryCode, moduleCode, stdCode, VALUES } from './library.js';
import { rewriteRew } from './rew-object.js';

/** The members of `std::`, each made by a function of the runtime. */
const MEMBERS: readonly [name: string, module: string][] = [
  ['attach', 'attach'],
  ['detach', 'attach'],
  ['signal', 'signal'],
  ['define', 'define'],
  ['Main', 'main-function'],
  ['ns', 'namespace'],
];

/** Gives whether the file may call `std::Main`. `lookedUp` will hold the names that it seeks in namespaces. */
export function rewriteStd(unit: Unit, lookedUp: ReadonlySet<string>): boolean {
  const uses = unit.facts.usesOf('std');
  const rewUses = unit.facts.usesOf('rew').filter((chain): chain is Chain => membersOf(chain)[0] === 'prototype');
  if (uses.length === 0 && rewUses.length === 0) return false;

  const members = new Set<string>();
  const ownMembers = new Set<string>();
  walk(unit.program.body, (node) => {
    if (node.type === 'Member') members.add(node.name);
    if (node.type === 'Chain' && node.head.type === 'This') ownMembers.add(membersOf(node)[0]);
  });
  const namespaces = new Set(unit.facts.usesOf('namespace').map((chain) => argumentsOf(chain)?.[0]));
  const nsUses = [...uses, ...(unit.facts.edition === 'rust' ? [] : rewUses)].filter(
    (chain) => membersOf(chain)[1] === 'ns',
  );
  const mains = [...uses.filter((chain) => membersOf(chain)[1] === 'Main'), ...unit.facts.scopes.usesOf('Main')];
  const escapes =
    uses.some((chain) => membersOf(chain).filter((name) => name !== 'prototype').length === 0) ||
    nsUses.some((chain) => !namespaces.has(chain)) ||
    !mains.every(isSelfContained);
  const reaches = (name: string): boolean => escapes || members.has(name) || (nsUses.length > 0 && lookedUp.has(name));
  const named = new Set(uses.map((chain) => membersOf(chain)[0]));
  const globals = escapes || members.has('__') ? globalsCode(unit, uses) : '{}';

  const create = (): string => {
    const values = Object.entries({ ...VALUES, module: moduleCode }).filter(
      ([name]) => escapes || named.has(name) || (mains.length > 0 && ownMembers.has(name)),
    );
    const streams = [...STD_STREAMS].filter(([name]) => reaches(name));
    const makers = MEMBERS.filter(([name]) => reaches(name)).map(
      ([name, module]) => [name, unit.runtime(module, `${name.toLowerCase()}Member`)] as const,
    );
    const parts = objectCode([
      ['functions', libraryCode(unit, [...FUNCTIONS.keys()].filter(reaches))],
      ['values', objectCode(values.map(([name, value]) => [name, value(unit)]))],
      ['streams', objectCode(streams.map(([name, entry]) => [name, stdCode(unit, entry)]))],
      ['members', objectCode(makers)],
      ['globals', globals],
    ]);
    return `${unit.runtime('std', 'createStd')}(${unit.record()}, ${parts})`;
  };
  const std = (): string => unit.constant('std', create, uses.length > 0 ? 'std' : undefined);
  rewriteRew(unit, rewUses, std);
  if (uses.length > 0) std();
  return nsUses.length > 0 || (uses.length > 0 && reaches('Main'));
}

/** Whether all the code that `Main` is given is written here, and reaches the library only as `@name`. */
function isSelfContained(chain: Chain | undefined): boolean {
  const link = chain?.links.at(-1);
  const given: Expression | undefined = link?.type === 'Call' ? link.args[0] : undefined;
  if (given?.type !== 'Class' || given.parent) return given?.type === 'Function';
  const heads = new Set<Node>();
  let escapes = false;
  walk(given, (node) => {
    if (node.type === 'Chain' && node.links[0].type === 'Member') heads.add(node.head);
    escapes ||= node.type === 'This' && !heads.has(node);
  });
  return !escapes;
}
