import type { Compilation } from '../project/compilation.js';
import type { Span } from '../source/source-file.js';
import { identifier } from '../tree/builders.js';
import type { Expression, Identifier, Program } from '../tree/nodes.js';
import { RuntimeImports } from './runtime-imports.js';
import { Scopes } from './scopes.js';

/** The back end, for code that is compiled apart from the file. It gives bare JavaScript. */
export type Generate = (program: Program) => string;

/** What the rewriters of one file share. */
export class RewriteContext {
  readonly runtimeImports = new RuntimeImports(this);
  private analysis: Scopes | undefined;

  constructor(
    readonly program: Program,
    readonly compilation: Compilation,
    readonly generate: Generate,
  ) {}

  /** Worked out on first use. Call `forgetScopes` after a change to what the program binds. */
  get scopes(): Scopes {
    return (this.analysis ??= new Scopes(this.program));
  }

  forgetScopes(): void {
    this.analysis = undefined;
  }

  /** Whether an identifier in the tree is one that the program does not bind. */
  isFree(name: Identifier): boolean {
    return this.scopes.isFree(name);
  }

  /** A name that nothing in the file uses, nor will be given again. */
  freshName(hint: string): string {
    const { names } = this.program;
    let name = hint;
    for (let count = 1; names.has(name); count++) name = hint + count;
    names.add(name);
    return name;
  }

  /** An export of the runtime module `src/runtime/<module>.ts`, which the output then loads. */
  runtime(module: string, exportName: string, span: Span): Expression {
    return identifier(this.runtimeImports.localName(module, exportName), span);
  }
}
