// `using TYPES`. Types are taken out of the tokens before layout, so that their lines, angle brackets and arrows never
// reach it, and the parser reads the same language with the directive as without.
import type { Edition } from '../../../source/edition.js';
import { locatingOverflow } from '../../../diagnostics/overflow.js';
import type { Reporter } from '../../../diagnostics/reporter.js';
import type { Span } from '../../../source/source-file.js';
import { Kind, kindSet, type Token } from '../../../tokenizer/token.js';
import type { ErasedTypes } from '../../../tree/nodes.js';
import { eraseClass } from './classes.js';
import { Code } from './code.js';
import { judgeType } from './evidence.js';
import { NONE, skipAnnotation, skipType, skipTypeArguments } from './grammar.js';
import { Keeper, type Suffix } from './keeper.js';
import { eraseModuleStatement, eraseTypeSpecifiers, type Specifier } from './modules.js';
import { eraseBindingType, eraseKeywordFunction, eraseSignature, readSignature } from './signatures.js';
import { eraseEmptyNamespaces, eraseTypeStatement, markEnumMembers } from './statements.js';

export function eraseTypes(
  tokens: Token[],
  reporter: Reporter,
  classes?: Edition,
  keeps = false,
): { tokens: Token[]; types: ErasedTypes; keeper?: Keeper } {
  const code = erased(tokens, classes, keeps);
  const { keeper } = code;
  for (const { problem, span } of code.problems) reporter.report(problem, span);
  const types = { ambient: code.ambientNames, exported: code.exportedTypes, specifiers: keeper?.specifiers };
  return { tokens: code.toTokens(), types, keeper };
}

/** What `eraseTypes` would take for TypeScript. */
export const findTypeSyntax = (tokens: Token[]): Span[] => erased(tokens).sightings;

function erased(tokens: Token[], classes?: Edition, keeps = false): Code {
  const code = new Code(tokens, classes);
  if (keeps) code.keeper = new Keeper(code);
  locatingOverflow(
    () => eraseAll(code),
    () => code.at(code.lastType),
  );
  return code;
}

function eraseAll(code: Code): void {
  const { pieces } = code;
  const specifiers: Specifier[] = [];
  /** For a piece after which `as` renames, the index at which that ends. */
  const renames = new Map<number, number>();

  // Statements come first, since a class may use a type that is declared below it.
  pieces.forEach((piece, index) => {
    if (piece.erased || piece.kind === Kind.Property || !(piece.startsLine || code.is(index - 1, ';'))) return;
    const end = code.is(index, 'import', 'export') ? eraseModuleStatement(code, index, specifiers) : undefined;
    if (end === undefined) eraseTypeStatement(code, index);
    else renames.set(index, end);
  });

  let extractEnd = 0;
  for (let index = 0; index < pieces.length; index = renames.get(index) ?? index + 1) {
    const { kind, erased: isErased } = pieces[index];
    if (isErased) continue;
    if (kind === Kind.Pipe || kind === Kind.Identifier) {
      if (index >= extractEnd && code.is(index, 'extract')) extractEnd = endOfExtract(code, index);
      if (code.is(index, 'as') && (index < extractEnd || code.is(index - 1, 'JSX'))) continue;
    }
    eraseAt(code, index);
  }
  eraseParenthesesOfCasts(code);
  if (!code.keeper) eraseEmptyNamespaces(code);
  eraseTypeSpecifiers(code, specifiers);
}

function endOfExtract(code: Code, operator: number): number {
  const end = code.endOfLine(operator);
  return code.is(end - 1, 'extract', '?', '', ']', ',') ? code.endOfStatement(operator) : end;
}

function eraseAt(code: Code, index: number): void {
  const { kind, text } = code.at(index);
  if (kind === Kind.Property || !code.is(index, text)) return;
  switch (text) {
    case 'class':
      if (code.is(index - 1, 'abstract')) code.erasePrefix(index - 1, index);
      if (code.keeper) code.keeper.heading(index).isAbstract = code.is(index - 1, 'abstract');
      return eraseClass(code, index);
    case 'function':
    case 'fn':
      return eraseKeywordFunction(code, index);
    case 'enum':
      return code.isName(index + 1) ? markEnumMembers(code, index) : undefined;
    case 'let':
    case 'const':
    case 'for':
    case 'catch':
      return eraseVariableType(code, index);
    case 'as':
    case 'satisfies':
      return eraseAssertion(code, index);
    case '!':
      return eraseNonNull(code, index);
    case ':':
      return eraseAssignedType(code, index);
    case '<':
      return code.followsOperand(index) && !code.at(index).spaced
        ? eraseTypeArguments(code, index)
        : eraseArrow(code, index);
    case '(':
      // In `route(path: '/') -> ...`, the parentheses hold a call's arguments.
      return code.followsOperand(index) && !code.at(index).spaced ? undefined : eraseArrow(code, index);
  }
}

