// Functions, and the statements that only a function can hold in TypeScript.
import { waitCalls } from '../../analysis/awaiting.js';
import { become } from '../../rewriters/edits.js';
import { array, GENERATED } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { walk } from '../../tree/queries.js';
import { plainText, typeScript } from '../../tree/typescript.js';
import type { View } from './view.js';

const GIVES_NOTHING = /^(?:void|never|Promise<void>|asserts .*)$/;

export function projectFunctions({ program, facts }: View): void {
  const waits = new Set<Tree.Node>(waitCalls(facts));
  const hasJsx = program.features.has('JsxElement');
  walk(program.body, (node) => {
    if (node.type === 'Block' && program.features.has('Annotated')) node.body = node.body.flatMap(withoutMacros);
    else if (node.type === 'Unary' && node.operator === '-' && waits.has(node.operand)) become(node, node.operand);
    else if (node.type === 'Package') become(node, { type: 'Block', ...GENERATED, body: [] });
    else if (node.type === 'Function' && node.signature) {
      const { result, typeParameters } = node.signature;
      // Whoever says that a function gives nothing does not mean its last value.
      if (GIVES_NOTHING.test(plainText(result).trim()))
        node.body.body.push({ type: 'Return', ...GENERATED, value: null, marker: null });
      // `<T>` would open an element.
      if (hasJsx && typeParameters?.length === 3) typeParameters.splice(2, 0, { text: ',', start: GENERATED.start });
    }
  });
  walk(program.body, (node) => {
    if (node.type === 'Return') become(node, typeScript('statement', ['throw ', node.value ?? 'undefined', ';'], node));
    return node.type !== 'Function' && node.type !== 'Class';
  });
}

/** A macro that wraps a function is taken to keep its type. */
function withoutMacros(node: Tree.Expression): Tree.Expression[] {
  if (node.type !== 'Annotated') return [node];
  const use = typeScript('statement', ['void (() => ', array([node.macro, ...node.args], node), ');'], node);
  return [use, ...withoutMacros(node.statement)];
}
