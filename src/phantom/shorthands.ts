import { CALLABLE, ENDS_OPERAND, isTrivia, Kind, kindSet, type Token } from '../tokenizer/token.js';
import { CLOSES, OPENS } from './brackets.js';

const ENDS_MEMBER = kindSet(Kind.Comma, Kind.CloseBrace, Kind.LineBreak, Kind.LineComment, Kind.BlockComment);
const STARTS_ARGUMENT = kindSet(Kind.Identifier, Kind.Property, Kind.Number, Kind.String, Kind.StringStart, Kind.Regex);
for (const kind of [Kind.Constant, Kind.At, Kind.This, Kind.OpenParen, Kind.OpenBracket, Kind.OpenBrace, Kind.Unary]) {
  STARTS_ARGUMENT[kind] = 1;
}

interface Bracket {
  isObject: boolean;
  /** The indentation of the lines that start members, once one has been seen. */
  margin?: number;
  /** Whether a call without parentheses, or a function, has begun, so that a comma no longer ends the member. */
  inValue: boolean;
}

/** The braces of an annotation, `@{Macro, LIMIT}`, and of `enum Name { A }` hold no properties. */
function opensList(tokens: Token[], brace: number): boolean {
  if (tokens[brace - 1]?.kind === Kind.At) return true;
  const name = tokens[brace - 1]?.kind === Kind.Space ? brace - 2 : brace - 1;
  return tokens[name - 2]?.kind === Kind.Reserved && tokens[name - 2].text === 'enum';
}

/** The names that are both key and value, as in `{ size }`. Only the value may be replaced. */
export function findShorthands(tokens: Token[]): Set<Token> {
  const found = new Set<Token>();
  const outer: Bracket[] = [];
  let bracket: Bracket = { isObject: false, inValue: false };
  let previous = Kind.LineBreak;
  let lineIndent: number | undefined;
  let inModuleClause = false;

  tokens.forEach((token, index) => {
    const { kind } = token;
    if (kind === Kind.LineBreak) lineIndent = token.text.length;
    if (isTrivia(kind)) return;

    let startsMember = previous === Kind.OpenBrace || (previous === Kind.Comma && !bracket.inValue);
    if (lineIndent !== undefined) {
      if (!bracket.inValue && (startsMember || ENDS_OPERAND[previous])) bracket.margin ??= lineIndent;
      startsMember =
        lineIndent === bracket.margin && (startsMember || previous === Kind.Comma || !!ENDS_OPERAND[previous]);
      bracket.inValue = !startsMember;
    } else if (
      kind === Kind.Arrow ||
      (CALLABLE[previous] && STARTS_ARGUMENT[kind] && isTrivia(tokens[index - 1].kind))
    ) {
      bracket.inValue = true;
    }
    const next = tokens[tokens[index + 1]?.kind === Kind.Space ? index + 2 : index + 1];
    if (bracket.isObject && startsMember && kind === Kind.Identifier && next && ENDS_MEMBER[next.kind])
      found.add(token);

    if (OPENS[kind]) {
      outer.push(bracket);
      bracket = { isObject: kind === Kind.OpenBrace && !inModuleClause && !opensList(tokens, index), inValue: false };
    } else if (CLOSES[kind]) {
      bracket = outer.pop() ?? bracket;
    }
    const continuesClause = inModuleClause && (kind === Kind.Identifier || kind === Kind.Comma) && token.text !== 'pub';
    inModuleClause = kind === Kind.Import || kind === Kind.Export || continuesClause;
    previous = kind;
    lineIndent = undefined;
  });
  return found;
}
