import type * as Acorn from 'acorn';
import { loadPackage } from '../../source/load-package.js';

/** Throws unless all of the text is one expression. Its positions are those of `code`. */
export function parseExpression(code: string): Acorn.Expression {
  const options: Acorn.Options = { ecmaVersion: 'latest', preserveParens: true };
  const node = loadPackage<typeof Acorn>('acorn').parseExpressionAt(code, 0, options);
  if (node.end !== code.length) throw new SyntaxError('Unexpected text after an expression');
  return node;
}

export function childrenOf(node: Acorn.AnyNode): Acorn.AnyNode[] {
  const values = (Object.values(node) as unknown[]).flat();
  return values.filter((value): value is Acorn.AnyNode => typeof (value as Acorn.Node | null)?.type === 'string');
}
