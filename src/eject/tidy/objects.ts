// The short forms of properties.
import { between } from '../syntax/edits.js';
import { isName, keywordsOf, looksLikeClass, signatureStart } from '../syntax/queries.js';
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
    else if (loose && value.type === 'FunctionExpression' && !value.id && !looksLikeClass(name) && name !== 'get')
      edits.replace(node, keywordsOf(value, ''), key, between(signatureStart(value, code), value.end));
  }
};
