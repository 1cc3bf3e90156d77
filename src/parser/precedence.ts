import { Kind } from '../tokenizer/token.js';

/** How tightly operators bind, loosest first. */
export const enum Precedence {
  None,
  PostfixIf,
  /** Postfix `for` and `while`. The value of an assignment or a `return` takes in all that is tighter. */
  PostfixLoop,
  Pipe,
  Coalesce,
  Or,
  And,
  BitOr,
  BitXor,
  BitAnd,
  Compare,
  Relation,
  Shift,
  Additive,
  Multiplicative,
  /** Prefix `!`, `~`, `+` and `-`. */
  Sign,
  Power,
  /** `not`, `new`, `typeof`, `delete`, `do` and `await`. */
  Word,
  Existence,
}

/** The precedence of each token that can follow an operand. */
export const PRECEDENCE_OF = new Uint8Array(Kind.End + 1);
PRECEDENCE_OF[Kind.If] = Precedence.PostfixIf;
PRECEDENCE_OF[Kind.For] = PRECEDENCE_OF[Kind.While] = Precedence.PostfixLoop;
PRECEDENCE_OF[Kind.Pipe] = Precedence.Pipe;
PRECEDENCE_OF[Kind.Coalesce] = Precedence.Coalesce;
PRECEDENCE_OF[Kind.Or] = Precedence.Or;
PRECEDENCE_OF[Kind.And] = Precedence.And;
PRECEDENCE_OF[Kind.BitOr] = Precedence.BitOr;
PRECEDENCE_OF[Kind.BitXor] = Precedence.BitXor;
PRECEDENCE_OF[Kind.BitAnd] = Precedence.BitAnd;
PRECEDENCE_OF[Kind.Compare] = Precedence.Compare;
PRECEDENCE_OF[Kind.Relation] = Precedence.Relation;
PRECEDENCE_OF[Kind.Shift] = Precedence.Shift;
PRECEDENCE_OF[Kind.Additive] = Precedence.Additive;
PRECEDENCE_OF[Kind.Multiplicative] = Precedence.Multiplicative;
PRECEDENCE_OF[Kind.Power] = Precedence.Power;
PRECEDENCE_OF[Kind.Question] = Precedence.Existence;

const SYMBOLS = new Map([
  ['is', '=='],
  ['===', '=='],
  ['isnt', '!='],
  ['!==', '!='],
  ['and', '&&'],
  ['or', '||'],
  ['not', '!'],
  ['??', '?'],
  ['and=', '&&='],
  ['or=', '||='],
  ['??=', '?='],
]);

/** The one spelling that the tree has for an operator. */
export const symbolFor = (text: string): string => SYMBOLS.get(text) ?? text;
