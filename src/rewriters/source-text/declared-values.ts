// Only the parser knows where the value after a declarator ends, or the operand of a sign.
import { Reporter } from '../../diagnostics/reporter.js';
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

export interface Extents {
  /** What follows each `Declarator` token, by that token's index. */
  values: Map<number, DeclaredValue>;
  /** For each sign that doubles the one before it, the index after its operand. */
  operandEnds: Map<number, number>;
}

/** Whether a replacement put a sign straight after the same sign, as in `-X` when X is -1. */
export function doublesSign(tokens: Token[], index: number): boolean {
  const [before, token] = [tokens[index - 1], tokens[index]];
  return before?.kind === Kind.Additive && before.end !== token.start && token.text[0] === before.text;
}

/** `extentsIn` for tokens that have no tree yet. A file without declarators need not be valid. */
export function findDeclaredValues(tokens: Token[], { reporter, sources, options }: Compilation): Extents {
  const hasDeclarators = tokens.some(({ kind }) => kind === Kind.Declarator);
  if (reporter.errorCount > 0 || !(hasDeclarators || tokens.some((_, index) => doublesSign(tokens, index))))
    return { values: new Map(), operandEnds: new Map() };
  const copies = tokens.map(({ kind, text, start, end }) => new Token(kind, text, start, end));
  return extentsIn(
    tokens,
    parse(copies, { reporter: hasDeclarators ? reporter : new Reporter(sources), options }).body,
  );
}

export function extentsIn(tokens: Token[], tree: Node): Extents {
  const operandEnds = new Map<number, number>();
  const signs = new Map<number, number>();
  const values = new Map<number, DeclaredValue>();
  const declarators = new Map<number, number>();
  const ends = new Map<number, number>();
  tokens.forEach(({ kind, start, end }, index) => {
    if (doublesSign(tokens, index)) signs.set(start, index);
    if (kind === Kind.Declarator) declarators.set(start, index);
    else if (!ends.has(end)) ends.set(end, index + 1);
  });

  const waiting = [tree];
  for (let node; (node = waiting.pop());) {
    forEachChild(node, (child) => waiting.push(child));
    const sign = node.type === 'Unary' || node.type === 'Update' ? signs.get(node.start) : undefined;
    const operandEnd = ends.get(node.end);
    if (sign !== undefined && operandEnd !== undefined) operandEnds.set(sign, operandEnd);
    const index = declarators.get(node.start);
    if ((node.type !== 'Assign' && node.type !== 'Declaration') || !node.value || index === undefined) continue;
    const targetEnd = ends.get(node.target.end) ?? index;
    const next = tokens[tokens[targetEnd]?.kind === Kind.Space ? targetEnd + 1 : targetEnd];
    const value = next?.kind === Kind.Assign || next?.kind === Kind.ConstAssign ? firstArgument(node.value) : undefined;
    values.set(index, {
      targetEnd,
      valueEnd: (value && ends.get(value.end)) ?? targetEnd,
      isOpen: !!value && isOpen(value),
    });
  }
  return { values, operandEnds };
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
