export const enum Kind {
  // Trivia, which the parser's layout pass removes.
  Space,
  /** One line end with the indentation of the line after it. */
  LineBreak,
  LineComment,
  BlockComment,
  Backslash,

  Identifier,
  /** A name after `.`, `::` or `@`, or before `:`. It is never a keyword. */
  Property,
  /** A word that JavaScript reserves and CoffeeScript does not use, such as `function` or `let`. */
  Reserved,
  Number,
  /** A whole string without interpolations, quotes included. */
  String,
  /** A whole regex or heregex without interpolations. */
  Regex,
  /** JavaScript in backticks. */
  Embedded,
  /** `true`, `null`, `Infinity` and their like. */
  Constant,

  // A string or heregex with interpolations is a start, then text and interpolations, then an end.
  StringStart,
  StringEnd,
  RegexStart,
  RegexEnd,
  Text,
  /** `#{`, or `{` in JSX. */
  InterpolationStart,
  InterpolationEnd,

  /** `<name`, which a `JsxEnd` closes. */
  JsxStart,
  JsxAttribute,
  JsxEquals,
  /** The `>` before an element's children. */
  JsxChildren,
  /** `/>` or `</name>`. */
  JsxEnd,

  OpenParen,
  CloseParen,
  OpenBracket,
  CloseBracket,
  OpenBrace,
  CloseBrace,
  Comma,
  Colon,
  /** The colon of `a ? b : c`, which the parser tells from a key's. */
  Otherwise,
  Semicolon,
  At,
  Dot,
  SoakDot,
  Prototype,
  SoakPrototype,
  /** `..` */
  Dots,
  /** `...` */
  Ellipsis,
  /** `->` or `=>` */
  Arrow,
  Assign,
  CompoundAssign,
  /** `:=` */
  ConstAssign,
  /** `|>` */
  Pipe,
  /** `?` that touches what comes before it. */
  Question,
  /** `?` after a space, or `??`. */
  Coalesce,
  /** `++` or `--` */
  Update,
  /** `!` or `~` */
  Bang,
  /** `+` or `-` */
  Additive,
  Multiplicative,
  Power,
  Shift,
  Compare,
  BitAnd,
  BitXor,
  BitOr,
  And,
  Or,

  /** `in`, `of` or `instanceof` */
  Relation,
  /** `not`, `new`, `typeof` or `delete` */
  Unary,
  /** `break`, `continue` or `debugger` */
  Jump,
  /** `if` or `unless` */
  If,
  /** `while` or `until` */
  While,
  Await,
  By,
  Catch,
  Class,
  Default,
  Do,
  Else,
  Export,
  Extends,
  Finally,
  For,
  Import,
  Loop,
  Return,
  Super,
  Switch,
  Then,
  This,
  Throw,
  Try,
  When,
  Yield,

  /** Text that is no token. The tokenizer has reported it. */
  Invalid,
  /**
   * Made by the phantom expander, before `(builder, arguments...) target` and an optional `= value`. Its text is `new`
   * if the builder is a constructor, and otherwise empty.
   */
  Declarator,

  // Made by the parser's layout pass.
  Indent,
  Dedent,
  Newline,
  End,
}

/** One shape for all tokens. `start` and `end` are positions in the compilation's `SourceSet`. */
export class Token {
  /** What layout learned about the token's surroundings. */
  flags = 0;
  /** For a bracket, an indent or a dedent, the index of its other half, once layout has run. */
  partner = -1;

  constructor(
    public kind: Kind,
    public text: string,
    public start: number,
    public end: number,
  ) {}
}

export const isTrivia = (kind: Kind): boolean => kind <= Kind.Backslash;

/** A set of kinds as a table, since these are tested for nearly every token. */
export function kindSet(...kinds: Kind[]): Uint8Array {
  const table = new Uint8Array(Kind.End + 1);
  for (const kind of kinds) table[kind] = 1;
  return table;
}

const CALLABLE_KINDS = [
  Kind.Identifier,
  Kind.Property,
  Kind.CloseParen,
  Kind.CloseBracket,
  Kind.Question,
  Kind.At,
  Kind.This,
  Kind.Super,
];

/** Tokens that arguments may follow. */
export const CALLABLE = kindSet(...CALLABLE_KINDS);

/** Tokens that can be the last of an operand. */
export const ENDS_OPERAND = kindSet(
  ...CALLABLE_KINDS,
  Kind.Number,
  Kind.String,
  Kind.StringEnd,
  Kind.Regex,
  Kind.RegexEnd,
  Kind.Constant,
  Kind.CloseBrace,
  Kind.Prototype,
  Kind.Update,
  Kind.Embedded,
);
