import { Kind } from '../tokenizer/token.js';
import type { Block, Expression, Try } from '../tree/nodes.js';
import { parseBlock, parseOptionalBlock } from './blocks.js';
import { parseBinding } from './functions.js';
import type { Parser } from './parser.js';

export function parseTry(parser: Parser): Try {
  const { start } = parser.take();
  const body = parseBlock(parser, 'a block');
  let caught: Expression | null = null;
  let handler: Block | null = null;
  if (parser.eat(Kind.Catch)) {
    caught = parseCaught(parser);
    handler = parseOptionalBlock(parser);
  }
  const finalizer = parser.eat(Kind.Finally) ? parseBlock(parser, 'a block') : null;
  return { type: 'Try', start, end: parser.end, body, caught, handler, finalizer };
}

function parseCaught(parser: Parser): Expression | null {
  if (parser.at(Kind.Identifier) || parser.at(Kind.OpenBrace)) return parseBinding(parser, "the error's name");
  if (!parser.eat(Kind.OpenParen)) return null;
  const caught = parseBinding(parser, "the error's name");
  parser.expect(Kind.CloseParen, "')'");
  return caught;
}
