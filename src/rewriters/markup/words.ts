// Recognises the free names that write markup, and calls of them.
import { isTagName, TAG_NAMES } from '../../runtime/markup/elements.js';
import type { Call, Chain, Expression, Identifier, Node } from '../../tree/nodes.js';
import { literalValue } from './literals.js';

const OTHER_WORDS = ['capture', 'coffeescript', 'comment', 'doctype', 'ie', 'raw', 'render', 'tag', 'text'];

export const isWordName = (name: string): boolean => TAG_NAMES.includes(name) || OTHER_WORDS.includes(name);

/** The identifiers of a file that stand for words of markup. */
export type Words = ReadonlySet<Identifier>;

export interface WordCall {
  word: string;
  head: Identifier;
  chain: Chain;
  call: Call;
}

export interface TagCall {
  name: string;
  /** Without the name that `tag` takes first. */
  args: Expression[];
}

/** The call of a word that `node` starts with. */
export function wordCallOf(node: Node, words: Words): WordCall | undefined {
  if (node.type !== 'Chain' || node.head.type !== 'Identifier' || !words.has(node.head)) return undefined;
  const [call] = node.links;
  return call.type === 'Call' ? { word: node.head.name, head: node.head, chain: node, call } : undefined;
}

export const writesTag = ({ word }: WordCall): boolean => word === 'tag' || TAG_NAMES.includes(word);

export const writesMarkup = ({ word }: WordCall): boolean => word !== 'capture' && word !== 'render';

/** The element that a call writes, if its name is known. */
export function tagCallOf(wordCall: WordCall): TagCall | undefined {
  const { word, call } = wordCall;
  if (word !== 'tag') return writesTag(wordCall) ? { name: word, args: call.args } : undefined;
  const [first, ...args] = call.args;
  const name = first && literalValue(first);
  return isTagName(name) ? { name, args } : undefined;
}
