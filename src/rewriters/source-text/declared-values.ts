// Only the parser knows where the value after a declarator ends.
import { parse } from '../../parser/parse.js';
import type { Compilation } from '../../project/compilation.js';
import { Kind, Token } from '../../tokenizer/token.js';
import type { Expression, Node } from '../../tree/nodes.js';
import { forEachChild } from '../../tree/walk.js';

export interface DeclaredValue {
  /** Indexes of tokens, each one past the last. They are equal if there is no value. */
  targetEnd: number;
  valueEnd: number;
  /** Whether a comma after the value would be taken as part of it. */
  isOpen: boolean;
}

/** `declaredValuesIn` for tokens that have no tree yet. A file without declarators is not parsed, so it need not be valid. */
export function findDeclaredValues(tokens: Token[], compilation: Compilation): Map<number, DeclaredValue> {
  if (compilation.reporter.errorCount > 0 || !tokens.some(({ kind }) => kind === Kind.Declarator)) return new Map();
  const copies = tokens.map(({ kind, text, start, end }) => new Token(kind, text, start, end));
  return declaredValuesIn(tokens, parse(copies, compilation).body);
}

/** What follows each `Declarator` token, by that token's index. */
export function declaredValuesIn(tokens: Token[], tree: Node): Map<number, DeclaredValue> {
  const values = new Map<number, DeclaredValue>();
  const declarators = new Map<number, number>();
  const ends = new Map<number, number>();
  tokens.forEach(({ kind, start, end }, index) => {
    if (kind === Kind.Declarator) declarators.set(start, index);
    else if (!ends.has(end)) ends.set(end, index + 1);
  });

  const waiting = [tree];
  for (let node; (node = waiting.pop());) {
    forEachChild(node, (child) => waiting.push(child));
    const index = declarators.get(node.start);
    if (node.type !== 'Assign' || index === undefined) continue;
    const targetEnd = ends.get(node.target.end) ?? index;
    const next = tokens[tokens[targetEnd]?.kind === Kind.Space ? targetEnd + 1 : targetEnd];
    const value = next?.kind === Kind.Assign ? firstArgument(node.value) : undefined;
    values.set(index, {
      targetEnd,
      valueEnd: (value && ends.get(value.end)) ?? targetEnd,
      isOpen: !!value && isOpen(value),
    });
  }
  return values;
}

function firstArgument(built: Expression): Expression | undefined {
  const chain = built.type === 'Unary' ? built.operand : built;
  const call = chain.type === 'Chain' ? chain.links.at(-1) : undefined;
  return call?.type === 'Call' ? call.args[0] : undefined;
}

const CLOSED = new Set([
  'Parens',
  'Identifier',
  'This',
  'Number',
  'Constant',
  'String',
  'Template',
  'Regex',
  'Array',
  'Range',
]);

function isOpen(value: Expression): boolean {
  while (value.type === 'Binary' || value.type === 'Unary')
    value = value.type === 'Binary' ? value.right : value.operand;
  if (value.type === 'Chain') return value.links.some((link) => link.type === 'Call' && link.implicit);
  return value.type === 'Object' ? value.implicit : !CLOSED.has(value.type);
}
