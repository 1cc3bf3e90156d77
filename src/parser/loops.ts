// `for`, `while`, `until` and `loop`, before a block or after a statement.
import { parseRustFor } from './editions/rust-loops.js';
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
  if (parser.reading.edition === 'rust' && parser.at(Kind.For)) return parseRustFor(parser, null);
  const isEndless = parser.at(Kind.Loop);
  const loop = parseHeader(parser, () => parseLoopHeader(parser, parseExpression));
  if (isEndless && !parser.at(Kind.Indent)) {
    const statement = parseExpression(parser, Precedence.PostfixIf);
    loop.body = block([statement], statement);
  } else loop.body = parseBlock(parser, BODY);
  loop.end = parser.end;
  return loop;
}

export function parsePostfixLoop(parser: Parser, statement: Expression): Expression {
  if (parser.reading.edition === 'rust' && parser.at(Kind.For)) return parseRustFor(parser, statement);
  const loop = parseLoopHeader(parser, parseValue);
  loop.start = statement.start;
  loop.body = block([statement], statement);
  return loop;
}

type ParseClause = (parser: Parser) => Expression;

/** A loop with an empty body. After a statement, its clauses end at the next postfix keyword. */
function parseLoopHeader(parser: Parser, parseClause: ParseClause): For | While {
  if (parser.at(Kind.For)) return parseForHeader(parser, parseClause);
  const keyword = parser.take();
  const isEndless = keyword.kind === Kind.Loop;
  const test = isEndless ? constant('true', keyword) : parseExpression(parser, Precedence.PostfixIf);
  const hasGuard = !isEndless && parser.eat(Kind.When);
  // Unlike a `for`'s, this guard takes in a loop that follows it.
  const guard = hasGuard
    ? parser.reading.edition
      ? parseClause(parser)
      : parseExpression(parser, Precedence.PostfixIf)
    : null;
  const negated = keyword.text === 'until';
  return { type: 'While', start: keyword.start, end: parser.end, test, negated, guard, body: block([], keyword) };
}

function parseForHeader(parser: Parser, parseClause: ParseClause): For {
  const keyword = parser.take();
  const modifier = parser.token;
  const own = parser.peek().kind !== Kind.Relation && parser.peek().kind !== Kind.Comma && parser.eatWord('own');
  const isAwait = !own && parser.eat(Kind.Await);
  if (isAwait) parser.features.add('Await');

  const head = parser.at(Kind.OpenBracket) ? parseArray(parser) : parseBinding(parser, "the loop's variable");
  const first = head.type === 'Range' ? null : head;
  const second = first && parser.eat(Kind.Comma) ? parseBinding(parser, "the loop's second variable") : null;
  const kind = first ? parseLoopKind(parser) : 'in';
  const source = first ? parseClause(parser) : head;

  // In another loop's head, a `by` that this one cannot have is that one's.
  const mayStep = kind === 'in' || !(keyword.flags & Flag.AfterLoopOrSwitch);
  let step = mayStep && parser.eat(Kind.By) ? parseClause(parser) : null;
  const guard = parser.eat(Kind.When) ? parseClause(parser) : null;
  step ??= mayStep && parser.eat(Kind.By) ? parseClause(parser) : null;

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

function parseLoopKind(parser: Parser): For['kind'] {
  if (parser.eatWord('from')) return 'from';
  const { kind, text, flags } = parser.token;
  if (kind !== Kind.Relation || text === 'instanceof' || flags & Flag.Negated)
    parser.unexpected("'in', 'of' or 'from'");
  return parser.take().text === 'in' ? 'in' : 'of';
}
