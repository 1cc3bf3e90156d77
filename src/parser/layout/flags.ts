/** What layout records in `Token.flags`. */
export const enum Flag {
  /** White space follows. */
  Spaced = 1 << 0,
  /** A block comment follows on the same line, and CoffeeScript counts the spaces around it as part of it. */
  CommentFollows = 1 << 1,
  /** The last token on its line. */
  EndsLine = 1 << 2,
  /** The last token before a continuation line that is indented further than its statement. */
  BeforeContinuation = 1 << 3,
  /** On a `Newline`: it returns from such a line. */
  EndsContinuation = 1 << 4,
  /** On a relation: `not` came before it. */
  Negated = 1 << 5,
  /** On an `if`: a block belongs to it, so it is not postfix. */
  HasBlock = 1 << 6,
  /** On a `[`: it indexes what comes before it. */
  Indexes = 1 << 7,

  // What came earlier on the token's line, in the same bracket or block.
  AfterIf = 1 << 8,
  AfterWhen = 1 << 9,
  /** `for`, `while` or `switch`. */
  AfterLoopOrSwitch = 1 << 10,
  /** `class`, `extends` or `catch`. */
  AfterClassOrCatch = 1 << 11,
  AfterDots = 1 << 12,
  AfterArrayStart = 1 << 13,
  AfterIndexStart = 1 << 14,
  AfterObjectStart = 1 << 15,

  /** On an `Indent`: its block is the rest of a line. */
  Inline = 1 << 16,
  /** On an `Indent` and its `Dedent`: they were braces. */
  Brace = 1 << 17,

  /** An indent after this token is the body of a statement. */
  InHeader = AfterIf | AfterWhen | AfterLoopOrSwitch | AfterClassOrCatch,
}
