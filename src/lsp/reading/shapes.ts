// What can be told of a value's members from how it is written: an object, a class, an instance or a module.
import type * as Tree from '../../tree/nodes.js';
import type { Library } from './library.js';
import type { Member } from './members.js';
import type { Names } from './names.js';

/** A node or a member, with the file that has it. */
export interface Found<What> {
  names: Names;
  what: What;
}

const MOST_STEPS = 20;
const MOST_NAMESAKES = 30;

/** Follows names to what they were first given, and `new` to its class. */
export function valueOf(library: Library, names: Names, what: Tree.Node | undefined): Found<Tree.Node> | undefined {
  for (let step = 0; what && step < MOST_STEPS; step++) {
    if (what.type === 'Unary' && what.operator === 'new') {
      const { operand }: Tree.Unary = what;
      const links: Tree.Link[] = operand.type === 'Chain' ? operand.links.filter(({ type }) => type !== 'Call') : [];
      what = operand.type !== 'Chain' ? operand : links.length > 0 ? { ...operand, links } : operand.head;
    } else if (what.type === 'Assign') what = what.value;
    else if (what.type === 'Identifier' || (what.type === 'Chain' && what.links.at(-1)?.type === 'Member')) {
      const occurrence = names.at(names.reading.spanOf(what).end - 1);
      const definition = occurrence && library.definitionOf(occurrence.meaning, names);
      if (!definition) return undefined;
      names = definition.names;
      what = definition.declaration.value;
    } else return { names, what };
  }
  return undefined;
}

/** The members of a class with those that it inherits, or of an object. */
export function membersOfValue(library: Library, value: Found<Tree.Node> | undefined): Found<Member>[] {
  const members = new Map<string, Found<Member>>();
  for (let step = 0; value && step < MOST_STEPS; step++) {
    const { names, what }: Found<Tree.Node> = value;
    for (const member of names.members.of(what))
      if (!members.has(member.name)) members.set(member.name, { names, what: member });
    value = what.type === 'Class' && what.parent ? valueOf(library, names, what.parent) : undefined;
  }
  return [...members.values()];
}

/** The members of what stands before a member's dot. */
export function siblingsOf(library: Library, names: Names, { owner, head }: Member): Found<Member>[] {
  return membersOfValue(library, owner ? { names, what: owner } : valueOf(library, names, head));
}

export const declarationOfMember = (library: Library, names: Names, member: Member): Found<Member> | undefined =>
  siblingsOf(library, names, member).find(({ what }) => what.name === member.name);

/** A guess, for when nothing is known of the receiver: the first declaration of that name in each class or object. */
export function namesakesOf(library: Library, names: Names, { name }: Member): Found<Member>[] {
  const found: Found<Member>[] = [];
  for (const path of new Set([names.reading.path, ...library.mentioning(name)])) {
    if (found.length >= MOST_NAMESAKES) break;
    const home = library.namesOf(path);
    const declared = home.members.all.filter((member) => member.name === name && member.isDeclaration);
    const firsts = new Map(declared.reverse().map((what) => [what.owner, { names: home, what }]));
    found.push(...[...firsts.values()].reverse());
  }
  const isTelling = ({ what }: Found<Member>): boolean =>
    what.owner?.type === 'Class' || what.value?.type === 'Function' || what.value?.type === 'Class';
  return found.some(isTelling) ? found.filter(isTelling) : found;
}
