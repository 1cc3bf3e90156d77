// Changes that come before the full scope analysis, each of which leaves the rest less to think about.
import { identifier } from '../../tree/builders.js';
import type { ExportList, Expression, Identifier, Node } from '../../tree/nodes.js';
import { replaceChildren } from '../../tree/walk.js';
import { Scopes } from '../scopes.js';
import { argumentsOf, become, code, literalOf, longhand, walk } from './edits.js';
import { COMMONJS_NAMES } from './survey.js';
import type { Unit } from './unit.js';

/** Takes `package` and `appPackage` out of the program, and keeps the name. */
export function takePackageName(unit: Unit): void {
  const take = (node: Node, name: string | undefined): void => {
    if (name === undefined) return;
    unit.packageName = name;
    const index = unit.program.body.body.indexOf(node as Expression);
    if (index >= 0) unit.program.body.body.splice(index, 1);
    else become(node, code('void 0', node));
  };
  const packages: [Node, string | undefined][] = [];
  if (unit.program.features.has('Package')) {
    walk(unit.program.body, (node) => void (node.type === 'Package' && packages.push([node, node.name])));
  }
  for (const chain of unit.usesOf('appPackage')) {
    if (chain) packages.push([chain, literalOf(argumentsOf(chain)?.[0])]);
  }
  for (const [node, name] of packages) take(node, name);
}

/** Spreads multi-import lists into the program, and splits `export { a } from` into an import and an export. */
export function separateStatements(unit: Unit): void {
  const { body } = unit.program;
  const splits = !unit.isEsm || unit.hasStd;
  const separate = (statement: Expression): Expression[] => {
    if (statement.type === 'Block') return statement.body.flatMap(separate);
    return splits && statement.type === 'ExportList' ? splitReExport(statement, unit) : [statement];
  };
  body.body = body.body.flatMap(separate);
}

function splitReExport(node: ExportList, { context, program }: Unit): Expression[] {
  const { start, end, source, attributes, specifiers } = node;
  if (!source || !specifiers) return [node];
  program.features.add('Import');
  const imported = specifiers.map((specifier) => {
    const { name } = specifier.local;
    specifier.local = identifier(context.freshName(`_${specifier.exported.replace(/[^\w$]/g, '_')}`), specifier.local);
    return { type: 'ImportSpecifier', start, end, imported: name, local: { ...specifier.local } } as const;
  });
  return [
    { type: 'Import', start, end, specifiers: imported, source, attributes },
    { ...node, source: null, attributes: null },
  ];
}

/** Renames the program's own `require`, `module` and so on, which would hide those that the output needs. */
export function unhideHostNames(unit: Unit): boolean {
  const { program, context, originalNames } = unit;
  const hidden = new Set([...COMMONJS_NAMES, 'Object'].filter((name) => program.names.has(name)));
  const scopes = new Scopes(program, hidden);
  const own = new Set<Identifier>();
  for (const name of scopes.places.keys()) {
    const binding = scopes.bindingOf(name);
    if (binding && binding.kind !== 'embedded' && (name.name !== 'Object' || binding.scope === scopes.top))
      own.add(name);
  }
  if (own.size === 0) return false;

  const fresh = new Map([...new Set([...own].map(({ name }) => name))].map((name) => [name, context.freshName(name)]));
  for (const [name, renamed] of fresh) originalNames.set(renamed, name);
  const rename = (node: Identifier): Identifier =>
    own.has(node) ? identifier(fresh.get(node.name) ?? '', node) : node;
  const visit = (node: Node): Node => {
    if (node.type === 'Identifier') return rename(node);
    const name = node.type === 'Shorthand' && own.has(node.value as Identifier) && (node.value as Identifier).name;
    const argument = node.type === 'Parameter' && scopes.implicitArguments.get(node);
    replaceChildren(node, visit);
    if (node.type === 'Parameter' && argument) node.fallback = rename(argument);
    return node.type === 'Shorthand' && name ? longhand(node, name, node.value as Expression) : node;
  };
  visit(program.body);
  return true;
}
