// `enum Name` over its members. As in TypeScript, the object also maps each number back to its name.
import { enumNeedsValue, repeatedEnumMember } from '../../diagnostics/catalog/opt-ins.js';
import type { Span } from '../../source/source-file.js';
import { Kind } from '../../tokenizer/token.js';
import * as build from '../../tree/builders.js';
import type { Expression } from '../../tree/nodes.js';
import { walkPattern } from '../../tree/patterns.js';
import { walk } from '../../tree/queries.js';
import { substitute } from '../../tree/substitute.js';
import { parseExpression } from '../expressions.js';
import { parseExportName } from '../imports.js';
import { parseList } from '../lists.js';
import type { Parser } from '../parser.js';
import { parseContainer, type Container } from './containers.js';
import { parseKeptContainer } from './types/containers.js';

export function startsEnum(parser: Parser): boolean {
  return parser.token.text === 'enum' && parser.optIns.has('TYPES') && parser.peek().kind === Kind.Identifier;
}

export function parseEnum(parser: Parser): Expression {
  if (parser.reading.keepsTypes) return parseKeptContainer(parser);
  return parseContainer(parser, ({ members: known }, holder) => {
    if (!parser.at(Kind.Indent) && !parser.at(Kind.OpenBrace)) parser.unexpected("the enum's members");
    const members = new Members(holder.name, known);
    return { holder, statements: parseList(parser, () => members.parseNext(parser)) };
  });
}

class Members {
  private previous: { key: string; number: number | undefined } | undefined;

  constructor(
    private readonly enumName: string,
    private readonly known: Container['members'],
  ) {}

  /** The statement that adds the next member. */
  parseNext(parser: Parser): Expression {
    const { token } = parser;
    const key = parseExportName(parser);
    if (this.known.has(key)) parser.fail(repeatedEnumMember(key), token);
    const written = parser.eat(Kind.Assign) || parser.eat(Kind.Colon) ? parseExpression(parser) : null;
    if (!written && this.previous && this.known.get(this.previous.key)) parser.fail(enumNeedsValue(), token);
    const isString = written !== null && this.isString(written);
    const value = written ? this.qualify(written) : this.nextNumber(token);
    this.known.set(key, isString);
    this.previous = { key, number: value.type === 'Number' ? Number(value.text) : undefined };

    const name = (): Expression => build.string(key, token);
    const forward = build.assign(this.entry(name()), value, token);
    if (isString) return forward;
    if (!written || isNumeric(value)) return build.assign(this.entry(forward), name(), token);
    // Only the running program knows whether a constant is a string, which gets no reverse entry.
    const type = build.unary('typeof', build.parens([forward], token), token);
    const reverse = build.parens([build.assign(this.entry(this.entry(name())), name(), token)], token);
    return build.binary('||', build.binary('==', type, build.string('string', token), token), reverse, token);
  }

  private entry(index: Expression): Expression {
    const { start, end } = index;
    return build.chain(build.identifier(this.enumName, index), { type: 'Index', start, end, index, soak: false });
  }

  private nextNumber(span: Span): Expression {
    if (!this.previous) return build.number(0, span);
    const { key, number: known = NaN } = this.previous;
    return Number.isNaN(known)
      ? build.binary('+', this.entry(build.string(key, span)), build.number(1, span), span)
      : build.number(known + 1, span);
  }

  /** A value may name earlier members without the enum's name. One that it assigns to is a variable of its own. */
  private qualify(value: Expression): Expression {
    const names = new Set<string>();
    walk(value, (node) => void (node.type === 'Identifier' && this.known.has(node.name) && names.add(node.name)));
    walk(value, (node) => void (node.type === 'Assign' && walkPattern(node.target, ({ name }) => names.delete(name))));
    return substitute(value, names, (name) => this.entry(build.string(name.name, name))) as Expression;
  }

  private isString(node: Expression): boolean {
    if (node.type === 'Binary') return node.operator === '+' && (this.isString(node.left) || this.isString(node.right));
    if (node.type === 'Identifier') return this.known.get(node.name) === true;
    if (node.type !== 'Chain') return node.type === 'String' || node.type === 'Template';
    const { head, links } = node;
    const isOwn = head.type === 'Identifier' && head.name === this.enumName && links.length === 1;
    return isOwn && links[0].type === 'Member' && this.known.get(links[0].name) === true;
  }
}

const ARITHMETIC = ['-', '*', '/', '%', '**', '//', '%%', '<<', '>>', '>>>', '&', '|', '^'];

function isNumeric(node: Expression): boolean {
  if (node.type === 'Unary') return ['-', '+', '~'].includes(node.operator);
  return node.type === 'Number' || (node.type === 'Binary' && ARITHMETIC.includes(node.operator));
}
