// The places in the code where a comment can stand, by the line of the source that they come from.
import type { Draft } from '../../backend/print/draft.js';
import { firstWhere } from '../syntax/edits.js';
import { forEachChild, parentOf, type Node, type Script, type Span } from '../syntax/parse.js';
import { callOf, wrapperOf } from '../syntax/queries.js';

/** A statement, a member, an item of a list, or an operand that can start a line. */
export interface Slot extends Span {
  node: Node;
  /** The rank that starts its line of the source, or -1 if it is generated. */
  line: number;
  outer: Slot | undefined;
  /** Whether a blank line can stand above it. */
  isListed: boolean;
}

const LISTS = ['body', 'members', 'cases', 'consequent', 'properties', 'elements', 'arguments', 'params', 'attributes'];

function isListed(node: Node): boolean {
  const parent = parentOf(node) as unknown as Record<string, unknown>;
  const isIn = (list: unknown): boolean => Array.isArray(list) && list[firstWhere(list, isAtOrAfter)] === node;
  const isAtOrAfter = (item: Node | null): boolean => !item || item.start >= node.start;
  return node.type.endsWith('Specifier') || LISTS.some((key) => isIn(parent[key]));
}

function isLaterOperand(node: Node): boolean {
  const parent = parentOf(node);
  if (parent.type === 'ConditionalExpression') return parent.test !== node;
  if (parent.type === 'ArrowFunctionExpression') return parent.expression && parent.body === node;
  return (parent.type === 'LogicalExpression' || parent.type === 'BinaryExpression') && parent.right === node;
}

export const isStatement = ({ type }: Node): boolean => /(?:Statement|Declaration|Definition)$/.test(type);

export class Slots {
  readonly all: Slot[] = [];
  /** For each line, the slots that start on it and lie in no other that does. */
  private readonly byLine = new Map<number, Slot[]>();
  /** By rank, the offset of its first code. */
  private readonly offsets: (number | undefined)[] = [];

  constructor(
    private readonly script: Script,
    private readonly draft: Draft,
  ) {
    for (const [offset, rank] of draft.marks) this.offsets[rank] ??= offset;
    forEachChild(wrapperOf(script.program)?.body ?? script.program, (child) => this.visit(child, undefined));
    this.all.sort((a, b) => a.start - b.start || b.end - a.end);
  }

  ranksIn({ start, end }: Span): number[] {
    return this.draft.marks.slice(this.markAt(start), this.markAt(end)).map(([, rank]) => rank);
  }

  lastRankIn(span: Span): number {
    return this.ranksIn(span).reduce((most, rank) => Math.max(most, rank), -1);
  }

  /** The adjacent slots that say the most of a line. Others are made from a name on it, such as a method's binding. */
  runOf(line: number): Slot[] {
    const runs: Slot[][] = [];
    for (const slot of this.byLine.get(line) ?? []) {
      const last = runs.at(-1)?.at(-1);
      const isNext = last && last.outer === slot.outer && this.markAt(last.end) === this.markAt(slot.start);
      if (isNext && slot.node.type !== 'MethodDefinition') runs[runs.length - 1].push(slot);
      else runs.push([slot]);
    }
    if (runs.length < 2) return runs[0] ?? [];
    const weightOf = (run: Slot[]): number =>
      new Set(run.flatMap((slot) => this.ranksIn(slot)).filter((rank) => rank >= line)).size;
    return runs.reduce((best, run) =>
      weightOf(run) >= weightOf(best) + (isStatement(run[0].node) ? 0 : 1) ? run : best,
    );
  }

  /** The innermost slot that has the code of a token. */
  around(rank: number): Slot | undefined {
    const offset = this.offsets[rank];
    if (offset === undefined) return undefined;
    let slot: Slot | undefined = this.all[firstWhere(this.all, ({ start }) => start > offset) - 1];
    while (slot && slot.end <= offset) slot = slot.outer;
    return slot;
  }

  private markAt(offset: number): number {
    return firstWhere(this.draft.marks, ([at]) => at >= offset);
  }

  private lineOf({ start, end }: Span): number {
    const [offset, rank] = this.draft.marks[this.markAt(start)] ?? [end];
    return offset < end ? this.draft.lineStarts[rank] : -1;
  }

  private add(node: Node, { start, end }: Span, outer: Slot | undefined, isListed: boolean): Slot {
    let line = this.lineOf({ start, end });
    // Each branch of `a = if` starts with a copy of the `a`.
    if (line === outer?.line && node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression')
      line = this.lineOf(node.expression.right);
    const slot = { node, start, end, line, outer, isListed };
    this.all.push(slot);
    if (line !== outer?.line && !this.byLine.get(line)?.push(slot)) this.byLine.set(line, [slot]);
    return slot;
  }

  private visit(node: Node, outer: Slot | undefined): void {
    const listed = isListed(node);
    const inner = listed || isLaterOperand(node) ? this.add(node, node, outer, listed) : outer;
    forEachChild(node, (child) => this.visit(child, inner));
    if (node.type !== 'MemberExpression' || node.computed) return;
    const start = node.property.start - (node.optional ? 2 : 1);
    const link = { start, end: (callOf(node) ?? node).end };
    const isLink = this.script.code[node.property.start - 1] === '.' && this.lineOf(link) > this.lineOf(node.object);
    if (isLink && this.lineOf(node.object) >= 0) this.add(node, link, inner, false);
  }
}
