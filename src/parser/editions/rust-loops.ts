// The Rust edition's `for` and `do`, as CoffeeScript's loops. A loop runs over variables of its own, from which each
// turn declares the program's.
import { badLoop } from '../../diagnostics/catalog/syntax.js';
import type { Span } from '../../source/source-file.js';
import { Kind } from '../../tokenizer/token.js';
import { assign, binary, block, constant, identifier, number, parens } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { namesBoundBy } from '../../tree/patterns.js';
import { findNode } from '../../tree/queries.js';
import { parseArray } from '../arrays.js';
import { parseBlock, parseHeader } from '../blocks.js';
import { BODY } from '../conditionals.js';
import { declare } from '../dialect/declarations.js';
import { parseExpression, parseValue } from '../expressions.js';
import { parseBinding } from '../functions.js';
import { CLOSES } from '../layout/kinds.js';
import type { Parser } from '../parser.js';

/** Makes the loop, once its body has been read. */
type Loop = (body: Tree.Block) => Tree.Expression;

/** `statement` is the body of a postfix loop. */
export function parseRustFor(parser: Parser, statement: Tree.Expression | null): Tree.Expression {
  const keyword = parser.take();
  const makeLoop = parseHeader(parser, () => {
    const isAwait = parser.eat(Kind.Await);
    if (isAwait) parser.features.add('Await');
    const isEnclosed = parser.eat(Kind.OpenParen);
    const loop = hasSemicolon(parser) ? parseSteps(parser, keyword) : parseEach(parser, keyword, isAwait);
    if (isEnclosed) parser.expect(Kind.CloseParen, "')'");
    return loop;
  });
  const loop = makeLoop(statement ? block([statement], statement) : parseBlock(parser, BODY));
  return Object.assign(loop, { start: statement?.start ?? keyword.start, end: parser.end });
}

function hasSemicolon({ tokens, index }: Parser): boolean {
  const ends = (kind: Kind): boolean => kind === Kind.Newline || kind === Kind.Indent || CLOSES[kind] === 1;
  while (!ends(tokens[index].kind) && tokens[index].kind !== Kind.Semicolon)
    index = Math.max(index, tokens[index].partner) + 1;
  return tokens[index].kind === Kind.Semicolon;
}

function eatDeclarationKeyword(parser: Parser): string | undefined {
  return parser.at(Kind.Reserved) && /^(?:const|let|var)$/.test(parser.token.text) ? parser.take().text : undefined;
}

function parseEach(parser: Parser, keyword: Span, isAwait: boolean): Loop {
  const isModifier = parser.peek().kind !== Kind.Relation && parser.peek().kind !== Kind.Comma;
  const own = isModifier && parser.eatWord('own');
  const each = isModifier && parser.eatWord('each');
  const kind = eatDeclarationKeyword(parser) === 'var' ? 'var' : 'let';
  parser.hasVar ||= kind === 'var';
  const head = parser.at(Kind.OpenBracket) ? parseArray(parser) : parseBinding(parser, "the loop's variable");
  const first = head.type === 'Range' ? null : head;
  const hasSecond = first && parser.eat(Kind.Comma);
  if (hasSecond) eatDeclarationKeyword(parser);
  const second = hasSecond ? parseBinding(parser, "the loop's second variable") : null;
  if (first && !/^(?:in|of)$/.test(parser.token.text)) parser.unexpected("'of' or 'in'");
  const takesKeys = first !== null && parser.take().text === 'in';
  if (own && !takesKeys) parser.fail(badLoop("'own' goes with 'in' only"), keyword);
  let source = first ? parseValue(parser) : head;
  const step = parser.eat(Kind.By) ? parseValue(parser) : null;
  const guard = parser.eat(Kind.When) ? parseValue(parser) : null;

  const isIndexed = !takesKeys && (each || step !== null || source.type === 'Range');
  const variable = (target: Tree.Expression | null, hint: string): Tree.Identifier | null =>
    target && identifier(parser.freshName(target.type === 'Identifier' ? `_${target.name}` : hint), target);
  const [value, place] = [variable(first, 'item'), variable(second, 'index')];
  const opening: Tree.Expression[] = [];
  if (first && value) opening.push(declare(parser, kind, first.start, first, { ...value }));
  const counts = !takesKeys && !isIndexed;
  if (second && place) {
    const next: Tree.Expression = counts
      ? { type: 'Update', start: place.start, end: place.end, operator: '++', prefix: false, target: { ...place } }
      : { ...place };
    opening.push(declare(parser, kind, second.start, second, next));
    if (counts) source = parens([assign(place, number(0, place), place), source], source);
  }
  if (guard) opening.push(unless(guard, jump('continue', guard)));
  return (body) => ({
    type: 'For',
    ...spanOf(body),
    kind: takesKeys ? 'of' : isIndexed ? 'in' : 'from',
    own,
    await: isAwait,
    first: value,
    second: counts ? null : place,
    source,
    step,
    guard: null,
    body: { ...body, body: [...opening, ...body.body], indented: true },
  });
}

