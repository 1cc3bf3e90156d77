// The line breaks that Prettier keeps, other than the source's blank lines.
import type { Draft } from '../../backend/print/draft.js';
import type { Node, Script } from '../syntax/parse.js';
import { topOf } from '../syntax/queries.js';
import type { Slots } from './slots.js';
import type { Splices } from './splices.js';

export function addLayout({ nodes, program }: Script, { lineStarts }: Draft, slots: Slots, splices: Splices): void {
  const isGenerated = (node: Node): boolean => slots.ranksIn(node).length === 0;
  /** Code that was moved or made up has no blank line of its own. */
  const separate = (list: Node[]): void =>
    list.slice(1).forEach((node, index) => {
      if (!isDefinition(list[index]) && !isDefinition(node)) return;
      const [first = -1] = slots.ranksIn(node);
      if (isGenerated(list[index]) || first <= slots.lastRankIn(list[index])) splices.above(node.start, ['']);
    });

  const top = topOf(program);
  const first = top.findIndex((node) => !isGenerated(node));
  if (first > 0 && (top[first - 1].type === 'ImportDeclaration') !== (top[first].type === 'ImportDeclaration'))
    splices.above(top[first].start, ['']);
  for (const node of nodes) {
    if (node.type === 'ClassBody') {
      for (const member of node.body.slice(1))
        if (member.type === 'MethodDefinition') splices.above(member.start, ['']);
    } else if (node.type === 'Program' || node.type === 'BlockStatement') separate(node.body);
    else if (node.type === 'ObjectExpression' && node.properties.length > 0) {
      // An object stays on several lines if its first key is not on the line of its brace.
      const ranks = slots.ranksIn(node);
      const [keyRank] = slots.ranksIn(node.properties[0]);
      const isSpread = ranks.some((rank) => lineStarts[rank] !== lineStarts[ranks[0]]);
      const startsLine = keyRank !== undefined && lineStarts[keyRank] === keyRank;
      splices.space(node.start + 1, (isSpread || startsLine) && node.properties.length > 1 ? '\n' : ' ');
    }
  }
}

function isDefinition(node: Node): boolean {
  if (node.type === 'ExportNamedDeclaration' && node.declaration) return isDefinition(node.declaration);
  return node.type === 'ClassDeclaration' || node.type === 'FunctionDeclaration';
}
