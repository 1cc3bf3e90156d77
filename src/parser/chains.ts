// A primary and the members, indexes and calls after it. White space decides much here: `f(a)` and `f (a)`, `a[0]` and
// `a [0]`, `a - b` and `a -b` all differ.
import { passesDotFunction } from './liberal/dot-functions.js';
import { CALLABLE, Kind } from '../tokenizer/token.js';
import { call, identifier } from '../tree/builders.js';
import type { Call, Expression, Link, Member } from '../tree/nodes.js';
import { parseExplicitArguments, parseImplicitArguments } from './arguments.js';
import { parseMaybeIndented } from './blocks.js';
import { parseExpression } from './expressions.js';
import { startsFunction } from './functions.js';
import { endsImplicit, startsImplicitArguments, startsIndentedArguments } from './implicit.js';
import { Flag } from './layout/flags.js';
import { CLOSES } from './layout/kinds.js';
import type { Parser } from './parser.js';
import { parsePrimary } from './primaries.js';
import { parseString } from './strings.js';

export function parseChain(parser: Parser): Expression {
  const head = parsePrimary(parser);
  const chain = parseLinks(parser, head);
  return head.type === 'Super' ? withSuperCall(parser, head, chain) : chain;
}

/** A bare `super` passes on the arguments. In CoffeeScript 1 it is bare before a dot too. */
function withSuperCall(parser: Parser, head: Expression, chain: Expression): Expression {
  const { start, end } = head;
  const bare = call(head, [{ type: 'Spread', start, end, value: identifier('arguments', head) }], head);
  if (chain.type !== 'Chain') return bare;
  const [link] = chain.links;
  if (!parser.reading.isVersionOne || parser.inAccessor || (link.type === 'Call' && !link.soak)) return chain;
  return { ...chain, links: [...bare.links, ...chain.links] };
}

export function parseLinks(parser: Parser, head: Expression): Expression {
  let link = parseLink(parser);
  if (!link) return head;
  const links = head.type === 'Chain' ? head.links : [];
  for (; link; link = parseLink(parser)) {
    links.push(link);
    // In `a::b`, the name follows with no dot.
    const { kind } = parser.previous;
    if ((kind === Kind.Prototype || kind === Kind.SoakPrototype) && parser.at(Kind.Property))
      links.push(parseMember(parser, false));
  }
  return { type: 'Chain', start: head.start, end: parser.end, head: head.type === 'Chain' ? head.head : head, links };
}

function parseLink(parser: Parser): Link | undefined {
  const { token, previous } = parser;
  const { kind } = token;
  if (parser.reading.edition && passesDotFunction(parser)) return parseCall(parser, false, true);
  if (kind >= Kind.Dot && kind <= Kind.SoakPrototype) return parseAccess(parser);
  // Only a dot at the start of a line can follow a call without parentheses.
  if (parser.implicitCallEnd === parser.index) return undefined;
  if (kind === Kind.OpenBracket && token.flags & Flag.Indexes) return parseIndex(parser, false);
  if (kind === Kind.Question) return parseSoak(parser);

  if (CALLABLE[previous.kind] || previous.kind === Kind.JsxEnd) {
    if (kind === Kind.Indent) return startsIndentedArguments(parser) ? parseCall(parser, false, true) : undefined;
    if (previous.flags & Flag.Spaced || followsComment(parser, parser.index)) {
      if (startsImplicitArguments(parser, parser.index)) return parseCall(parser, false, true);
    } else if (kind === Kind.OpenParen) return parseCall(parser, false, false);
  } else if (kind === Kind.OpenParen && previous.kind === Kind.Import) return parseCall(parser, false, false);
  if (kind !== Kind.String && kind !== Kind.StringStart) return undefined;
  const template = parseString(parser);
  return { type: 'Tag', start: template.start, end: template.end, template, soak: false };
}

/** A comment stands for a space wherever CoffeeScript, which takes it for nothing, would fail or lose a function. */
function followsComment(parser: Parser, index: number): boolean {
  if (!(parser.tokens[index - 1].flags & Flag.CommentFollows)) return false;
  const { kind } = parser.tokenAt(index);
  if (kind === Kind.OpenParen) return startsFunction(parser, index);
  return kind !== Kind.String && kind !== Kind.StringStart && kind !== Kind.Additive && kind !== Kind.Update;
}

function parseAccess(parser: Parser): Member | undefined {
  if (parser.startsContinuation && endsImplicit(parser)) return undefined;
  const { kind, start, end } = parser.take();
  if (kind === Kind.Dot || kind === Kind.SoakDot) return parseMember(parser, kind === Kind.SoakDot);
  return { type: 'Member', start, end, name: 'prototype', soak: kind === Kind.SoakPrototype };
}

export function parseMember(parser: Parser, soak: boolean): Member {
  const { start, end, text } = parser.expect(Kind.Property, "a property's name");
  return { type: 'Member', start, end, name: text, soak };
}

/** `a?[b]`, `a?(b)` and `a? b`. A `?` before anything else is the existence operator. */
function parseSoak(parser: Parser): Link | undefined {
  const next = parser.peek();
  const indexes = next.kind === Kind.OpenBracket && next.flags & Flag.Indexes;
  const isSpaced = parser.token.flags & Flag.Spaced || followsComment(parser, parser.index + 1);
  const explicit = next.kind === Kind.OpenParen && !isSpaced;
  if (!indexes && !explicit && !startsImplicitArguments(parser, parser.index + 1)) return undefined;
  parser.take();
  return indexes ? parseIndex(parser, true) : parseCall(parser, true, !explicit);
}

function parseCall(parser: Parser, soak: boolean, implicit: boolean): Call {
  const { start } = parser.token;
  const args = implicit ? parseImplicitArguments(parser) : parseExplicitArguments(parser);
  return { type: 'Call', start, end: parser.end, args, soak, implicit };
}

function parseIndex(parser: Parser, soak: boolean): Link {
  const { start } = parser.token;
  const outer = parser.enter();
  const link = parseMaybeIndented(parser, (): Link => {
    const atDots = (): boolean => parser.at(Kind.Dots) || parser.at(Kind.Ellipsis);
    const from = atDots() ? null : parseExpression(parser);
    if (from && !atDots()) return { type: 'Index', start, end: start, index: from, soak };
    const exclusive = parser.take().kind === Kind.Ellipsis;
    const to = CLOSES[parser.token.kind] ? null : parseExpression(parser);
    return { type: 'Slice', start, end: start, from, to, exclusive, soak };
  });
  parser.leave(outer, Kind.CloseBracket, "']'");
  link.end = parser.end;
  return link;
}
