// Blocks and the statements in them. This is where the parser recovers from an error.
import { coreOf } from '../tree/queries.js';
import { endBlockHere, endsAtComma } from './liberal/commas.js';
import { Flag } from './layout/flags.js';
import { Kind } from '../tokenizer/token.js';
import type { Block, Expression } from '../tree/nodes.js';
import { parseExpression } from './expressions.js';
import { Abandon, type Parser } from './parser.js';

type ParseStatement = (parser: Parser) => Expression;

/** Parses statements up to the token at `endIndex`, which closes them. */
export function parseStatements(
  parser: Parser,
  endIndex: number,
  parseOne: ParseStatement = parseExpression,
  isInImplicitList = false,
): Expression[] {
  const statements: Expression[] = [];
  const { depth, statementStart, block, isTopLevel } = parser;
  for (;;) {
    while (parser.at(Kind.Newline)) parser.take();
    if (parser.index >= endIndex) break;
    const start = (parser.statementStart = parser.index);
    parser.block = statements;
    parser.isTopLevel = depth === 0;
    try {
      const statement = parseOne(parser);
      if (parser.reading.isLiberal && parser.at(Kind.Comma) && endsAtComma(parser, endIndex, isInImplicitList))
        endIndex = endBlockHere(parser, endIndex);
      else if (parser.reading.isLiberal && parser.at(Kind.Comma) && coreOf(statement).type !== 'Declaration')
        parser.take();
      else if (!parser.at(Kind.Newline) && parser.index < endIndex && !(parser.previous.flags & Flag.Brace))
        parser.unexpected('the end of the statement');
      if (statement.type === 'Block') statements.push(...statement.body);
      else statements.push(statement);
    } catch (error) {
      if (!(error instanceof Abandon)) throw error;
      parser.implicit = null;
      parser.depth = depth;
      skipStatement(parser, start, error.index, endIndex);
    }
  }
  parser.statementStart = statementStart;
  parser.block = block;
  parser.isTopLevel = isTopLevel;
  return statements;
}

function skipStatement(parser: Parser, start: number, failedAt: number, endIndex: number): void {
  const { tokens } = parser;
  let index = start;
  while (index < endIndex && !(index >= failedAt && tokens[index].kind === Kind.Newline && !tokens[index].text)) {
    index = Math.max(index, tokens[index].partner) + 1;
  }
  parser.moveTo(index);
}

/** An indented or inline block. `what` says what was expected if there is none. */
export function parseBlock(parser: Parser, what: string, parseOne?: ParseStatement): Block {
  if (!parser.at(Kind.Indent)) parser.unexpected(what);
  return parseEnclosed(parser, parseOne);
}

export function parseOptionalBlock(parser: Parser, parseOne?: ParseStatement): Block {
  if (parser.at(Kind.Indent)) return parseEnclosed(parser, parseOne);
  return { type: 'Block', start: parser.end, end: parser.end, body: [] };
}

/** The statements between an opening token and its partner. They may be indented as a whole. */
export function parseEnclosed(parser: Parser, parseOne?: ParseStatement): Block {
  const { start, partner } = parser.token;
  const isIndented = parser.at(Kind.Indent) && !(parser.token.flags & Flag.Inline);
  const outer = parser.enter();
  const body =
    parser.at(Kind.Indent) && parser.token.partner === partner - 1
      ? parseEnclosed(parser, parseOne).body
      : parseStatements(parser, partner, parseOne, outer !== null);
  parser.leave(outer, parser.token.kind, '');
  const block: Block = { type: 'Block', start, end: parser.end, body };
  if (isIndented && parser.reading.edition === 'rust') block.indented = true;
  return block;
}

/** One thing, which may stand on an indented line of its own. */
export function parseMaybeIndented<Result>(parser: Parser, parseIt: (parser: Parser) => Result): Result {
  if (!parser.at(Kind.Indent)) return parseIt(parser);
  const outer = parser.enter();
  const result = parseIt(parser);
  parser.leave(outer, Kind.Dedent, 'the end of the indented value');
  return result;
}

/** The head of a statement, such as an `if`'s condition. Implicit calls around the statement do not end inside it. */
export function parseHeader<Result>(parser: Parser, parseIt: (parser: Parser) => Result): Result {
  const { implicit } = parser;
  parser.implicit = null;
  const result = parseIt(parser);
  parser.implicit = implicit;
  return result;
}
