// TypeScript's `namespace Name` over a block. What the block exports becomes a property of the object.
import { misplaced } from '../../diagnostics/catalog/output.js';
import { Kind } from '../../tokenizer/token.js';
import * as build from '../../tree/builders.js';
import { GENERATED } from '../../tree/builders.js';
import type { Block, Expression, Identifier } from '../../tree/nodes.js';
import { namesBoundBy } from '../../tree/patterns.js';
import { substitute } from '../../tree/substitute.js';
import { parseEnclosed } from '../blocks.js';
import { Parser } from '../parser.js';
import { containerIn, containersOf, filled, memberOrNew, parseContainer, type Container } from './containers.js';
import { parseKeptContainer } from './types/containers.js';

export function parseNamespace(parser: Parser): Expression {
  if (parser.reading.keepsTypes) return parseKeptContainer(parser);
  return parseContainer(parser, (container, name) => parseBody(parser, container, name));
}

function parseBody(
  parser: Parser,
  container: Container,
  name: Identifier,
): { holder: Identifier; statements: Expression[] } {
  // The block may have a variable of the namespace's own name.
  const holder = build.identifier(`_${name.name}`, name);
  while (parser.names.has(holder.name)) holder.name = `_${holder.name}`;
  parser.names.add(holder.name);
  const statements = parser.eat(Kind.Dot)
    ? [parseNested(parser, container, holder)]
    : parseBlockOf(parser, container, holder);
  const read = (use: Identifier): Expression => build.member(build.identifier(holder.name, use), use.name, use);
  return {
    holder,
    statements: (substitute(build.block(statements, name), new Set(container.members.keys()), read) as Block).body,
  };
}

/** The `B` of `namespace A.B`. */
function parseNested(parser: Parser, outer: Container, owner: Identifier): Expression {
  const token = parser.expect(Kind.Property, 'a name');
  const name = build.identifier(token.text, token);
  outer.members.set(name.name, false);
  const { holder, statements } = parseBody(parser, containerIn(outer.inner, name.name), name);
  return filled(holder, memberOrNew(owner.name, name), statements, { start: name.start, end: parser.end });
}

function parseBlockOf(parser: Parser, container: Container, holder: Identifier): Expression[] {
  const containers = containersOf(parser);
  const { enclosing } = containers;
  const wasModule = parser.features.has('ExportDeclaration');
  containers.enclosing = { container, holder: holder.name, depth: parser.depth };
  const { body } = parseEnclosed(parser);
  containers.enclosing = enclosing;
  if (!wasModule) parser.features.delete('ExportDeclaration');

  return body.flatMap((statement) => {
    if (statement.type === 'ExportDefault' || statement.type === 'ExportList')
      parser.reporter.report(misplaced("in a namespace, 'export' can stand only before a declaration"), statement);
    if (statement.type !== 'ExportDeclaration') return [statement];
    const { declaration } = statement;
    const names = namesBoundBy(declaration);
    for (const { name } of names) container.members.set(name, false);
    if (containers.declarations.has(declaration) || declaration.type === 'Assign') return [declaration];
    // A variable lives on the object, so that a change from either side is seen on the other.
    if (declaration.type === 'Declaration')
      return declaration.value ? [build.assign(declaration.target, declaration.value, declaration)] : [];
    const [name] = names;
    const store = build.assign(build.member({ ...holder }, name.name, name), { ...name }, name);
    // A class is assigned to its name, which would otherwise be a variable outside if there is one.
    const own: Expression[] =
      declaration.type === 'Class'
        ? [{ type: 'Declaration', ...GENERATED, kind: 'var', target: { ...name }, value: null }]
        : [];
    return [...own, declaration, store];
  });
}
