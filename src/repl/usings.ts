// Makes an input's `using` statements hold for the inputs after it.
import { namespaceUse } from '../analysis/namespaces.js';
import type { RewriteContext } from '../rewriters/context.js';
import { become, code } from '../rewriters/edits.js';
import { argumentsOfCall } from '../rewriters/opt-ins/directives.js';
import { parens } from '../tree/builders.js';
import type { Expression } from '../tree/nodes.js';
import { walk } from '../tree/queries.js';

function isJsxDirective(statement: Expression): boolean {
  const [first] = argumentsOfCall(statement, 'using') ?? [];
  const head = first?.type === 'Chain' ? first.head : first;
  return head?.type === 'Identifier' && head.name === 'JSX';
}

const conceal = (node: Expression): void => become(node, parens([code('0'), { ...node }], node));

/** `jsx` is the last `using JSX` of the earlier inputs. Gives the last one now. */
export function carryUsings(jsx: Expression | undefined, context: RewriteContext): Expression | undefined {
  const { program, facts } = context;
  const statements = program.body.body;
  for (const statement of statements) {
    const use = statement.type === 'Chain' ? namespaceUse(statement, facts) : undefined;
    if (!use || use.hasCallback) continue;
    // A namespace that the compiler cannot see is whole, and puts its names into the context, which all inputs share.
    if (use.source?.type === 'Chain') conceal(use.source);
    conceal(use.subject);
  }
  const latest = structuredClone(program.optIns?.has('JSX') ? statements.findLast(isJsxDirective) : undefined) ?? jsx;
  if (jsx && program.features.has('JsxElement')) {
    walk(jsx, (node) => void (node.type === 'Identifier' && program.names.add(node.name)));
    statements.unshift(structuredClone(jsx));
  }
  // Any input may need a name that another puts into the context, so each counts as one of the dialect.
  program.features.add('Declaration');
  context.reanalyse();
  return latest;
}
