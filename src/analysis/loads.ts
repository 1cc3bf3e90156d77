// Each place where a file loads another, with what its specifier means.
import type { Problem } from '../diagnostics/define.js';
import type { Chain, ExportList, Expression, Identifier, Import, Node } from '../tree/nodes.js';
import { argumentsOf, hasOptions, isAsync, keyOf, literalOf, membersOf, walk } from '../tree/queries.js';
import { mayNestModuleSyntax } from './dialect.js';
import { Facts } from './facts.js';
import { resolve, type Resolution } from './resolve.js';

export interface Load {
  /** `later` is `import()`; `locate` is `require.resolve`. */
  how: 'import' | 'later' | 'imp' | 'inc' | 'require' | 'locate';
  node: Import | ExportList | Chain;
  name: Expression | undefined;
  options: Expression | undefined;
  /** The function or class that it stands in. */
  owner: Node | undefined;
  /** There if the name is a literal. */
  found?: Resolution;
  problem?: Problem;
}

/** The `type` that options give: a string, undefined if they give none, or null if that cannot be seen. */
export function typeIn(options: Expression | undefined): string | null | undefined {
  if (options?.type !== 'Object') return options && null;
  const property = options.properties.findLast((candidate) => (keyOf(candidate) ?? 'type') === 'type');
  return property && ((property.type === 'Property' && keyOf(property) ? literalOf(property.value) : null) ?? null);
}

/** Whether options can be seen not to have a key. */
export const lacksOption = (options: Expression | undefined, key: string): boolean =>
  !options || (options.type === 'Object' && options.properties.every((option) => (keyOf(option) ?? key) !== key));

export const canAwait = ({ owner }: Load): boolean => !owner || isAsync(owner);

/** Whether no host could carry it out as it is written. */
function isDialectLoad({ how, node, name, found }: Load): boolean {
  if (how === 'imp' || how === 'inc' || found?.kind === 'std') return true;
  if (found?.kind === 'builtIn' && literalOf(name)?.startsWith('#')) return true;
  return node.type !== 'Chain' && hasOptions(node);
}

export function findLoads(facts: Facts): Map<Node, Load> {
  const loads = new Map<Node, Load>();
  if (facts.preservesModules && facts.compilation.options.plain) return loads;
  const { program, scopes } = facts;
  const add = (load: Load): void => {
    const { how, name, options } = load;
    const verb = how === 'later' ? 'import' : how === 'locate' ? 'require' : how;
    const type = how === 'import' || how === 'imp' || how === 'inc' ? typeIn(options) : undefined;
    const resolved = name?.type === 'String' ? { ...load, ...resolve(facts, verb, name, type ?? undefined) } : load;
    if (!facts.preservesModules || isDialectLoad(resolved)) loads.set(load.node, resolved);
  };

  for (const verb of ['imp', 'inc', 'require'] as const) {
    for (const node of verb === 'require' ? scopes.usesOf(verb) : facts.usesOf(verb)) {
      const locates = verb === 'require' && membersOf(node).join() === 'resolve';
      const link = node?.links[locates ? 1 : 0];
      if (!node || link?.type !== 'Call') continue;
      const home = scopes.places.get(node.head as Identifier)?.home;
      const [name, options] = link.args;
      add({ how: locates ? 'locate' : verb, node, name, options, owner: home === scopes.top ? undefined : home?.node });
    }
  }

  const { features } = program;
  const mayLoadInside = features.has('Meta') || mayNestModuleSyntax(facts);
  const visit = (root: Node, owner?: Node): void =>
    walk(root, (node) => {
      if ((node.type === 'Import' || node.type === 'ExportList') && node.source) {
        add({ how: 'import', node, name: node.source, options: node.attributes?.value, owner });
      } else if (node.type === 'Chain' && node.head.type === 'Meta' && node.head.name === 'import') {
        const [name, options] = argumentsOf(node) ?? [];
        add({ how: 'later', node, name, options, owner });
      }
      if (node === owner || (node.type !== 'Function' && node.type !== 'Class')) return true;
      if (mayLoadInside) visit(node, node);
      return false;
    });
  if (features.has('Import') || features.has('ExportList') || features.has('Meta')) visit(program.body);
  return loads;
}
