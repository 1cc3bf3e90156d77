// `@{macro, arguments...}` on the line above a function declaration.
import { misplacedAnnotation, secondAnnotation } from '../../diagnostics/catalog/syntax.js';
import { Kind } from '../../tokenizer/token.js';
import type { Annotated, Expression } from '../../tree/nodes.js';
import { parseExplicitArguments } from '../arguments.js';
import { parseExpression } from '../expressions.js';
import { Flag } from '../layout/flags.js';
import type { Parser } from '../parser.js';

export function startsAnnotation(parser: Parser): boolean {
  return parser.at(Kind.At) && !(parser.token.flags & Flag.Spaced) && parser.peek().kind === Kind.OpenBrace;
}

export function parseAnnotated(parser: Parser): Annotated {
  const isStatement = parser.index === parser.statementStart;
  const { start } = parser.take();
  const [macro, ...args] = parseExplicitArguments(parser);
  const span = { start, end: parser.end };
  if (!macro || macro.type === 'Spread' || macro.type === 'Expansion') parser.fail(misplacedAnnotation(true), span);
  parser.eat(Kind.Newline);
  if (startsAnnotation(parser)) parser.fail(secondAnnotation());
  if (!isStatement || !startsDeclaration(parser)) parser.fail(misplacedAnnotation(false), span);

  parser.statementStart = parser.index;
  const statement: Expression = parseExpression(parser);
  if (!declaresFunction(statement)) parser.fail(misplacedAnnotation(false), span);
  parser.features.add('Annotated');
  return { type: 'Annotated', start, end: statement.end, macro, args, statement };
}

function startsDeclaration(parser: Parser): boolean {
  let distance = 0;
  while (['export', 'default', 'pub', 'async'].includes(parser.peek(distance).text)) distance++;
  return ['function', 'fn'].includes(parser.peek(distance).text) && parser.peek(distance + 1).kind === Kind.Identifier;
}

function declaresFunction(node: Expression): boolean {
  if (node.type === 'ExportDeclaration') return declaresFunction(node.declaration);
  if (node.type === 'ExportDefault') return declaresFunction(node.value);
  if (node.type === 'Chain')
    return node.links[0].type === 'Call' && node.links[0].args[0]?.type === 'FunctionDeclaration';
  return node.type === 'FunctionDeclaration' || (node.type === 'Assign' && node.value.type === 'Function');
}
