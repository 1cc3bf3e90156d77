// Every way to export under a name that is written out, brought to one form.
import type * as Tree from '../tree/nodes.js';
import { namesBoundBy } from '../tree/patterns.js';
import { argumentsOf, literalOf, walk } from '../tree/queries.js';
import { hasExportSyntax, mayNestModuleSyntax } from './dialect.js';
import { Facts } from './facts.js';

export interface ExportSite {
  node: Tree.Expression;
  /** The variables that it exports. `exported` is missing where that is the variable's own name. */
  variables: { local: Tree.Identifier; exported?: string }[];
  /** The statement that binds them, if the site holds it. */
  statement?: Tree.Expression;
  /** Or the value that it exports, which no variable holds. */
  value?: { name: string; expression: Tree.Expression };
}

const valueSite = (node: Tree.Expression, name: string, expression: Tree.Expression): ExportSite => ({
  node,
  variables: [],
  value: { name, expression },
});

function statementSite(node: Tree.Expression, statement: Tree.Expression, exported?: string): ExportSite | undefined {
  const variables = namesBoundBy(statement).map((local) => ({ local, exported }));
  return variables.length > 0 ? { node, variables, statement } : undefined;
}

const soleCallOf = (chain: Tree.Chain | undefined): Tree.Expression[] =>
  (chain?.links.length === 1 && argumentsOf(chain)) || [];

/** `pub x = v`, `pub class`, `pub function`, `pub x` and `pub 'name', v` */
export function pubSite(chain: Tree.Chain | undefined): ExportSite | undefined {
  const [first, second, ...others] = soleCallOf(chain);
  if (!chain || !first || others.length > 0) return undefined;
  const name = literalOf(first);
  if (second) return name === undefined || second.type === 'Spread' ? undefined : valueSite(chain, name, second);
  if (first.type === 'Identifier') return { node: chain, variables: [{ local: first }], statement: first };
  if (first.type === 'Function' && first.name) return valueSite(chain, first.name, first);
  return statementSite(chain, first);
}

/** `exports v, 'name'` */
export function exportsSite(chain: Tree.Chain | undefined): ExportSite | undefined {
  const [value, second, ...others] = soleCallOf(chain);
  const name = literalOf(second);
  if (!chain || name === undefined || others.length > 0 || value.type === 'Spread') return undefined;
  return valueSite(chain, name, value);
}

/** An `export` statement without `from`. */
function keywordSite(node: Tree.Node): ExportSite | undefined {
  switch (node.type) {
    case 'ExportDeclaration':
      return statementSite(node, node.declaration) ?? { node, variables: [], statement: node.declaration };
    case 'ExportDefault':
      return node.value.type === 'FunctionDeclaration' || node.value.type === 'Declaration'
        ? statementSite(node, node.value, 'default')
        : valueSite(node, 'default', node.value);
    case 'ExportList':
      return node.source ? undefined : { node, variables: node.specifiers ?? [] };
  }
  return undefined;
}

/** In the order written, outer ones first. */
export function findExportSites(facts: Facts): ExportSite[] {
  const calls = new Map<unknown, ExportSite>();
  for (const site of [...facts.pubs.map(pubSite), ...facts.usesOf('exports').map(exportsSite)])
    if (site) calls.set(site.node, site);
  const sites: ExportSite[] = [];
  if (calls.size === 0 && !hasExportSyntax(facts.program)) return sites;
  const mayExportInside = calls.size > 0 || mayNestModuleSyntax(facts);
  walk(facts.program.body, (node) => {
    const site = calls.get(node) ?? keywordSite(node);
    if (site) sites.push(site);
    return mayExportInside || (node.type !== 'Function' && node.type !== 'Class');
  });
  return sites;
}
