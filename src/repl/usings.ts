// Makes an input's `using` statements hold for the inputs after it.
import { namespaceUse } from '../analysis/namespaces.js';
import type { RewriteContext } from '../rewriters/context.js';
import { become, code } from '../rewriters/edits.js';
import { argumentsOfCall } from '../rewriters/opt-ins/directives.js';
import { parens } from '../tree/builders.js';
import type { Expression } from '../tree/nodes.js';
import { walk } from '../tree/queries.js';

/** The directives that the rewriters look for among the statements, with the last use of each. */
export type Directives = Partial<Record<'JSX' | 'MARKUP', Expression>>;

function isDirective(statement: Expression, name: keyof Directives): boolean {
  const [first] = argumentsOfCall(statement, 'using') ?? [];
  const head = first?.type === 'Chain' ? first.head : first;
  return head?.type === 'Identifier' && head.name === name;
}

const conceal = (node: Expression): void => become(node, parens([code('0'), { ...node }], node));

/** Takes the directives of the earlier inputs, and gives those for the next. */
export function carryUsings(earlier: Directives, context: RewriteContext): Directives {
  const { program, facts } = context;
  const statements = program.body.body;
  for (const statement of statements) {
    const use = statement.type === 'Chain' ? namespaceUse(statement, facts) : undefined;
    if (!use || use.hasCallback) continue;
    // A namespace that the compiler cannot see is whole, and puts its names into the context, which all inputs share.
    if (use.source?.type === 'Chain') conceal(use.source);
    conceal(use.subject);
  }
  const last = (name: keyof Directives): Expression | undefined =>
    structuredClone(statements.findLast((statement) => isDirective(statement, name))) ?? earlier[name];
  const latest = { JSX: program.optIns?.has('JSX') ? last('JSX') : undefined, MARKUP: last('MARKUP') };
  for (const directive of [program.features.has('JsxElement') && earlier.JSX, earlier.MARKUP]) {
    if (!directive) continue;
    walk(directive, (node) => void (node.type === 'Identifier' && program.names.add(node.name)));
    statements.unshift(structuredClone(directive));
  }
  // Any input may need a name that another puts into the context, so each counts as one of the dialect.
  program.features.add('Declaration');
  context.reanalyse();
  return latest;
}
