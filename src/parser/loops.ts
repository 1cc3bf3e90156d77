// `for`, `while`, `until` and `loop`, before a block or after a statement.
import { badLoop } from '../diagnostics/catalog/syntax.js';
import { Kind } from '../tokenizer/token.js';
import { block, constant } from '../tree/builders.js';
import type { Expression, For, While } from '../tree/nodes.js';
import { parseArray } from './arrays.js';
import { parseBlock, parseHeader } from './blocks.js';
import { BODY } from './conditionals.js';
import { parseExpression, parseValue } from './expressions.js';
import { parseBinding } from './functions.js';
import { Flag } from './layout/flags.js';
import type { Parser } from './parser.js';
import { Precedence } from './precedence.js';

export function parseLoop(parser: Parser): Expression {
  const isEndless = parser.at(Kind.Loop);
  const loop = parseHeader(parser, parseLoopHeader);
  if (isEndless && !parser.at(Kind.Indent)) {
    const statement = parseExpression(parser, Precedence.PostfixIf);
    loop.body = block([statement], statement);
  } else loop.body = parseBlock(parser, BODY);
  loop.end = parser.end;
  return loop;
}

export function parsePostfixLoop(parser: Parser, statement: Expression): Expression {
  const loop = parseLoopHeader(parser);
  loop.start = statement.start;
  loop.body = block([statement], statement);
  return loop;
}

/** A loop with an empty body. */
function parseLoopHeader(parser: Parser): For | While {
  if (parser.at(Kind.For)) return parseForHeader(parser);
  const keyword = parser.take();
  const isEndless = keyword.kind === Kind.Loop;
  const test = isEndless ? constant('true', keyword) : parseExpression(parser, Precedence.PostfixIf);
  const guard = !isEndless && parser.eat(Kind.When) ? parseValue(parser) : null;
  const negated = keyword.text === 'until';
  return { type: 'While', start: keyword.start, end: parser.end, test, negated, guard, body: block([], keyword) };
}

function parseForHeader(parser: Parser): For {
  const keyword = parser.take();
  const modifier = parser.token;
  const own = !startsSource(parser, parser.index + 1) && parser.eatWord('own');
  const isAwait = !own && parser.eat(Kind.Await);
  if (isAwait) parser.features.add('Await');

  let first: Expression | null = null;
  let second: Expression | null = null;
  let kind: For['kind'] = 'in';
  let source: Expression;
  if (parser.at(Kind.OpenBracket) && !startsSource(parser, parser.token.partner + 1)) {
    source = parseArray(parser);
    if (source.type !== 'Range') parser.unexpected("'in', 'of' or 'from'");
  } else {
    first = parseBinding(parser, "the loop's variable");
    second = parser.eat(Kind.Comma) ? parseBinding(parser, "the loop's second variable") : null;
    kind = parseLoopKind(parser);
    source = parseValue(parser);
  }

  let step = parser.eat(Kind.By) ? parseValue(parser) : null;
  const guard = parser.eat(Kind.When) ? parseValue(parser) : null;
  step ??= parser.eat(Kind.By) ? parseValue(parser) : null;

  if (own && kind !== 'of') parser.fail(badLoop("'own' goes with 'of' only"), modifier);
  if (isAwait && kind !== 'from') parser.fail(badLoop("'await' goes with 'from' only"), modifier);
  if (step && kind !== 'in') parser.fail(badLoop("'by' goes with 'in' only"), step);
  const body = block([], keyword);
  return {
    type: 'For',
    start: keyword.start,
    end: parser.end,
    kind,
    own,
    await: isAwait,
    first,
    second,
    source,
    step,
    guard,
    body,
  };
}

/** Whether the token at `index` shows that what came before it was a variable. */
function startsSource(parser: Parser, index: number): boolean {
  const { kind, text } = parser.tokenAt(index);
  const isFrom = kind === Kind.Identifier && text === 'from' && parser.tokenAt(index - 1).kind === Kind.CloseBracket;
  return kind === Kind.Relation || kind === Kind.Comma || isFrom;
}

function parseLoopKind(parser: Parser): For['kind'] {
  if (parser.eatWord('from')) return 'from';
  const { kind, text, flags } = parser.token;
  if (kind !== Kind.Relation || text === 'instanceof' || flags & Flag.Negated)
    parser.unexpected("'in', 'of' or 'from'");
  return parser.take().text === 'in' ? 'in' : 'of';
}
