import { dirname } from 'node:path';
import type { Facts } from '../../analysis/facts.js';
import { specifierFrom } from '../../project/output-paths.js';
import type { RewriteContext } from '../../rewriters/context.js';
import { isSource } from '../../source/extensions.js';
import type { Span } from '../../source/source-file.js';
import { identifier } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { typeScript, type Part } from '../../tree/typescript.js';

export interface Setting {
  /** The folder of the library's declarations. */
  libraryFolder: string;
  /** Whether the project's `tsconfig.json` says where JSX gets its types. */
  hasJsxSettings?: boolean;
  /** Whether its options make `[]` a list of nothing, as `strictNullChecks` without `noImplicitAny` does. */
  fixesEmptyArrays?: boolean;
}

/** What the rewriters of one projection share. */
export class View {
  readonly program: Tree.Program;
  /** Whether the text is TypeScript. Otherwise it is JavaScript. */
  readonly isTyped: boolean;
  /** What must open the text. */
  heading = '';
  /** The library's export behind each local name. */
  readonly imported = new Map<string, string>();
  readonly loads = new Set<string>();
  private readonly helpers = new Map<string, string>();

  constructor(
    readonly context: RewriteContext,
    readonly setting: Setting,
  ) {
    this.program = context.program;
    this.isTyped = context.program.optIns?.has('TYPES') === true;
  }

  get facts(): Facts {
    return this.context.facts;
  }

  specifierOf(path: string): string {
    if (isSource(path)) this.loads.add(path);
    return specifierFrom(dirname(this.context.compilation.path), path);
  }

  /** An export of the library, under a name that the program does not use. */
  helper(name: string, at: Span): Tree.Identifier {
    const local = this.helpers.get(name) ?? this.context.freshName(`rew_${name}`);
    this.helpers.set(name, local);
    this.imported.set(local, name);
    return identifier(local, at);
  }
}

export const unchecked = (form: Tree.TypeScript['form'], parts: Part[], at: Span): Tree.TypeScript => ({
  ...typeScript(form, parts, at),
  isUnchecked: true,
});