function eraseArrow(code: Code, start: number): void {
  const signature = readSignature(code, start);
  if (signature && code.at(signature.end).kind === Kind.Arrow) eraseSignature(code, signature);
}

function eraseVariableType(code: Code, keyword: number): void {
  const binding = code.is(keyword, 'catch') && code.is(keyword + 1, '(') ? keyword + 2 : keyword + 1;
  if (!code.at(binding).startsLine && (code.isName(binding) || code.is(binding, '{', '[')))
    eraseBindingType(code, binding);
}

/** `x: T := v`, and `x: T = v` where T looks like a type. */
function eraseAssignedType(code: Code, colon: number): void {
  const end = code.at(colon + 1).startsLine && !code.is(colon + 1, '|') ? NONE : skipAnnotation(code, colon);
  if (end === NONE || !code.follows(end, ':=', '=')) return;
  const name = colon - 1;
  if (code.is(end, '=')) {
    const isStatement = code.at(name).startsLine || code.is(name - 1, 'export', 'pub', '@');
    if (!isStatement || code.at(name).within === Kind.OpenBrace || code.at(end).kind === Kind.Colon) return;
    // `Name: Name = value` is how an object of exports is often written.
    if (judgeType(code, colon + 1, end) === 'unlikely' || code.is(colon + 1, code.at(name).text)) return;
  }
  if (code.isName(name) && !code.is(name - 1, '@')) code.at(name).kind = Kind.Identifier;
  if (code.keeper) code.keeper.annotation(name).type = code.keeper.text(colon + 1, end);
  code.eraseSuffix(colon, end);
}

function eraseAssertion(code: Code, keyword: number): void {
  const next = code.at(keyword + 1);
  if (!code.followsOperand(keyword) || !next.spaced || next.startsLine) return;
  const end = skipType(code, keyword + 1);
  if (end !== NONE) eraseAfterOperand(code, 'cast', keyword, end);
}

function eraseAfterOperand(code: Code, kind: Suffix['kind'], from: number, to: number): void {
  code.keeper?.suffix(kind, from, to);
  code.eraseSuffix(from, to);
}

/** `(a as T) = v` assigns to `a`. Inner parentheses go first. */
function eraseParenthesesOfCasts(code: Code): void {
  for (let open = code.pieces.length - 1; open >= 0; open--) {
    const { kind, closer, erased, spaced } = code.at(open);
    if (kind !== Kind.OpenParen || erased || closer === open || !code.at(closer - 1).erased) continue;
    const isTarget =
      ASSIGNS[code.at(closer + 1).kind] ||
      code.at(closer + 1).erased ||
      code.is(open - 1, '++', '--') ||
      code.is(closer + 1, ',', ']', '}', '...', 'in', 'of', 'from');
    if (
      !isTarget ||
      (code.followsOperand(open) && !spaced && !code.is(open - 1, '++', '--')) ||
      !isReference(code, open + 1, closer)
    )
      continue;
    code.erasePrefix(open, open + 1);
    code.eraseSuffix(closer, closer + 1);
  }
}

const ASSIGNS = kindSet(Kind.Assign, Kind.CompoundAssign, Kind.Update);

/** Whether what is left of some pieces is a name with any members and indexes, and was cast. */
function isReference(code: Code, from: number, to: number): boolean {
  let index = from;
  while (code.at(index).erased) index++;
  if (!code.isName(index) && !code.is(index, '@', 'this')) return false;
  let first = index;
  while (first < to && (!code.at(first).erased || code.is(first, ')')))
    first = code.at(first).erased ? first + 1 : code.after(first);
  // Anything else, such as the colon of a parameter's type, is no cast.
  if (!code.is(first, 'as', 'satisfies', '!')) return false;
  for (index++; index < to; index = code.at(index).erased ? index + 1 : code.after(index)) {
    const { kind, erased } = code.at(index);
    if (!erased && kind !== Kind.Property && !code.touches(index, '.', '[', '(')) return false;
  }
  return true;
}

/** `a!in b` and `a?!b` are CoffeeScript. */
function eraseNonNull(code: Code, index: number): void {
  if (!code.followsOperand(index) || code.at(index).spaced || code.is(index - 1, '?')) return;
  if (!code.touches(index + 1, 'in', 'of', 'instanceof')) eraseAfterOperand(code, 'nonNull', index, index + 1);
}

/** `f<T>(x)` and `f<T> x` are calls, while `f(a<b, c>d)` and `a<b > c` compare. */
function eraseTypeArguments(code: Code, open: number): void {
  const end = skipTypeArguments(code, open);
  if (end === NONE || (code.at(end - 1).spaced && !code.at(end - 1).startsLine)) return;
  const { spaced, startsLine, kind } = code.at(end);
  const isTagged = kind === Kind.String || kind === Kind.StringStart;
  if (spaced || startsLine || isTagged || code.is(end, '(', ')', ']', '}', ',', ';', '.', '?.', '?'))
    eraseAfterOperand(code, 'arguments', open, end);
}
