// `using TYPES` and its like change how the whole file is read, so they are found among the tokens, before layout.
import { isTrivia, Kind, type Token } from '../../tokenizer/token.js';
import type { OptIn } from '../../tree/nodes.js';

const OPT_INS: readonly OptIn[] = ['JSX', 'TYPES', 'DECORATORS', 'EXTRACT'];
const BEFORE_BOUND_NAME = ['function', 'fn', 'class', 'import', 'as', 'let', 'enum'];
const AFTER_BOUND_NAME = ['=', ':=', '?=', ',', '}', ']', 'in', 'of', 'from'];

/** The index of the nearest token in a direction that is not white space or a comment on the same line. */
export function neighbour(tokens: Token[], index: number, step: 1 | -1): number {
  do index += step;
  while (tokens[index] && isTrivia(tokens[index].kind) && tokens[index].kind !== Kind.LineBreak);
  return index;
}

export function findOptIns(tokens: Token[]): Set<OptIn> {
  const found = new Set<OptIn>();
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index].kind !== Kind.Identifier || tokens[index].text !== 'using') continue;
    let next = neighbour(tokens, index, 1);
    if (tokens[next]?.kind === Kind.OpenParen) next = neighbour(tokens, next, 1);
    const name = OPT_INS.find((optIn) => optIn === tokens[next]?.text);
    if (name) found.add(name);
  }
  for (const name of found) if (bindsName(tokens, 'using') || bindsName(tokens, name)) found.delete(name);
  return found;
}

/** Whether the file has a variable of this name, as far as tokens can show. */
export function bindsName(tokens: Token[], name: string): boolean {
  return tokens.some(({ kind, text }, index) => {
    if (kind !== Kind.Identifier || text !== name) return false;
    const previous = neighbour(tokens, index, -1);
    const next = neighbour(tokens, index, 1);
    const before = tokens[previous]?.text;
    const after = tokens[next]?.text;
    if (before === 'using' || (before === '(' && tokens[neighbour(tokens, previous, -1)]?.text === 'using'))
      return false;
    if (after === ')') return tokens[neighbour(tokens, next, 1)]?.kind === Kind.Arrow;
    return BEFORE_BOUND_NAME.includes(before) || AFTER_BOUND_NAME.includes(after);
  });
}
