import type { Block, Expression, Node } from '../../tree/nodes.js';

/** The expressions whose value can become that of `node`, looking through conditions and parentheses. */
export function resultsOf(node: Expression): Expression[] {
  switch (node.type) {
    case 'Block':
      return node.body.slice(-1).flatMap(resultsOf);
    case 'Parens':
      return resultsOf(node.body);
    case 'If':
      return resultsOfArms(node.branches, node.otherwise);
    case 'Switch':
      return resultsOfArms(node.cases, node.otherwise);
    case 'Binary':
      return ['&&', '||', '?', '??'].includes(node.operator) ? [node.left, node.right].flatMap(resultsOf) : [node];
    default:
      return [node];
  }
}

const resultsOfArms = (arms: { body: Block }[], otherwise: Block | null): Expression[] =>
  [...arms.map(({ body }) => body), ...(otherwise ? [otherwise] : [])].flatMap(resultsOf);

/** The expressions whose values `node` stores or passes on. */
export function valuesHeldBy(node: Node): Expression[] {
  switch (node.type) {
    case 'Call':
      return node.args.flatMap(resultsOf);
    case 'Array':
      return node.elements.flatMap(resultsOf);
    case 'Template':
      return node.values.flatMap(resultsOf);
    case 'Assign':
    case 'Declaration':
    case 'Property':
      return node.value ? resultsOf(node.value) : [];
    default:
      return [];
  }
}
