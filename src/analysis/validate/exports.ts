import { exportedTwice, namelessPub, unboundExport } from '../../diagnostics/catalog/modules.js';
import type { Span } from '../../source/source-file.js';
import type { Node } from '../../tree/nodes.js';
import { argumentsOf } from '../../tree/queries.js';
import { pubSite } from '../export-sites.js';
import { Facts } from '../facts.js';

export function checkExports(facts: Facts): void {
  const { exportSites, program, compilation } = facts;
  const { reporter } = compilation;
  for (const chain of facts.pubs) {
    const [subject, ...others] = argumentsOf(chain) ?? [];
    if (subject && others.length === 0 && !pubSite(chain) && !MAY_HOLD_NAMES.includes(subject.type))
      reporter.report(namelessPub(), subject);
  }
  if (exportSites.length === 0) return;

  const topLevel = new Set(program.body.body.map((node) => (node.type === 'Annotated' ? node.statement : node)));
  const exported = new Set<string>();
  for (const { node, value, variables } of exportSites) {
    const note = (name: string, span: Span): void => {
      // In rew an export is an assignment, and the last one wins.
      if (node.type === 'Chain' || !topLevel.has(node) || facts.edition) return;
      if (exported.has(name)) reporter.report(exportedTwice(name), span);
      exported.add(name);
    };
    if (value) note(value.name, node);
    for (const { local, exported: name = local.name } of variables) {
      if (node.type === 'ExportList' && !program.isRepaired && facts.scopes.isFree(local))
        reporter.report(unboundExport(local.name), local);
      note(name, local);
    }
  }
}

/** What `pub` can take names from at run time. */
const MAY_HOLD_NAMES: Node['type'][] = ['Chain', 'Object', 'Spread', 'Parens'];
