// `@{rew::types::macro}` says that a function is a macro.
import type { Annotated, Expression } from '../tree/nodes.js';
import { stringValue } from '../tree/strings.js';

/** `rew::types::macro`, or the same with dots. */
export function isMarker(node: Annotated): boolean {
  if (node.macro.type !== 'Chain') return false;
  const { head, links } = node.macro;
  const path = links.map((link) => (link.type === 'Member' ? link.name : '')).filter((name) => name !== 'prototype');
  return head.type === 'Identifier' && head.name === 'rew' && path.join('.') === 'types.macro';
}

export function marksCompileTime(node: Expression): boolean {
  return (
    node.type === 'Annotated' &&
    isMarker(node) &&
    node.args.length === 1 &&
    node.args[0].type === 'String' &&
    stringValue(node.args[0]) === 'compile'
  );
}
