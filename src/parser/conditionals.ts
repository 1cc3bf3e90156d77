// `if`, `unless` and `switch`. Layout has already turned each `then` into a block.
import { parseCases, startsCases } from './liberal/cases.js';
import { Kind } from '../tokenizer/token.js';
import { block } from '../tree/builders.js';
import type { Block, Branch, Expression, If, Switch, When } from '../tree/nodes.js';
import { parseBlock, parseHeader } from './blocks.js';
import { parseExpression } from './expressions.js';
import type { Parser } from './parser.js';
import { Precedence } from './precedence.js';

export const BODY = "'then' or an indented block";

export function parseIf(parser: Parser): If {
  const { start } = parser.token;
  const branches = [parseBranch(parser)];
  let otherwise: Block | null = null;
  while (!otherwise && parser.eat(Kind.Else)) {
    if (parser.at(Kind.If)) branches.push(parseBranch(parser));
    else otherwise = parseBlock(parser, 'a block');
  }
  return { type: 'If', start, end: parser.end, branches, otherwise };
}

function parseBranch(parser: Parser): Branch {
  const { start, text } = parser.take();
  const test = parseHeader(parser, parseExpression);
  const body = parseBlock(parser, BODY);
  return { type: 'Branch', start, end: body.end, test, negated: text === 'unless', body };
}

export function parsePostfixIf(parser: Parser, statement: Expression): If {
  const { start } = statement;
  const negated = parser.take().text === 'unless';
  const test = parseExpression(parser, Precedence.PostfixIf);
  const branch: Branch = { type: 'Branch', start, end: test.end, test, negated, body: block([statement], statement) };
  return { type: 'If', start, end: test.end, branches: [branch], otherwise: null };
}

export function parseSwitch(parser: Parser): Switch {
  const { start } = parser.take();
  const subject = parser.at(Kind.Indent) ? null : parseHeader(parser, parseExpression);
  if (!parser.at(Kind.Indent)) parser.unexpected("an indented 'when'");
  if (parser.reading.isLiberal && startsCases(parser)) return parseCases(parser, start, subject);
  const outer = parser.enter();
  const cases: When[] = [];
  do {
    cases.push(parseWhen(parser));
    parser.eat(Kind.Newline);
  } while (parser.at(Kind.When));
  const otherwise = parser.eat(Kind.Else) ? parseBlock(parser, 'a block') : null;
  parser.leave(outer, Kind.Dedent, otherwise ? "the end of the 'switch'" : "'when' or 'else'");
  return { type: 'Switch', start, end: parser.end, subject, cases, otherwise };
}

function parseWhen(parser: Parser): When {
  const { start } = parser.expect(Kind.When, "'when'");
  const tests: Expression[] = [];
  do tests.push(parseExpression(parser));
  while (parser.eat(Kind.Comma));
  const body = parseBlock(parser, BODY);
  return { type: 'When', start, end: body.end, tests, body };
}
