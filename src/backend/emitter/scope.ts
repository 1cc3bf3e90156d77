// Variables. A name belongs to the first function that assigns it, in the order that code is written, and is declared
// at the top of that function.
import type { Locals } from '../../tree/nodes.js';
import type { Declared } from '../common/declarations.js';

/** Only a `var` is listed at the top of its function. */
export type Binding = 'var' | 'parameter' | 'import' | 'export' | 'helper' | 'written';

const LAST_LETTER = 'z'.charCodeAt(0);

export class Scope {
  private readonly bindings = new Map<string, Binding>();
  /** What the open blocks of this function declare with `const`, `let` or `function`. */
  private blocks: ReadonlySet<string>[] | null = null;
  /** For each stem of temporary names, how many are known to be taken. */
  private taken: Map<string, number> | null = null;
  /** A default cannot see the function's `var`s, so while parameters are written, new variables go to the parent. */
  inParameters = false;
  locals: Locals | undefined;
  /** The parameters that are listed as variables too, which only a `var` may be. */
  redeclared: string[] | null = null;

  constructor(
    readonly parent: Scope | null,
    /** Every name in the file, which no temporary variable may have. */
    private readonly reserved: ReadonlySet<string>,
    /** A wrapper keeps its temporary variables, and leaves the user's to its parent. */
    readonly isWrapper = false,
  ) {}

  child(isWrapper: boolean): Scope {
    return new Scope(this, this.reserved, isWrapper);
  }

  has(name: string): boolean {
    if (this.bindings.has(name) || this.inBlock(name)) return true;
    return this.parent === null ? name === 'arguments' : this.parent.has(name);
  }

  isImport(name: string): boolean {
    return this.parent === null && this.bindings.get(name) === 'import' && !this.inBlock(name);
  }

  /** Makes a variable for an assignment, unless one is in sight. */
  assign(name: string): void {
    if (!this.has(name)) this.declare(name, 'var');
  }

  /** Makes a variable of the user's, even if an outer function has one of that name. */
  declare(name: string, binding: Binding): void {
    if (this.isWrapper && this.parent) this.parent.declare(name, binding);
    else this.own(name, binding);
  }

  own(name: string, binding: Binding): void {
    if (this.inParameters && this.parent && !this.bindings.has(name)) this.parent.own(name, binding);
    else {
      if (binding === 'var' && this.bindings.get(name) === 'parameter') (this.redeclared ??= []).push(name);
      this.bindings.set(name, binding);
    }
  }

  /** A new variable: `ref`, `ref1` and so on. */
  temporary(stem: string): string {
    const name = this.freeName(stem);
    this.own(name, 'var');
    return name;
  }

  /** A new variable of a loop: `i`, `j` and so on to `z`, then `i1`. */
  counter(letter: string): string {
    const name = this.freeCounter(letter);
    this.own(name, 'var');
    return name;
  }

  freeName(stem: string): string {
    return this.firstFree(stem, stem, numbered);
  }

  freeCounter(letter: string): string {
    return this.firstFree(`${letter}.`, letter, lettered);
  }

  /** The names that the function's `var` statement lists. */
  variables(): string[] {
    const names: string[] = [];
    this.bindings.forEach((binding, name) => binding === 'var' && names.push(name));
    return names.sort();
  }

  openBlock({ lexical, hoisted }: Declared): void {
    for (const name of hoisted) this.declare(name, 'var');
    (this.blocks ??= []).push(lexical);
  }

  closeBlock(): void {
    this.blocks?.pop();
  }

  private inBlock(name: string): boolean {
    return this.blocks !== null && this.blocks.some((names) => names.has(name));
  }

  private firstFree(key: string, stem: string, spell: (stem: string, index: number) => string): string {
    let index = this.takenCount(key);
    let name = spell(stem, index);
    while (this.reserved.has(name) || this.has(name)) name = spell(stem, ++index);
    (this.taken ??= new Map()).set(key, index);
    return name;
  }

  private takenCount(key: string): number {
    return this.taken?.get(key) ?? this.parent?.takenCount(key) ?? 0;
  }
}

const numbered = (stem: string, index: number): string => (index === 0 ? stem : stem + index);

function lettered(letter: string, index: number): string {
  const first = letter.charCodeAt(0);
  const letters = LAST_LETTER - first + 1;
  return numbered(String.fromCharCode(first + (index % letters)), Math.floor(index / letters));
}
