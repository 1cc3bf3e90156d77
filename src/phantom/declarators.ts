// A declarator's name means something only before `target = value`, or with `*` before a target that ends a statement.
import { isTrivia, Kind, kindSet } from '../tokenizer/token.js';
import type { Declaration, Match } from './declarations.js';
import type { Input } from './input.js';
import type { Output } from './output.js';

/** What the expander replaces: `make`, `make()`, or the `make(` that arguments follow. */
export interface DeclaratorHead {
  length: number;
  hasArguments: boolean;
}

const ENDS_STATEMENT = kindSet(Kind.LineBreak, Kind.LineComment, Kind.BlockComment, Kind.Semicolon, Kind.If, Kind.Else);

export function findDeclaratorHead(
  { declaration, length }: Match,
  input: Input,
  output: Output,
): DeclaratorHead | undefined {
  let head = { length, hasArguments: false };
  let target = input.skipSpace(length);
  if (input.peek(target)?.kind === Kind.OpenParen) {
    const inside = target + 1;
    const end = skipBrackets(input, target, Kind.OpenParen, Kind.CloseParen);
    let first = inside;
    while (isTrivia(input.peek(first)?.kind ?? Kind.End)) first++;
    head = first === end - 1 ? { length: end, hasArguments: false } : { length: inside, hasArguments: true };
    target = input.skipSpace(end);
  } else if (target === length) {
    return undefined;
  }
  const end = skipTarget(input, target);
  return end > target && isDeclared(declaration, input, input.skipSpace(end), output) ? head : undefined;
}

function isDeclared({ valueIsOptional }: Declaration, input: Input, afterTarget: number, output: Output): boolean {
  const next = input.peek(afterTarget);
  if (next?.kind === Kind.Assign || next?.kind === Kind.ConstAssign) return true;
  return !!valueIsOptional && (!next || ENDS_STATEMENT[next.kind] === 1) && output.atStatementStart;
}

/** Passes `x`, `@x`, `a.b`, `A::b` or `a[i]`. Stays at `start` if none is there. */
function skipTarget(input: Input, start: number): number {
  const kindAt = (distance: number): Kind | undefined => input.peek(distance)?.kind;
  const first = kindAt(start);
  if (first !== Kind.Identifier && first !== Kind.At && first !== Kind.This) return start;
  let end = first === Kind.At && kindAt(start + 1) === Kind.Property ? start + 2 : start + 1;
  for (;;) {
    const kind = kindAt(end);
    if ((kind === Kind.Dot || kind === Kind.Prototype) && kindAt(end + 1) === Kind.Property) end += 2;
    else if (kind === Kind.OpenBracket) end = skipBrackets(input, end, Kind.OpenBracket, Kind.CloseBracket);
    else return first === Kind.Identifier || end > start + 1 ? end : start;
  }
}

function skipBrackets(input: Input, start: number, open: Kind, close: Kind): number {
  let end = start;
  let depth = 0;
  for (let token; (token = input.peek(end++));) {
    if (token.kind === open) depth++;
    else if (token.kind === close && --depth === 0) break;
  }
  return end;
}

/** A builder that is more than a path gets parentheses, or it could take the arguments that follow for its own. */
export const asCallee = (builder: string): string =>
  /^[@\p{ID_Continue}$.:]+$/u.test(builder) ? builder : `(${builder})`;
