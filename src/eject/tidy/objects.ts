// The short forms of properties.
import { between } from '../syntax/edits.js';
import { parentOf, type Node } from '../syntax/parse.js';
import { isName, keywordsOf, looksLikeClass, pathOf, signatureStart } from '../syntax/queries.js';
import type { Pass } from './pass.js';

export const tidyObjects: Pass = ({ nodes, code }, edits, { loose }) => {
  for (const node of nodes) {
    if (node.type !== 'Property' || node.computed || node.shorthand || node.method || node.kind !== 'init') continue;
    const { key, value } = node;
    const name = key.type === 'Identifier' ? key.name : key.type === 'Literal' ? String(key.value) : '';
    // Only the long form sets the prototype.
    if (name === '__proto__') continue;
    if (key.type === 'Identifier' && isName(value.type === 'AssignmentPattern' ? value.left : value, name))
      edits.replace(node, value);
    else if (
      value.type === 'FunctionExpression' &&
      !value.id &&
      (loose ? !looksLikeClass(name) : isDescriptor(parentOf(node)))
    )
      edits.replace(node, keywordsOf(value, ''), key, between(signatureStart(value, code), value.end));
  }
};

/** One that has a getter. Node finds a CommonJS export in `get() { return a; }`, and not in an arrow function. */
function isDescriptor(node: Node): boolean {
  const call = parentOf(node);
  if (node.type !== 'ObjectExpression' || call.type !== 'CallExpression') return false;
  return (
    pathOf(call.callee) === 'Object.defineProperty' &&
    node.properties.some((each) => 'key' in each && isName(each.key, 'get'))
  );
}
