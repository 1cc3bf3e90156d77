// `enum Name` over its members. As in TypeScript, the object also maps each number back to its name.
import { enumNeedsValue, repeatedEnumMember } from '../../diagnostics/catalog/opt-ins.js';
import type { Span } from '../../source/source-file.js';
import { Kind } from '../../tokenizer/token.js';
import * as build from '../../tree/builders.js';
import type { Expression, Node } from '../../tree/nodes.js';
import { replaceChildren } from '../../tree/walk.js';
import { parseExpression } from '../expressions.js';
import { parseExportName } from '../imports.js';
import { parseList } from '../lists.js';
import type { Parser } from '../parser.js';
import { parseIdentifier } from '../primaries.js';

export function startsEnum(parser: Parser): boolean {
  return parser.token.text === 'enum' && parser.optIns.has('TYPES') && parser.peek().kind === Kind.Identifier;
}

export function parseEnum(parser: Parser): Expression {
  const { start } = parser.take();
  const name = parseIdentifier(parser);
  if (!parser.at(Kind.Indent) && !parser.at(Kind.OpenBrace)) parser.unexpected("the enum's members");
  const members = new Members(name.name);
  const statements = parseList(parser, () => members.parseNext(parser));
  const span = { start, end: parser.end };
  const own = { ...build.parameter({ ...name }), fallback: build.object([], name) };
  const fill = build.func([own], build.block([...statements, { ...name }], span), true, span);
  return build.assign(name, build.unary('do', fill, span), span);
}

class Members {
  /** For each member so far, whether it is a string. */
  private readonly seen = new Map<string, boolean>();
  private previous: { key: string; number: number | undefined } | undefined;

  constructor(private readonly enumName: string) {}

  /** The statement that adds the next member. */
  parseNext(parser: Parser): Expression {
    const { token } = parser;
    const key = parseExportName(parser);
    if (this.seen.has(key)) parser.fail(repeatedEnumMember(key), token);
    const written = parser.eat(Kind.Assign) || parser.eat(Kind.Colon) ? parseExpression(parser) : null;
    if (!written && this.previous && this.seen.get(this.previous.key)) parser.fail(enumNeedsValue(), token);
    const isString = written !== null && this.isString(written);
    const value = written ? (this.qualify(written) as Expression) : this.nextNumber(token);
    this.seen.set(key, isString);
    this.previous = { key, number: value.type === 'Number' ? Number(value.text) : undefined };

    const forward = build.assign(this.entry(build.string(key, token)), value, token);
    return isString ? forward : build.assign(this.entry(forward), build.string(key, token), token);
  }

  private entry(index: Expression): Expression {
    const { start, end } = index;
    return build.chain(build.identifier(this.enumName, index), { type: 'Index', start, end, index, soak: false });
  }

  private nextNumber(span: Span): Expression {
    const number = (value: number): Expression => ({
      type: 'Number',
      start: span.start,
      end: span.end,
      text: `${value}`,
    });
    if (!this.previous) return number(0);
    const { key, number: known = NaN } = this.previous;
    return Number.isNaN(known)
      ? build.binary('+', this.entry(build.string(key, span)), number(1), span)
      : number(known + 1);
  }

  /** A value may name earlier members without the enum's name. */
  private readonly qualify = this.qualifyNode.bind(this);

  private qualifyNode(node: Node): Node {
    if (node.type === 'Identifier' && this.seen.has(node.name)) return this.entry(build.string(node.name, node));
    if (node.type !== 'Function' && node.type !== 'Shorthand') replaceChildren(node, this.qualify);
    return node;
  }

  private isString(node: Expression): boolean {
    if (node.type === 'Binary') return node.operator === '+' && (this.isString(node.left) || this.isString(node.right));
    if (node.type === 'Identifier') return this.seen.get(node.name) === true;
    if (node.type !== 'Chain') return node.type === 'String' || node.type === 'Template';
    const { head, links } = node;
    const isOwn = head.type === 'Identifier' && head.name === this.enumName && links.length === 1;
    return isOwn && links[0].type === 'Member' && this.seen.get(links[0].name) === true;
  }
}
