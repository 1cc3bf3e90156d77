import type { Span } from '../../source/source-file.js';
import { block, func } from '../../tree/builders.js';
import type {
  Annotated,
  Block,
  Expression,
  FunctionDeclaration,
  FunctionLiteral,
  Identifier,
  Node,
  Parameter,
} from '../../tree/nodes.js';
import { coreOf } from '../../tree/queries.js';
import { forEachChild } from '../../tree/walk.js';

/** The function under an annotation, which is declared by name or, as `A::m` is, assigned to a property. */
export function annotatedFunction(node: Annotated): { name: string; literal: FunctionLiteral } {
  const core = coreOf(node);
  if (core.type === 'FunctionDeclaration') return { name: core.name.name, literal: core.function };
  if (core.type === 'Assign' && core.target.type === 'Chain' && core.value.type === 'Function') {
    const last = core.target.links[core.target.links.length - 1];
    if (last.type === 'Member') return { name: last.name, literal: core.value };
  }
  throw new Error('the parser let an annotation stand above something other than a function');
}

/** Visits the blocks in a node, inner ones first, so that `visit` may change a block's statements. */
export function forEachBlock(node: Node, visit: (block: Block) => void): void {
  const walk = (child: Node): void => {
    forEachChild(child, walk);
    if (child.type === 'Block') visit(child);
  };
  walk(node);
}

export const capitalized = (name: string): string => name[0].toUpperCase() + name.slice(1);

export function declareFunction(
  name: Identifier,
  parameters: Parameter[],
  body: Expression[],
  span: Span,
): FunctionDeclaration {
  const literal = func(parameters, block(body, span), false, span);
  return { type: 'FunctionDeclaration', start: span.start, end: span.end, name, function: literal };
}
