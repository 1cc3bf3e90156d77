// Notes what the eraser takes out, by the positions of the code that stays, so that `attach.ts` can put it on the tree.
import { Kind, Token } from '../../../tokenizer/token.js';
import type * as Tree from '../../../tree/nodes.js';
import { typeScript, word, type Part } from '../../../tree/typescript.js';
import type { Code } from './code.js';
import type { Specifier } from './modules.js';
import { TextWriter } from './text.js';

/** `!`, `<T>` or `as T` after an operand. */
export interface Suffix {
  kind: 'nonNull' | 'arguments' | 'cast';
  text: Tree.TypeText;
  /** Whether it had parentheses around it, which were erased too. */
  isEnclosed(): boolean;
}

export class Keeper {
  /** By the start of the backticks that hold their place. */
  readonly statements = new Map<number, Tree.TypeScript>();
  /** By the end of a parameter's or variable's name or pattern. */
  readonly annotations = new Map<number, Tree.Annotation>();
  /** By the start of a member's name. */
  readonly members = new Map<number, Tree.Annotation>();
  /** By each position at which the function may start. */
  readonly signatures = new Map<number, Tree.Signature>();
  /** By the start of `class`. */
  readonly headings = new Map<number, Tree.ClassHeading>();
  /** By the end of the operand. */
  readonly suffixes = new Map<number, Suffix[]>();
  readonly specifiers: Tree.TypeWord[] = [];
  /** The names that were taken out of each `import` and `export`. */
  private readonly taken = new Map<number, { named: Tree.TypeText[]; others: Tree.TypeText[] }>();

  constructor(private readonly code: Code) {}

  text(from: number, to: number): Tree.TypeText {
    return this.convert(from, to).words;
  }

  private convert(from: number, to: number): TextWriter {
    const writer = new TextWriter(this.code, from, to);
    this.specifiers.push(...writer.specifiers);
    return writer;
  }

  /** A statement or a member that is erased whole. */
  statement(first: number, end: number, declares?: Tree.TypeScript['declares']): void {
    const { code } = this;
    const { words, hasBody } = this.convert(first, code.is(end - 1, ';') ? end - 1 : end);
    const { start, added } = code.at(first);
    const span = { start, end: code.at(end - 1).end };
    this.statements.set(start, { ...typeScript('statement', [words, hasBody ? '' : ';'], span), declares });
    added.push(new Token(Kind.Embedded, '``', span.start, span.end));
    if (code.follows(end, ';') || code.is(end - 1, ';')) added.push(new Token(Kind.Semicolon, ';', span.end, span.end));
  }

  /** What is known of the binding whose last piece is at `last`. */
  annotation(last: number): Tree.Annotation {
    return entryOf(this.annotations, this.code.at(last).end, () => ({ modifiers: [] }));
  }

  member(name: number): Tree.Annotation {
    return entryOf(this.members, this.code.at(name).start, () => ({ modifiers: [] }));
  }

  heading(keyword: number): Tree.ClassHeading {
    return entryOf(this.headings, this.code.at(keyword).start, () => ({}));
  }

  /** A function starts at its parenthesis, or at a keyword or a name that leads up to it. */
  signature(start: number, open: number): Tree.Signature {
    const { code } = this;
    const signature = entryOf(this.signatures, code.at(open).start, () => ({}));
    for (let index = start; index > 0 && !code.at(index).startsLine;) {
      index--;
      if (code.is(index, ']')) index = code.pieces.findLastIndex(({ closer }, at) => closer === index && at < index);
      else if (!code.isWord(index) && !code.is(index, '.', '::', '?')) break;
      this.signatures.set(code.at(index).start, signature);
    }
    return signature;
  }

  suffix(kind: Suffix['kind'], from: number, to: number): void {
    const { code } = this;
    const isEnclosed = (): boolean => code.is(to, ')') && code.at(to).erased;
    this.pending.push([from, { kind, text: this.text(from, to), isEnclosed }]);
  }

  private readonly pending: [from: number, suffix: Suffix][] = [];

  /** A name of an `import` or `export` that is only a type. */
  specifier({ from, to, first, isMarkedAsType }: Specifier): void {
    const { code } = this;
    if (from === first) return this.statement(from, to);
    const text = this.text(isMarkedAsType ? from + 1 : from, code.is(to - 1, ',') ? to - 1 : to);
    const { named, others } = entryOf(this.taken, first, () => ({ named: [], others: [] }));
    (code.at(from).within === Kind.OpenBrace ? named : others).push(text);
  }

  /** To be called when all is erased. Gives an `import type` or `export type` for the names that were taken out. */
  finish(): Tree.TypeScript[] {
    const { code } = this;
    for (const [from, suffix] of this.pending) {
      let operand = from - 1;
      while (operand > 0 && code.at(operand).erased) operand--;
      entryOf(this.suffixes, code.at(operand).end, () => []).push(suffix);
    }
    return [...this.taken].flatMap(([first, { named, others }]) => {
      let source = first;
      const end = code.endOfLine(first);
      while (source < end && !(code.is(source, 'from') && code.at(source + 1).kind === Kind.String)) source++;
      const list: Part[] = ['{ ', ...named.flatMap((name, index) => (index > 0 ? [', ', name] : [name])), ' }'];
      const { text, start } = code.at(first);
      return [...others.map((name) => [name]), ...(named.length > 0 ? [list] : [])].map((clause) => {
        const from = source < end ? [' ', this.text(source, source + 2)] : [];
        return typeScript('statement', [word(text, start), ' type ', ...clause, ...from, ';'], code.at(first));
      });
    });
  }
}

function entryOf<Entry>(entries: Map<number, Entry>, key: number, create: () => NoInfer<Entry>): Entry {
  const entry = entries.get(key) ?? create();
  entries.set(key, entry);
  return entry;
}
