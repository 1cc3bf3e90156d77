// When the parser is stuck, the tokens around it often show a habit from another language, which is worth naming.
// Nothing here runs on a program that parses, so no guess can change what one means.
import * as habit from '../../diagnostics/catalog/habits.js';
import { braceBlock, slashComment } from '../../diagnostics/catalog/syntax.js';
import type { Problem } from '../../diagnostics/define.js';
import { ENDS_OPERAND, Kind, type Token } from '../../tokenizer/token.js';
import { Flag } from '../layout/flags.js';
import { STARTS_ARGUMENT } from '../layout/kinds.js';
import type { Parser } from '../parser.js';
import { isOverBlock } from './beyond-coffeescript.js';
import { findBraceBlock, lastWritten } from './brace-blocks.js';

type Finding = [Problem, Token] | undefined;

/** In order: a comment or a block explains whatever is inside it. */
const FINDERS = [inComment, inFfi, inBraces, inStatement, atWord, atSymbol, inTernary];

/** The problem at the parser's place, if a habit explains it. One that shows at an earlier token is reported there. */
export function explainHabit(parser: Parser): Problem | undefined {
  for (const find of FINDERS) {
    const found = find(parser);
    if (found) return found[1] === parser.token ? found[0] : parser.fail(...found);
  }
  return undefined;
}

/** The index of the token that the parser is stuck at, looking past an indent to what is on its line. */
const stuckAt = (parser: Parser): number => parser.index + (parser.at(Kind.Indent) && !parser.token.text ? 1 : 0);

function inComment(parser: Parser): Finding {
  const { tokens } = parser;
  const stuck = stuckAt(parser);
  // After a value, `//` is an operator, and the words of the comment are what fails.
  const last = lastWritten(tokens, parser.index);
  let index = last;
  while (index > 0 && !(tokens[index - 1].flags & Flag.EndsLine)) index--;
  for (; index <= last; index++) {
    if (tokens[index].text !== '//') continue;
    const isProse = /^\p{L}+ [\p{L},:]/u.test(`${parser.tokenAt(index + 1).text} ${parser.tokenAt(index + 2).text}`);
    if (index === last || isProse) return [slashComment(), tokens[index]];
  }
  return tokens[stuck].text === '//' ? [slashComment(), tokens[stuck]] : undefined;
}

function inFfi({ token }: Parser): Finding {
  return token.text === 'ffi_type' ? [habit.foreignFunction(token.text), token] : undefined;
}

function inBraces(parser: Parser): Finding {
  const brace = findBraceBlock(parser);
  return brace && [braceBlock(), brace];
}

/** Habits that the first word of the statement shows. */
function inStatement(parser: Parser): Finding {
  const { statementStart } = parser;
  const first = parser.tokenAt(statementStart + (/^(?:export|pub)$/.test(parser.tokenAt(statementStart).text) ? 1 : 0));
  const { kind, text } = first;
  if (kind === Kind.Identifier && /^(?:elif|elsif|elseif)$/.test(text)) return [habit.elseIf(text), first];
  if ((text === 'const' || text === 'let') && parser.at(Kind.Comma))
    return [habit.severalDeclarations(text), parser.token];
  return undefined;
}

function atWord(parser: Parser): Finding {
  const { token, previous, tokens, index } = parser;
  const { kind, text, partner } = token;
  const next = parser.peek();
  const isAfterFor =
    previous.kind === Kind.For || (previous.kind === Kind.Await && tokens[index - 2]?.kind === Kind.For);
  if (isAfterFor && (kind === Kind.OpenParen || /^(?:const|let|var)$/.test(text))) {
    const counts = tokens.slice(index, Math.max(partner, index)).some((inner) => inner.text === ';');
    return [counts ? habit.countingLoop() : habit.javaScriptLoop(), token];
  }
  if (kind === Kind.Constant && /^(?:on|off|yes|no)$/.test(text) && /^[,({]?$/.test(previous.text)) {
    return [habit.keywordAsName(text, String(text === 'on' || text === 'yes')), token];
  }
  if (text === 'default' && !previous.text && (next.kind === Kind.Colon || next.kind === Kind.Indent))
    return [habit.foreignWord(text), token];
  // A reserved word with nothing after it is more likely meant as a name.
  if (kind !== Kind.Reserved || !(STARTS_ARGUMENT[next.kind] || next.kind === Kind.Additive)) return undefined;
  if (habit.isForeignWord(text)) return [habit.foreignWord(text), token];
  if (text === 'native') return [habit.foreignFunction(text), token];
  return /^(?:public|private|protected)$/.test(text) ? [habit.visibility(text), token] : undefined;
}

function atSymbol(parser: Parser): Finding {
  const { tokens, previous } = parser;
  const index = stuckAt(parser);
  const token = tokens[index];
  const { kind, text, flags } = token;
  if (previous.kind === Kind.SoakDot && kind === Kind.OpenBracket) return [habit.optionalChain('[index]'), previous];
  if (previous.kind === Kind.SoakDot && kind === Kind.OpenParen) return [habit.optionalChain('(arguments)'), previous];
  const starsMethod = !previous.text && tokens[index + 1]?.kind === Kind.Identifier && isOverBlock(parser, index + 2);
  if (text === '*' && (previous.text === 'function' || starsMethod)) return [habit.generatorStar(), token];
  if (kind === Kind.Embedded && ENDS_OPERAND[previous.kind]) return [habit.templateString(), token];
  if (/^[&*^]$/.test(text) && !(flags & (Flag.Spaced | Flag.EndsLine)) && STARTS_ARGUMENT[tokens[index + 1].kind]) {
    return [habit.pointer(text), token];
  }
  const before = tokens[lastWritten(tokens, index)];
  if (!(before.flags & Flag.EndsLine && ENDS_OPERAND[before.kind])) return undefined;
  return text === '?' ? [habit.ternary(), token] : undefined;
}

/** The parser is stuck at the colon, or has taken what stands before it for a key and is stuck further on. */
function inTernary(parser: Parser): Finding {
  const { tokens, statementStart } = parser;
  const stuck = stuckAt(parser);
  const isSpacedColon = (index: number): boolean =>
    tokens[index].kind === Kind.Colon && (index === stuck || (tokens[index - 1].flags & Flag.Spaced) !== 0);
  let colon = stuck;
  while (colon > statementStart && !isSpacedColon(colon)) colon--;
  const question = tokens
    .slice(statementStart, Math.max(colon - 1, 0))
    .findLast(({ kind, text, flags }) => text === '?' && (kind === Kind.Coalesce || flags & Flag.Spaced));
  return question && [habit.ternary(), question];
}
