// Which names a file can put into a context. No other name needs to be looked up there.
import { ANY_NAME } from '../project/compilation.js';
import { isSource } from '../source/extensions.js';
import type { Chain, Expression, Link, Node } from '../tree/nodes.js';
import { argumentsOf, keyOf, literalOf, membersOf, walk } from '../tree/queries.js';
import { Facts } from './facts.js';
import { lacksOption } from './loads.js';
import { namespaceUse } from './namespaces.js';
import { codePathOf, exportsOf } from './neighbours.js';

export interface Definitions {
  /** What its own context may get. */
  own: ReadonlySet<string>;
  /** What the contexts of other modules may get from it. */
  given: ReadonlySet<string>;
}

const usesOfLibrary = (facts: Facts): (Chain | undefined)[] => [
  ...facts.usesOf('std'),
  ...facts.usesOf('rew').filter((chain) => membersOf(chain)[1] === 'ns'),
];

export const usesGlobalsFolder = (facts: Facts): boolean =>
  facts.usesOf('std').some((chain) => membersOf(chain)[1] === '__');

export function findDefinitions(facts: Facts): Definitions {
  const defined: string[] = [];
  const attached: string[] = [];
  if (!facts.isDialect) return { own: new Set(), given: new Set() };
  // Its context is an object like any other, and what it shares it gives at run time.
  if (facts.edition === 'rust') return { own: new Set([ANY_NAME]), given: new Set() };
  const note = (verb: string | undefined, link: Link | undefined): void => {
    if (verb !== 'define' && verb !== 'attach') return;
    (verb === 'define' ? defined : attached).push(
      ...(link?.type === 'Call' ? namesGivenBy(link.args, facts) : [ANY_NAME]),
    );
  };

  const usings = facts.usesOf('using').map((chain) => ({ chain, use: chain && namespaceUse(chain, facts) }));
  const entered = new Set<Node | undefined>();
  for (const { chain, use } of usings) {
    if (use?.source) {
      entered.add(use.subject).add(use.source);
      // A callback that was written elsewhere is lent the names, in every context.
      if (use.hasCallback && !use.isInline) attached.push(...keysOf(use.source));
    } else if (!isOptionOrDirective(argumentsOf(chain)?.[0], facts)) defined.push(ANY_NAME);
  }
  // Any other namespace may come to be lent.
  if (facts.usesOf('namespace').some((chain) => !chain || !entered.has(chain))) attached.push(ANY_NAME);

  const enteredNames = [...entered].filter((node) => node?.type === 'Identifier' && node.name === 'std').length;
  const library = usesOfLibrary(facts);
  if (library.filter((chain) => !chain).length > enteredNames) attached.push(ANY_NAME);
  for (const chain of library.filter((each) => each !== undefined)) {
    const [first, second] = membersOf(chain);
    const isNamespace = first === 'namespace' || (first === 'prototype' && second === 'ns');
    if (first === undefined || (first === 'prototype' && second === undefined)) attached.push(ANY_NAME);
    else if (isNamespace && !entered.has(chain)) attached.push(ANY_NAME);
    else if (first === 'prototype') note(second, chain.links[2]);
  }
  if (library.some((chain) => ['ns', 'Main'].includes(membersOf(chain)[1]))) {
    for (const verb of ['define', 'attach']) for (const chain of facts.scopes.usesOf(verb)) note(verb, chain?.links[0]);
    walk(facts.program.body, (node) => {
      if (node.type === 'Chain' && node.head.type === 'This') note(membersOf(node)[0], node.links[1]);
    });
  }

  const loads = [...facts.loads.values()].filter(
    ({ how, options }) => how === 'imp' || how === 'inc' || (how === 'import' && options),
  );
  for (const { options, found } of loads) {
    if (lacksOption(options, 'save')) continue;
    const path = codePathOf(found);
    const exports = path && isSource(path) ? exportsOf(facts, path) : null;
    defined.push(...(exports?.isEsModule && !exports.isOpen && !exports.passesOn ? exports.names : [ANY_NAME]));
  }
  const takesVerb = ['imp', 'inc'].some((verb) => facts.usesOf(verb).some((chain) => !argumentsOf(chain)));
  if (takesVerb) defined.push(ANY_NAME);

  const handsOn = loads.length > 0 || takesVerb || usesGlobalsFolder(facts) || facts.program.features.has('Meta');
  return { own: new Set([...defined, ...attached]), given: new Set([...(handsOn ? defined : []), ...attached]) };
}

/** `using 'Name'` and `using JSX` enter no namespace. */
function isOptionOrDirective(subject: Expression | undefined, { program }: Facts): boolean {
  const head = subject?.type === 'Chain' ? subject.head : subject;
  if (head?.type === 'String') return true;
  return head?.type === 'Identifier' && [...(program.optIns ?? []), 'MARKUP'].includes(head.name);
}

const keysOf = (node: Expression): string[] =>
  node.type === 'Object' ? node.properties.map((item) => keyOf(item) ?? ANY_NAME) : [ANY_NAME];

/** The names in the arguments of `define` or `attach`. */
function namesGivenBy([first, second]: Expression[], { scopes }: Facts): string[] {
  const name = literalOf(first);
  if (name !== undefined || !first) return [name ?? ANY_NAME];
  if (second) return [ANY_NAME];
  if (first.type === 'Class' && first.name?.type === 'Identifier') return [first.name.name];
  if (first.type !== 'Chain') return keysOf(first);
  const { head } = first;
  const path = head.type === 'Identifier' && scopes.isFree(head) ? [head.name, ...membersOf(first)].join('.') : '';
  if (path === 'Main' || path === 'std.prototype.Main') return ['main'];
  const call = first.links.find((link) => link.type === 'Call');
  return [((path === 'named' || path === 'std.prototype.named') && literalOf(call?.args[0])) || ANY_NAME];
}
