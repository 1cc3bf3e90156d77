// Variables of the program's that would hide something which the output needs.
import { COMMONJS_NAMES, hasModuleSyntax } from '../analysis/dialect.js';
import type { Binding } from '../analysis/scopes.js';
import { identifier, longhand } from '../tree/builders.js';
import type { Expression, Identifier, Node } from '../tree/nodes.js';
import { namesBoundBy } from '../tree/patterns.js';
import { coreOf, mentions, walk } from '../tree/queries.js';
import { replaceChildren } from '../tree/walk.js';
import { RewriteContext } from './context.js';

/** Renames the program's own `require`, `module` and so on. */
export function unhideHostNames(context: RewriteContext): boolean {
  const { program, facts, runtimeImports } = context;
  if (facts.keepsModuleAsWritten && runtimeImports.isEmpty) return false;
  if (facts.isEsm || !(facts.isDialect || hasModuleSyntax(program) || facts.awaits || !runtimeImports.isEmpty))
    return false;
  const { allScopes: scopes } = facts;
  const hides = (name: Identifier): boolean => {
    if (name.name !== 'Object' && !COMMONJS_NAMES.includes(name.name)) return false;
    const binding = scopes.bindingOf(name);
    return !!binding && binding.kind !== 'embedded' && (name.name !== 'Object' || binding.scope === scopes.top);
  };
  return rename(new Set([...scopes.places.keys()].filter(hides)), context);
}

/** Part of a loop's head, and some defaults, are written inside the body's braces, where its constants would hide a name. */
export function renameCapturingConstants(context: RewriteContext): boolean {
  const { program, facts } = context;
  if (!program.features.has('Declaration')) return false;
  const { allScopes: scopes } = facts;
  const captors = new Set<Binding | undefined>();
  walk(program.body, (node) => {
    const body =
      node.type === 'Try'
        ? node.handler
        : node.type === 'For' || node.type === 'While' || node.type === 'Function'
          ? node.body
          : null;
    for (const statement of body?.body.map(coreOf) ?? []) {
      if (statement.type !== 'Declaration' || statement.kind === 'var') continue;
      for (const name of namesBoundBy(statement))
        if (headOf(node).some((part) => part && mentions(part, name.name))) captors.add(scopes.bindingOf(name));
    }
  });
  if (captors.size === 0) return false;
  return rename(new Set([...scopes.places.keys()].filter((name) => captors.has(scopes.bindingOf(name)))), context);
}

function headOf(node: Node): (Node | null)[] {
  if (node.type === 'For') return [node.first, node.second, node.source, node.guard];
  return node.type === 'Function'
    ? node.parameters
    : [node.type === 'While' ? node.guard : node.type === 'Try' ? node.caught : null];
}

/** Gives these identifiers new names, and tells whether there were any. */
function rename(own: ReadonlySet<Identifier>, context: RewriteContext): boolean {
  if (own.size === 0) return false;
  const { implicitArguments } = context.facts.allScopes;
  const fresh = new Map([...new Set([...own].map(({ name }) => name))].map((name) => [name, context.freshName(name)]));
  for (const [name, renamed] of fresh) context.originalNames.set(renamed, name);
  const renamed = (node: Identifier): Identifier =>
    own.has(node) ? identifier(fresh.get(node.name) ?? '', node) : node;
  const visit = (node: Node): Node => {
    if (node.type === 'Identifier') return renamed(node);
    const name = node.type === 'Shorthand' && own.has(node.value as Identifier) && (node.value as Identifier).name;
    const argument = node.type === 'Parameter' && implicitArguments.get(node);
    replaceChildren(node, visit);
    if (node.type === 'Parameter' && argument) node.fallback = renamed(argument);
    return node.type === 'Shorthand' && name ? longhand(node, name, node.value as Expression) : node;
  };
  visit(context.program.body);
  return true;
}
