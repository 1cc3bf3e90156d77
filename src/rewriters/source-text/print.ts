import { CLOSES, OPENS } from '../../phantom/brackets.js';
import { asCallee } from '../../phantom/declarators.js';
import { Kind, type Token } from '../../tokenizer/token.js';
import { doublesSign, type DeclaredValue, type Extents } from './declared-values.js';

/** The tokens' own text, but for declarators, which become the calls that they stand for. */
export function printTokens(tokens: Token[], { values, operandEnds }: Extents): string {
  function print(from: number, to: number): string {
    let text = '';
    for (let index = from; index < to; index++) {
      const value = values.get(index);
      if (value) {
        text += printDeclarator(index, value);
        index = value.valueEnd - 1;
      } else if (doublesSign(tokens, index)) {
        // `f -X` must stay a call when X is -1, which neither `f --1` nor `f - -1` is.
        const { text: sign } = tokens[index];
        const end = operandEnds.get(index);
        text += end === undefined ? ` ${sign}` : `(${sign}${print(index + 1, end)})`;
        if (end !== undefined) index = end - 1;
      } else {
        text += leavesBlankLine(tokens, index) ? '\n' : tokens[index].text;
      }
    }
    return text;
  }

  function printDeclarator(index: number, { targetEnd, valueEnd, isOpen }: DeclaredValue): string {
    const builderEnd = findOutsideBrackets(tokens, index + 2, Kind.Comma);
    const close = findOutsideBrackets(tokens, builderEnd, Kind.CloseParen);
    const builder = print(index + 2, builderEnd);
    const extra = print(builderEnd + 1, close).replace(/^ +/, '');
    const [, sign = '=', written = ''] = /^\s*(:?=)[^\S\n]*([^]*)/.exec(print(targetEnd, valueEnd)) ?? [];
    let value = written;
    if (isOpen && extra) value = `(${value})`;

    const isEnclosed = builder[0] === '(' && findOutsideBrackets(tokens, index + 3, Kind.CloseParen) === builderEnd - 1;
    const callee = (tokens[index].text ? 'new ' : '') + (isEnclosed ? builder : asCallee(builder));
    return `${print(close + 1, targetEnd).trim()} ${sign} ${callee}(${value && extra ? `${value}, ${extra}` : value + extra})`;
  }

  return print(0, tokens.length);
}

/** The index of the next token of a kind, or of the bracket that closes first. */
function findOutsideBrackets(tokens: Token[], from: number, kind: Kind): number {
  let index = from;
  for (let depth = 0; index < tokens.length; index++) {
    const current = tokens[index].kind;
    if (depth === 0 && (current === kind || CLOSES[current])) break;
    depth += OPENS[current] - CLOSES[current];
  }
  return index;
}

/** Whether a line is left with only indentation, because its directive is gone or an include indented it. */
function leavesBlankLine(tokens: Token[], index: number): boolean {
  const [{ kind, text, start }, next] = [tokens[index], tokens[index + 1]];
  return kind === Kind.LineBreak && next?.kind === Kind.LineBreak && start + text.length !== next.start;
}
