// Which uses of the word `extract` are the operator. Layout must know, since the operator may start a line.
import { ENDS_OPERAND, isTrivia, Kind, kindSet, Token } from '../../tokenizer/token.js';
import { bindsName, neighbour } from './opt-ins.js';

const STARTS_LIST = kindSet(Kind.Identifier, Kind.At, Kind.OpenBracket, Kind.String, Kind.LineBreak);

/** With `inParameters`, also those that follow `(` or a comma, which only the parser can tell from calls. */
export function findExtractOperators(tokens: Token[], inParameters: boolean): Token[] {
  const mayStartLine = !bindsName(tokens, 'extract');
  return tokens.filter(({ kind, text }, index) => {
    if (kind !== Kind.Identifier || text !== 'extract') return false;
    const last = tokens[index + 1]?.kind === Kind.Question ? index + 1 : index;
    const next = neighbour(tokens, last, 1);
    if (!tokens[next] || !isTrivia(tokens[last + 1].kind)) return false;
    if (!STARTS_LIST[tokens[next].kind] && tokens[neighbour(tokens, next, 1)]?.text !== 'as') return false;

    let previous = neighbour(tokens, index, -1);
    if (tokens[previous]?.kind === Kind.LineBreak && !mayStartLine) return false;
    while (tokens[previous]?.kind === Kind.LineBreak) previous = neighbour(tokens, previous, -1);
    if (previous < 0) return false;
    const before = tokens[previous].kind;
    return ENDS_OPERAND[before] === 1 || (inParameters && (before === Kind.OpenParen || before === Kind.Comma));
  });
}

/**
 * The operator becomes a kind of pipe, which may start a line, and is always followed by a `Question`, empty if none
 * was written, so that the lines under it are a block and not a continuation.
 */
export function markExtractOperators(tokens: Token[]): Token[] {
  const operators = new Set(findExtractOperators(tokens, false));
  return tokens.flatMap((token, index) => {
    if (!operators.has(token)) return token;
    const { text, start, end } = token;
    const operator = new Token(Kind.Pipe, text, start, end);
    return tokens[index + 1].kind === Kind.Question ? operator : [operator, new Token(Kind.Question, '', end, end)];
  });
}
