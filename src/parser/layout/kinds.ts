import { Kind, kindSet } from '../../tokenizer/token.js';

const PAIRS: [Kind, Kind][] = [
  [Kind.OpenParen, Kind.CloseParen],
  [Kind.OpenBracket, Kind.CloseBracket],
  [Kind.OpenBrace, Kind.CloseBrace],
  [Kind.Indent, Kind.Dedent],
  [Kind.StringStart, Kind.StringEnd],
  [Kind.RegexStart, Kind.RegexEnd],
  [Kind.InterpolationStart, Kind.InterpolationEnd],
  [Kind.JsxStart, Kind.JsxEnd],
];

export const CLOSER_OF = new Uint8Array(Kind.End + 1);
for (const [opener, closer] of PAIRS) CLOSER_OF[opener] = closer;

export const CLOSES = kindSet(...PAIRS.map(([, closer]) => closer), Kind.End);

export const introducesBlock = (kind: Kind): boolean =>
  kind === Kind.Arrow || kind === Kind.Else || kind === Kind.Try || kind === Kind.Finally;

/** At the start of a line, these go on with the whole of the line before, not with its last argument. */
export const CHAINS = kindSet(Kind.Dot, Kind.SoakDot, Kind.Prototype, Kind.SoakPrototype, Kind.Pipe);

/** Tokens that can begin the first argument of a call without parentheses. Signs, `...` and `if` depend on more. */
export const STARTS_ARGUMENT = kindSet(
  Kind.Identifier,
  Kind.Property,
  Kind.Reserved,
  Kind.Number,
  Kind.String,
  Kind.StringStart,
  Kind.Regex,
  Kind.RegexStart,
  Kind.Embedded,
  Kind.Constant,
  Kind.JsxStart,
  Kind.OpenParen,
  Kind.OpenBracket,
  Kind.OpenBrace,
  Kind.At,
  Kind.Arrow,
  Kind.Update,
  Kind.Bang,
  Kind.Unary,
  Kind.Await,
  Kind.Class,
  Kind.Do,
  Kind.Import,
  Kind.Super,
  Kind.Switch,
  Kind.This,
  Kind.Throw,
  Kind.Try,
  Kind.Yield,
  Kind.Declarator,
  Kind.Invalid,
);
