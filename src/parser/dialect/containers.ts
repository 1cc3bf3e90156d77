// What TypeScript's `enum` and `namespace` share. Each is an object that a function fills, and a later declaration of the
// same name in the same block fills that object further:
//
//   Name = do (Name = {}) => ...; Name
import type { Span } from '../../source/source-file.js';
import { Kind } from '../../tokenizer/token.js';
import * as build from '../../tree/builders.js';
import type { Expression, Identifier } from '../../tree/nodes.js';
import { namesBoundBy } from '../../tree/patterns.js';
import { coreOf } from '../../tree/queries.js';
import { Parser } from '../parser.js';
import { parseIdentifier } from '../primaries.js';

export interface Container {
  /** The members so far, each with whether it is known to be a string. */
  members: Map<string, boolean>;
  /** Those that a namespace exports. */
  inner: Map<string, Container>;
}

/** The namespace whose own statements are being parsed. */
export interface Enclosing {
  container: Container;
  /** The parameter that holds its object. */
  holder: string;
  /** The parser's `depth` at its statements. */
  depth: number;
}

/** The containers that a file has declared, by the statements of their blocks. */
export class Containers {
  enclosing: Enclosing | undefined;
  /** The statements that add to a container, and so need not be exported again. */
  readonly merges = new Set<Expression>();
  /** The statements that declare one. */
  readonly declarations = new Set<Expression>();
  private readonly byBlock = new Map<Expression[], Map<string, Container>>();

  inBlock(block: Expression[]): Map<string, Container> {
    const found = this.byBlock.get(block) ?? new Map<string, Container>();
    this.byBlock.set(block, found);
    return found;
  }
}

export const containersOf = (parser: Parser): Containers => (parser.containers ??= new Containers());

export function containerIn(siblings: Map<string, Container>, name: string): Container {
  const container = siblings.get(name) ?? { members: new Map(), inner: new Map() };
  siblings.set(name, container);
  return container;
}

/** `owner.name ||= {}` */
export const memberOrNew = (owner: string, name: Identifier): Expression => ({
  ...build.assign(build.member(build.identifier(owner, name), name.name, name), build.object([], name), name),
  operator: '||=',
});

/** `do (holder = initial) => statements; holder` */
export function filled(holder: Identifier, initial: Expression, statements: Expression[], span: Span): Expression {
  const own = { ...build.parameter({ ...holder }), fallback: initial };
  return build.unary('do', build.func([own], build.block([...statements, { ...holder }], span), true, span), span);
}

/** Parses from the keyword on. `parseBody` gives the statements that fill the object, and their name for it. */
export function parseContainer(
  parser: Parser,
  parseBody: (container: Container, name: Identifier) => { holder: Identifier; statements: Expression[] },
): Expression {
  const containers = containersOf(parser);
  const { enclosing } = containers;
  const { block } = parser;
  const owner =
    parser.previous.kind === Kind.Export && enclosing && parser.depth === enclosing.depth + 2 ? enclosing : undefined;
  const { start } = parser.take();
  const name = parseIdentifier(parser);
  const isMerged = block.some((statement) => declares(statement, name.name, containers));
  const { holder, statements } = parseBody(
    containerIn(owner?.container.inner ?? containers.inBlock(block), name.name),
    name,
  );

  const span = { start, end: parser.end };
  const initial = isMerged ? { ...name } : owner ? memberOrNew(owner.holder, name) : build.object([], name);
  const value = filled(holder, initial, statements, span);
  const isLocal = !isMerged && !parser.isTopLevel;
  const statement: Expression = isLocal
    ? { type: 'Declaration', ...span, kind: 'let', target: name, value }
    : build.assign(name, value, span);
  if (isLocal) parser.features.add('Declaration');
  (isMerged ? containers.merges : containers.declarations).add(statement);
  return statement;
}

function declares(statement: Expression, name: string, { declarations }: Containers): boolean {
  const core = coreOf(statement);
  const canMerge = declarations.has(core) || core.type === 'Class' || core.type === 'FunctionDeclaration';
  return canMerge && namesBoundBy(core).some((bound) => bound.name === name);
}
