import type * as Tree from '../../../tree/nodes.js';
import { withoutParens } from '../../common/shapes.js';
import { DROPPED } from '../destination.js';
import type { Emitter } from '../emitter.js';
import { writeStatement } from '../statements.js';
import { isConstructor, writeWithSelf } from './functions.js';

/** Writes a constructor, or a statement in parentheses, which may `return` or `break`. False for anything else. */
export function writeOldStatement(emitter: Emitter, node: Tree.Expression): boolean {
  const bare = withoutParens(node);
  if (bare !== node) writeStatement(emitter, bare, DROPPED);
  else if (isConstructor(node)) {
    emitter.out.line();
    writeWithSelf(emitter, node, 'this');
  } else return false;
  return true;
}
