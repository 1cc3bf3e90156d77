// Where calls without parentheses and objects without braces begin and end. These rules are CoffeeScript's, quirks
// included, since programs depend on them.
import { CALLABLE, Kind, kindSet, type Token } from '../tokenizer/token.js';
import { Flag } from './layout/flags.js';
import { CLOSES, STARTS_ARGUMENT } from './layout/kinds.js';
import type { Parser } from './parser.js';

// An identifier is a key if a comment, or an expansion, hid its colon from the tokenizer.
const CAN_BE_KEY = kindSet(Kind.Property, Kind.Identifier, Kind.String, Kind.Number);

const startsArgument = ({ kind, flags }: Token): boolean =>
  STARTS_ARGUMENT[kind] === 1 || (kind === Kind.If && (flags & Flag.HasBlock) !== 0);

const HEADS_LOOP = Flag.AfterLoopOrSwitch | Flag.AfterWhen;
const ENDS_OPERATORS = kindSet(Kind.Arrow, Kind.Comma, Kind.Colon, Kind.Newline, Kind.Indent);
const MAY_FOLLOW_OPERAND = kindSet(Kind.Additive, Kind.String, Kind.StringStart);

/**
 * In a loop's head that ends with an arrow, CoffeeScript starts no call without parentheses. That mostly gives an error,
 * which rewc need not copy, but `a for a in b -c or ->` is then a subtraction.
 */
function endsInFunctionOperand({ tokens, reading }: Parser, index: number): boolean {
  if (reading.isVersionOne || reading.edition || tokens[index - 1].kind === Kind.JsxEnd) return false;
  while (!ENDS_OPERATORS[tokens[index].kind] && !CLOSES[tokens[index].kind])
    index = Math.max(index, tokens[index].partner) + 1;
  if (tokens[index].kind !== Kind.Arrow || !(tokens[index].flags & Flag.EndsLine)) return false;
  const start = tokens[index - 1].kind === Kind.CloseParen ? tokens[index - 1].partner : index;
  return !CALLABLE[tokens[start - 1].kind];
}

/** Whether the token at `index`, after something callable and a space, is an argument and not an operator. */
export function startsImplicitArguments(parser: Parser, index: number): boolean {
  const token = parser.tokenAt(index);
  if (token.flags & HEADS_LOOP && MAY_FOLLOW_OPERAND[token.kind] && endsInFunctionOperand(parser, index)) return false;
  if (token.kind === Kind.Additive) return !(token.flags & (Flag.Spaced | Flag.EndsLine));
  if (token.kind !== Kind.Ellipsis) return startsArgument(token);
  return !(token.flags & (Flag.AfterArrayStart | Flag.AfterIndexStart)) && startsArgument(parser.tokenAt(index + 1));
}

/** Whether an operand that is optional, such as the value of a `return`, starts at `index`. */
export function startsOperand(parser: Parser, index = parser.index): boolean {
  const token = parser.tokenAt(index);
  return startsArgument(token) || token.kind === Kind.Additive || token.kind === Kind.Loop;
}

/** The same after `...`, where a loop cannot be postfix. */
export function startsValue(parser: Parser, index: number): boolean {
  const { kind } = parser.tokenAt(index);
  return kind === Kind.For || kind === Kind.While || startsOperand(parser, index);
}

/** Whether an indented object follows, as the argument of the callable thing before it. */
export function startsIndentedArguments(parser: Parser): boolean {
  const { flags } = parser.previous;
  const first = parser.index + (parser.peek().kind === Kind.At ? 2 : 1);
  if (flags & Flag.InHeader || !startsKey(parser, first)) return false;
  return (
    parser.implicit !== null || parser.reading.isVersionOne || !(flags & (Flag.AfterArrayStart | Flag.AfterObjectStart))
  );
}

/** Whether a key and its colon start at `index`. */
export function startsKey(parser: Parser, index: number): boolean {
  let token = parser.tokenAt(index);
  if (token.kind === Kind.At && !(token.flags & Flag.Spaced)) token = parser.tokenAt(++index);
  if (token.kind === Kind.OpenBracket || token.kind === Kind.StringStart) index = token.partner;
  else if (!CAN_BE_KEY[token.kind]) return false;
  return parser.tokenAt(index + 1).kind === Kind.Colon;
}

/**
 * Whether the next token, a postfix keyword or a dot that starts a line, ends the innermost implicit call or object,
 * and so applies to all of it. In an object of several lines it applies to the last value only.
 */
export function endsImplicit(parser: Parser): boolean {
  const { implicit, token } = parser;
  if (!implicit || implicit.heldOpen) return false;
  if (implicit.isCall) return true;
  if (implicit.spansLines) return false;
  if (parser.reading.isVersionOne) return true;
  const isKeyword = token.kind === Kind.If || token.kind === Kind.For || token.kind === Kind.While;
  return !(isKeyword && implicit.startsLine && nextLineStartsKey(parser));
}

function nextLineStartsKey(parser: Parser): boolean {
  for (let { index } = parser; ; index++) {
    const { kind, partner } = parser.tokens[index];
    if (kind === Kind.Newline) return startsKey(parser, index + 1);
    if (CLOSES[kind]) return false;
    if (partner > index) index = partner;
  }
}

export function insideImplicitCall(parser: Parser): boolean {
  let open = parser.implicit;
  while (open && !open.isCall) open = open.outer;
  return open !== null;
}