/** `for start; test; step` */
function parseSteps(parser: Parser, keyword: Span): Loop {
  const parseClause = (): Tree.Expression[] => {
    const list: Tree.Expression[] = [];
    if (parser.at(Kind.Semicolon) || parser.at(Kind.CloseParen) || parser.at(Kind.Indent)) return list;
    do list.push(parseValue(parser));
    while (parser.eat(Kind.Comma));
    return list;
  };
  const kind = eatDeclarationKeyword(parser);
  const starts = parseClause();
  parser.expect(Kind.Semicolon, "';'");
  const test = parseClause().at(-1) ?? constant('true', keyword);
  parser.expect(Kind.Semicolon, "';'");
  const steps = parseClause();
  // Without a keyword, the rules of a first assignment decide whose the variables are.
  const names = kind ? starts.flatMap((start) => (start.type === 'Identifier' ? start : namesBoundBy(start))) : [];
  parser.hasVar ||= kind === 'var';
  const declarations = names.map((name) =>
    declare(parser, kind === 'var' ? kind : 'let', name.start, { ...name }, null),
  );

  return (body) => {
    const isFirst = identifier(parser.freshName('isFirst'), keyword);
    const advance = choose({ ...isFirst }, [assign({ ...isFirst }, constant('false', keyword), keyword)], steps);
    const hasClosure = findNode(body, ({ type }) => type === 'Function' || type === 'Class') !== undefined;
    const own = kind === 'var' ? [] : kind ? names : starts.flatMap(namesBoundBy);
    const loop =
      hasClosure && own.length > 0
        ? withFreshVariables(parser, own, advance, test, body)
        : [whileLoop(steps.length > 0 ? parens([advance, test], test) : test, body)];
    const opening = [...declarations, ...starts, assign(isFirst, constant('true', keyword), keyword)];
    return inBlock([...opening, ...loop], keyword);
  };
}

/** Each turn has a copy of the variables, for its functions to keep. */
function withFreshVariables(
  parser: Parser,
  names: Tree.Identifier[],
  advance: Tree.Expression,
  test: Tree.Expression,
  body: Tree.Block,
): Tree.Expression[] {
  const carried = names.map((name) => identifier(parser.freshName(`_${name.name}`), name));
  const save = (): Tree.Expression[] => names.map((name, index) => assign({ ...carried[index] }, { ...name }, name));
  const copies = names.map((name, index) => declare(parser, 'let', name.start, { ...name }, { ...carried[index] }));
  const turn: Tree.Try = {
    type: 'Try',
    ...spanOf(body),
    body,
    caught: null,
    handler: null,
    finalizer: block(save(), body),
  };
  const statements = [...copies, advance, unless(test, jump('break', test)), turn];
  const restore = names.map((name, index) => assign({ ...name }, { ...carried[index] }, name));
  const guarded: Tree.Try = {
    ...turn,
    body: block([whileLoop(constant('true', test), { ...body, body: statements })], body),
    finalizer: block(restore, body),
  };
  return [...save(), guarded];
}

/** `do` over a block, with or without a `while` after it. */
export function parseDoBlock(parser: Parser): Tree.Expression {
  const keyword = parser.take();
  const body = parser.at(Kind.Indent) ? parseBlock(parser, 'a block') : block([parseValue(parser)], keyword);
  const skipped = parser.at(Kind.Newline) ? 1 : 0;
  if (parser.peek(skipped).kind !== Kind.While || ownsBlock(parser, parser.index + skipped))
    return { ...inBlock(body.body, body), start: keyword.start };
  parser.moveTo(parser.index + skipped);
  const isUntil = parser.take().text === 'until';
  const written = parens([parseExpression(parser)], { start: parser.previous.start, end: parser.end });
  const test: Tree.Expression = isUntil
    ? { type: 'Unary', ...spanOf(written), operator: '!', operand: written }
    : written;
  const isFirst = identifier(parser.freshName('isFirst'), keyword);
  const turn = { ...body, body: [assign({ ...isFirst }, constant('false', keyword), keyword), ...body.body] };
  const loop = whileLoop(binary('||', { ...isFirst }, test, test), turn);
  return inBlock([assign(isFirst, constant('true', keyword), keyword), loop], {
    start: keyword.start,
    end: parser.end,
  });
}

function ownsBlock({ tokens }: Parser, index: number): boolean {
  for (
    ;
    tokens[index].kind !== Kind.Newline && !CLOSES[tokens[index].kind];
    index = Math.max(index, tokens[index].partner) + 1
  )
    if (tokens[index].kind === Kind.Indent) return true;
  return false;
}

const spanOf = ({ start, end }: Span): Span => ({ start, end });

const jump = (keyword: 'break' | 'continue', span: Span): Tree.Jump => ({ type: 'Jump', ...spanOf(span), keyword });

function whileLoop(test: Tree.Expression, body: Tree.Block): Tree.While {
  return { type: 'While', start: test.start, end: body.end, test, negated: false, guard: null, body };
}

function choose(test: Tree.Expression, chosen: Tree.Expression[], other: Tree.Expression[]): Tree.If {
  const branch: Tree.Branch = { type: 'Branch', ...spanOf(test), test, negated: false, body: block(chosen, test) };
  return { type: 'If', ...spanOf(test), branches: [branch], otherwise: other.length > 0 ? block(other, test) : null };
}

function unless(test: Tree.Expression, statement: Tree.Expression): Tree.If {
  const node = choose(test, [statement], []);
  node.branches[0].negated = true;
  return node;
}

/** The tree has no block that stands alone. This one is as good as a statement and as a value. */
function inBlock(statements: Tree.Expression[], span: Span): Tree.If {
  const node = choose(constant('true', span), statements, []);
  node.branches[0].body.indented = true;
  return node;
}
