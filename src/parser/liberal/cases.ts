// `case x:` and `default:`. A `when` does not fall through, so each label gets a copy of what it falls into.
import { secondDefault } from '../../diagnostics/catalog/editions.js';
import { Kind, type Token } from '../../tokenizer/token.js';
import { block } from '../../tree/builders.js';
import type { Block, Expression, Switch, When } from '../../tree/nodes.js';
import { parseOptionalBlock, parseStatements } from '../blocks.js';
import { parseExpression } from '../expressions.js';
import type { Parser } from '../parser.js';

interface Label {
  keyword: Token;
  /** Null for `default`. */
  test: Expression | null;
  statements: Expression[];
}

const isLabel = ({ kind, text }: Token): boolean => kind === Kind.When && text !== 'when';

/** At the start of a `switch`'s block. */
export const startsCases = (parser: Parser): boolean => isLabel(parser.peek());

export function parseCases(parser: Parser, start: number, subject: Expression | null): Switch {
  const { partner } = parser.token;
  const outer = parser.enter();
  const labels: Label[] = [];
  while (isLabel(parser.token)) {
    const keyword = parser.take();
    const test = keyword.text === 'case' ? parseExpression(parser) : null;
    if (!test && labels.some((label) => !label.test)) parser.fail(secondDefault(), keyword);
    const { body } = parseOptionalBlock(parser);
    labels.push({ keyword, test, statements: [...body, ...parseStatements(parser, nextLabel(parser, partner))] });
  }
  parser.leave(outer, Kind.Dedent, "'case' or 'default'");

  const cases: When[] = [];
  let otherwise: Block | null = null;
  let tests: Expression[] = [];
  labels.forEach(({ keyword, test, statements }, index) => {
    if (test) tests.push(test);
    if (test && statements.length === 0 && labels[index + 1]?.test) return;
    const body = block(runFrom(labels, index), { start: keyword.start, end: statements.at(-1)?.end ?? keyword.end });
    body.indented = true;
    if (test) cases.push({ type: 'When', start: keyword.start, end: body.end, tests, body });
    else otherwise = body;
    tests = [];
  });
  return { type: 'Switch', start, end: parser.end, subject, cases, otherwise };
}

function nextLabel({ tokens, index }: Parser, limit: number): number {
  while (index < limit && !isLabel(tokens[index])) index = Math.max(index, tokens[index].partner) + 1;
  return index;
}

/** What runs once a label has matched. */
function runFrom(labels: Label[], first: number): Expression[] {
  const run: Expression[] = [];
  for (let index = first; index < labels.length; index++) {
    for (const statement of labels[index].statements) {
      if (statement.type === 'Jump' && statement.keyword === 'break') return run;
      run.push(index === first ? statement : structuredClone(statement));
      if (statement.type === 'Return' || statement.type === 'Throw') return run;
    }
  }
  return run;
}
