// Makers of nodes that several of the opt-ins need.
import type { Span } from '../../source/source-file.js';
import { chain, identifier, member, property, string } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';

const plainNamePattern = (): RegExp => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export const self = ({ start, end }: Span): Tree.This => ({ type: 'This', start, end });

export const number = (value: number, { start, end }: Span): Tree.NumberLiteral => ({
  type: 'Number',
  start,
  end,
  text: `${value}`,
});

export function indexed(owner: Tree.Expression, index: Tree.Expression): Tree.Chain {
  return chain(owner, { type: 'Index', start: index.start, end: index.end, index, soak: false });
}

/** `owner.key`, or `owner["key"]` if it must be. */
export function access(owner: Tree.Expression, key: string, span: Span): Tree.Chain {
  return plainNamePattern().test(key) ? member(owner, key, span) : indexed(owner, string(key, span));
}

/** A property whose key has quotes only if it needs them. */
export function entry(name: string, value: Tree.Expression, span: Span): Tree.Property {
  const quoted = property(name, value, span);
  return plainNamePattern().test(name)
    ? { ...quoted, key: { type: 'PropertyName', start: span.start, end: span.end, name } }
    : quoted;
}

/** The value that a key stands for. */
export function keyValue(key: Tree.Key): Tree.Expression {
  return key.type === 'PropertyName' ? string(key.name, key) : key.type === 'ComputedKey' ? key.value : key;
}

/** `a.b.c`, from its text. */
export function dotted(text: string, program: Tree.Program, span: Span): Tree.Expression {
  const [head, ...keys] = text.split('.');
  if (head !== 'this') program.names.add(head);
  return keys.reduce<Tree.Expression>(
    (owner, key) => access(owner, key, span),
    head === 'this' ? self(span) : identifier(head, span),
  );
}

/** Makes a name the function's own, even if a scope around it has the same. */
export function declareLocal(name: Tree.Identifier, program: Tree.Program): Tree.Declaration {
  program.features.add('Declaration');
  return { type: 'Declaration', start: name.start, end: name.end, kind: 'var', target: { ...name }, value: null };
}
