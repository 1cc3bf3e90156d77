import { Facts } from '../analysis/facts.js';
import type { Compilation } from '../project/compilation.js';
import type { Span } from '../source/source-file.js';
import { identifier } from '../tree/builders.js';
import type { Expression, Program } from '../tree/nodes.js';
import { RuntimeImports } from './runtime-imports.js';

/** The back end, for code that is compiled apart from the file. It gives bare JavaScript. */
export type Generate = (program: Program) => string;

/** What the rewriters of one file share. */
export class RewriteContext {
  readonly runtimeImports = new RuntimeImports(this);
  /** What the program wrote, for each variable that had to be renamed. */
  readonly originalNames = new Map<string, string>();
  private analysis: Facts | undefined;
  /** The last number that each hint was given, from which `freshName` goes on. */
  private readonly lastCounts = new Map<string, number>();

  constructor(
    readonly program: Program,
    readonly compilation: Compilation,
    readonly generate: Generate,
    /** Whether the tree is the whole file, as the parser left it. */
    private isAsParsed = false,
  ) {}

  get facts(): Facts {
    return (this.analysis ??= new Facts(this.program, this.compilation, this.isAsParsed));
  }

  /** To be called after a change to what the program binds or loads. */
  reanalyse(): void {
    this.analysis = undefined;
    this.isAsParsed = false;
  }

  /** A name that nothing in the file uses, nor will be given again. */
  freshName(hint: string): string {
    const { names } = this.program;
    let name = hint;
    let count = this.lastCounts.get(hint) ?? 0;
    while (names.has(name)) name = hint + ++count;
    this.lastCounts.set(hint, count);
    names.add(name);
    return name;
  }

  /** An export of the runtime module `src/runtime/<module>.ts`, which the output then loads. */
  runtime(module: string, exportName: string, span: Span): Expression {
    return identifier(this.runtimeImports.localName(module, exportName), span);
  }
}
