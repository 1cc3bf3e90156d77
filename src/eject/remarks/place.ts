// Puts the source's comments and blank lines into the code. Prettier then moves each with the code that it is beside.
import type { Draft, Remark } from '../../backend/print/draft.js';
import { parentOf, type Script } from '../syntax/parse.js';
import { findAll, isBareDeclaration, isFunction, isName } from '../syntax/queries.js';
import { addLayout } from './layout.js';
import { isStatement, Slots, type Slot } from './slots.js';
import { Splices } from './splices.js';

const HAS_CLAUSES = ['IfStatement', 'TryStatement', 'SwitchStatement', 'SwitchCase'];

export function placeRemarks(script: Script, draft: Draft): string {
  const slots = new Slots(script, draft);
  const splices = new Splices(script.code);
  const placer = new Placer(script, draft, slots, splices);
  addLayout(script, draft, slots, splices);
  const { remarks } = draft;
  for (let start = 0, end = 0; start < remarks.length; start = end) {
    while (remarks[end]?.next === remarks[start].next) end++;
    placer.place(remarks.slice(start, end));
  }
  return splices.apply();
}

/** Prettier indents a comment of several lines only if each starts with a star. */
function starred(text: string): string {
  const [first, ...rest] = text.split('\n');
  if (!first.startsWith('/*') || rest.every((line) => line.trim().startsWith('*'))) return text;
  return [first, ...rest.map((line) => (line.trim() === '*/' ? line : ` * ${line.replace(/^ \*(?: |$)/, '')}`))].join(
    '\n',
  );
}

class Placer {
  constructor(
    private readonly script: Script,
    private readonly draft: Draft,
    private readonly slots: Slots,
    private readonly splices: Splices,
  ) {}

  /** Places all that stands between two tokens. */
  place(group: Remark[]): void {
    const [{ next }] = group;
    let waiting = group.map((remark) => ({ ...remark, text: starred(remark.text) }));
    const anchor = this.slotFor(next);
    while (waiting[0]?.isBeside && this.putBeside(waiting[0], anchor)) waiting.shift();
    if (next === 0) waiting = this.putHeading(waiting, anchor);

    // Comments that are indented more than the next line close the block before it.
    const depth = this.draft.indents[next] ?? 0;
    const count = waiting.findLastIndex(({ text, indent, isBeside }) => text && !isBeside && indent > depth) + 1;
    let first = 0;
    for (let index = 0; index < count; index++) {
      if (!waiting[index].text) continue;
      const texts = waiting.slice(first, index + 1).map(({ text }) => text);
      if (!this.putAtEnd(texts, next, Math.max(waiting[index].indent, depth + 1))) break;
      first = index + 1;
    }

    const texts = waiting.slice(first).map(({ text }) => text);
    if (!anchor) return this.splices.below(this.script.code.trimEnd().length, texts);
    const isOwnLine = anchor.isListed && anchor.line >= this.draft.lineStarts[next];
    const [start] = this.slots.runOf(anchor.line);
    if (texts[0] === '' && isOwnLine && start && isBareDeclaration(start.node)) this.splices.above(start.start, ['']);
    this.splices.above(anchor.start, isOwnLine ? texts : texts.filter(Boolean));
  }

  /** What comes from the line of a token, or else from the first line after it that has left some code. */
  private slotFor(next: number): Slot | undefined {
    const { lineStarts } = this.draft;
    for (let rank = next; rank < lineStarts.length; rank++) {
      const slot = (lineStarts[rank] === rank && leadOf(this.slots.runOf(rank))) || this.slots.around(rank);
      // What is above an `else` goes into its block.
      if (slot && (slot.line >= lineStarts[next] || !HAS_CLAUSES.includes(slot.node.type))) return slot;
    }
    return undefined;
  }

  /** False if the line opens a block, of which the comment then is the first line. */
  private putBeside({ text, next }: Remark, anchor: Slot | undefined): boolean {
    const { lineStarts, indents } = this.draft;
    const { slots, splices } = this;
    const line = lineStarts[next - 1];
    let inner: Slot | undefined;
    for (let rank = next - 1; rank >= 0 && !inner; rank--) inner = slots.around(rank);
    const endsHere = (slot: Slot): boolean => slots.lastRankIn(slot) < next;
    const isDeeper = indents[next] > indents[next - 1];
    const opensBlock = anchor !== undefined && isStatement(anchor.node);
    const run = slots.runOf(line);
    let slot = run.length > 0 && run.every(endsHere) ? run.at(-1) : undefined;
    if (!slot) for (let at = inner; at && endsHere(at) && (!slot || at.line >= line); at = at.outer) slot = at;
    if (!slot || (isDeeper && !isStatement(slot.node) && (slot.outer !== anchor?.outer || opensBlock))) return false;
    const isLong = isStatement(slot.node) && this.script.code.slice(slot.start, slot.end).includes('\n');
    if (isLong && run.includes(slot)) splices.above(run[0].start, [text]);
    else splices.beside(slot.end, text);
    return true;
  }

  /** What opens the file, such as a licence, stays above the generated code. Gives what describes the first statement. */
  private putHeading(remarks: Remark[], first: Slot | undefined): Remark[] {
    const { code } = this.script;
    const isImport =
      first?.node.type === 'ImportDeclaration' ||
      (first?.node.type === 'VariableDeclaration' && first.node.declarations.some(loadsModule));
    const count = isImport ? remarks.length : remarks.findLastIndex(({ text }) => !text) + 1;
    const texts = remarks.slice(0, count).map(({ text }) => text);
    this.splices.above(code.startsWith('#!') ? code.indexOf('\n') + 1 : 0, texts);
    return remarks.slice(count);
  }

  /** Puts comments after the last line before a token that has their indentation. */
  private putAtEnd(texts: string[], next: number, indent: number): boolean {
    const { lineStarts, indents } = this.draft;
    let line = lineStarts[next - 1];
    let deeper: number | undefined;
    for (; indents[line] > indent; line = lineStarts[line - 1]) deeper = line;
    const isEmpty = indents[line] < indent && deeper === undefined;
    if (indents[line] < indent) line = deeper ?? line;
    const slot = this.slots.runOf(line).at(-1) ?? this.slots.around(next - 1);
    if (!slot?.isListed) return false;
    const [block] = findAll(slot.node, (node) => /^(?:BlockStatement|ClassBody)$/.test(node.type) && isBlank(node));
    if (isEmpty && !block && indents[line] <= (indents[next] ?? -1)) return false;
    const isLast = slot.end === parentOf(slot.node).end;
    this.splices.below(isEmpty && block ? block.start + 1 : slot.end, isLast ? texts.filter(Boolean) : texts);
    return true;
  }
}

/** A comment stays with a class or a function, below the variables that are declared for its sake. */
function leadOf(run: Slot[]): Slot | undefined {
  const own = run.find(({ node }) => !isBareDeclaration(node));
  return own && findAll(own.node, (node) => node.type === 'ClassBody' || isFunction(node)).length > 0 ? own : run[0];
}

const isBlank = (node: object): boolean => (node as { body: unknown[] }).body.length === 0;

const loadsModule = ({ init }: { init?: Script['nodes'][number] | null }): boolean =>
  init?.type === 'CallExpression' && isName(init.callee, 'require');
