// `@@name` and `@@name(arguments)`, above or before a class or a member.
import { misplacedDecorator, missingDirective } from '../../diagnostics/catalog/opt-ins.js';
import { Kind } from '../../tokenizer/token.js';
import { call, chain, identifier } from '../../tree/builders.js';
import type { ClassLiteral, Expression, Property } from '../../tree/nodes.js';
import { parseExplicitArguments, parseImplicitArguments } from '../arguments.js';
import { parseMember } from '../chains.js';
import { parseValue } from '../expressions.js';
import { startsImplicitArguments, startsKey } from '../implicit.js';
import { Flag } from '../layout/flags.js';
import type { Parser } from '../parser.js';
import { parsePrimary } from '../primaries.js';
import { startsAccessor } from './accessors.js';
import { isOverBlock } from './beyond-coffeescript.js';
import { parseClassStatement } from './methods.js';

export function startsDecorator(parser: Parser): boolean {
  return parser.at(Kind.At) && parser.peek().kind === Kind.At && !(parser.token.flags & Flag.Spaced);
}

/** A statement of a class's body, with its decorators. */
export function parseDecoratedMember(parser: Parser): Expression {
  return startsDecorator(parser) ? parseDecorated(parser, true) : parseClassStatement(parser);
}

export function parseDecorated(parser: Parser, inClass: boolean): Expression {
  const { start } = parser.token;
  const isStatement = parser.index === parser.statementStart;
  const decorators: Expression[] = [];
  while (startsDecorator(parser)) {
    decorators.push(parseDecorator(parser, inClass));
    parser.eat(Kind.Newline);
  }
  const span = { start, end: decorators[0].end };
  if (!parser.optIns.has('DECORATORS')) parser.reporter.report(missingDirective('a decorator', 'DECORATORS'), span);
  if (parser.at(Kind.Dedent) || parser.at(Kind.End)) parser.fail(misplacedDecorator(false), span);

  if (isStatement) parser.statementStart = parser.index;
  const statement = inClass ? asMembers(parseClassStatement(parser)) : parseValue(parser);
  const decorated = (inClass ? firstMember(statement) : undefined) ?? classIn(statement);
  if (!decorated) return parser.fail(misplacedDecorator(false), span);
  if (decorated.type === 'Property' && isConstructor(decorated)) parser.fail(misplacedDecorator(true), span);
  decorated.decorators = [...decorators, ...(decorated.decorators ?? [])];
  return statement;
}

function parseDecorator(parser: Parser, inClass: boolean): Expression {
  parser.moveTo(parser.index + 2);
  let decorator: Expression;
  if (parser.at(Kind.OpenParen)) decorator = parsePrimary(parser);
  else {
    const name = parser.expect(Kind.Property, "a decorator's name");
    parser.names.add(name.text);
    decorator = identifier(name.text, name);
  }
  for (;;) {
    const { start } = parser.token;
    if (parser.eat(Kind.Dot)) decorator = chain(decorator, parseMember(parser, false));
    else if (parser.at(Kind.OpenParen) && !(parser.previous.flags & Flag.Spaced)) {
      decorator = call(decorator, parseExplicitArguments(parser), { start, end: parser.end });
    } else if (startsImplicitArguments(parser, parser.index) && !startsDecorated(parser, inClass)) {
      return call(decorator, parseImplicitArguments(parser), { start, end: parser.end });
    } else return decorator;
  }
}

/** Whether what follows a decorator on its line is what it decorates, and not its arguments. */
function startsDecorated(parser: Parser, inClass: boolean): boolean {
  if (startsDecorator(parser) || parser.at(Kind.Class) || parser.atWord('pub')) return true;
  if (!inClass) return false;
  const { index } = parser;
  return (
    isOverBlock(parser, startsAccessor(parser, index) ? index + 2 : index + 1) ||
    parser.peek().kind === Kind.Assign ||
    startsKey(parser, index) ||
    ['@', 'static', 'async'].includes(parser.token.text)
  );
}

/** Under a decorator, `@name = value` is the member `@name: value`, and `name = value` is a field. */
function asMembers(statement: Expression): Expression {
  if (statement.type !== 'Assign' || statement.operator !== '=') return statement;
  const { start, end, target, value } = statement;
  const isStatic = target.type === 'Chain' && target.head.type === 'This' && target.links.length === 1;
  const name = isStatic ? target.links[0] : target;
  if (name.type !== 'Member' && (name.type !== 'Identifier' || value.type === 'Class')) return statement;
  const key = { type: 'PropertyName', start: name.start, end: name.end, name: name.name } as const;
  const member: Property = { type: 'Property', start, end, key, static: isStatic, value, field: !isStatic };
  return { type: 'Object', start, end, properties: [member], implicit: true };
}

function firstMember(statement: Expression): Property | undefined {
  const first = statement.type === 'Object' && statement.implicit ? statement.properties[0] : undefined;
  return first?.type === 'Property' ? first : undefined;
}

export function isConstructor({ key, static: isStatic }: Property): boolean {
  return !isStatic && (key.type === 'PropertyName' ? key.name : key.type === 'String' && key.text) === 'constructor';
}

function classIn(node: Expression | undefined): ClassLiteral | undefined {
  switch (node?.type) {
    case 'Class':
      return node;
    case 'ExportDeclaration':
      return classIn(node.declaration);
    case 'ExportDefault':
    case 'Assign':
      return classIn(node.value);
    case 'Chain': {
      const [link] = node.links;
      const isPub = node.head.type === 'Identifier' && node.head.name === 'pub';
      return isPub && link.type === 'Call' ? classIn(link.args[0]) : undefined;
    }
    default:
      return undefined;
  }
}
