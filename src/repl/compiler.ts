// Compiles one input after another, each as if it stood below those before it in one file.
import { resolve } from 'node:path';
import { hasModuleSyntax } from '../analysis/dialect.js';
import { withEditionHint } from '../analysis/validate/edition.js';
import { validate } from '../analysis/validate/index.js';
import { generate, generateBare, type Output } from '../backend/generate.js';
import { guarded } from '../compiler/guard.js';
import { parsePlain } from '../compiler/plain.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { createNodeHost } from '../host/node-host.js';
import { findOptIns } from '../parser/dialect/opt-ins.js';
import { parse } from '../parser/parse.js';
import type { Declaration } from '../phantom/declarations.js';
import { expandAfter } from '../phantom/expand.js';
import { Compilation } from '../project/compilation.js';
import { openSource } from '../project/open-source.js';
import type { InternalOptions } from '../project/options.js';
import { RewriteContext } from '../rewriters/context.js';
import { rewrite } from '../rewriters/rewrite.js';
import { SourceSet } from '../source/source-set.js';
import type { Expression, OptIn, Program } from '../tree/nodes.js';
import { expandMacrosAfter } from './macros.js';
import { carryUsings, type Directives } from './usings.js';
import { Wrapper } from './wrapper.js';

/** What inputs are called in errors. It stands for a file in the working folder. */
export const INPUT_NAME = 'repl';

export interface Input {
  text: string;
  /** The file that the text is from, if it was not typed. */
  path?: string;
}

export interface Compiled extends Output {
  /** The variables that it is the first to assign to. */
  variables: string[];
  /** Every name that it may use. */
  names: ReadonlySet<string>;
  isModule: boolean;
  /** Whether it may load other files. */
  loads: boolean;
}

/** What an input leaves for the next. It is never changed, so an input with an error leaves nothing. */
interface Memory {
  /** Declarations and statements hold positions, so all inputs share one range of them. */
  sources: SourceSet;
  declared: Declaration[];
  optIns: ReadonlySet<OptIn>;
  definitions: Expression[];
  directives: Directives;
}

export class InputCompiler {
  private memory: Memory = {
    sources: new SourceSet(),
    declared: [],
    optIns: new Set(),
    definitions: [],
    directives: {},
  };

  constructor(private readonly options: InternalOptions) {
    // An error that has no place is shown at the first position.
    this.memory.sources.addFile(resolve(INPUT_NAME), '');
  }

  /** The errors that reading the text gives, short of those that only its meaning shows. */
  syntaxErrorsIn(text: string): Diagnostic[] {
    const compilation = this.open();
    guarded(compilation.reporter, () => this.read({ text }, compilation, { ...this.memory }));
    return compilation.reporter.inOrder().filter(({ severity }) => severity === 'error');
  }

  /** `known` are the variables that earlier inputs have made. */
  compile(input: Input, known: ReadonlySet<string>): { compiled?: Compiled; diagnostics: Diagnostic[] } {
    const compilation = this.open(input.path);
    const memory = { ...this.memory, sources: compilation.sources };
    const compiled = guarded(compilation.reporter, () => {
      const program = this.read(input, compilation, memory);
      return program && !program.isRepaired ? translate(program, compilation, memory, known) : undefined;
    });
    if (compiled) this.memory = memory;
    return { compiled, diagnostics: withEditionHint(compilation.reporter.inOrder(), compilation) };
  }

  private open(filename = INPUT_NAME): Compilation {
    // A host remembers what it has seen of the disk, and files change between inputs.
    const compilation = new Compilation({ ...this.options, filename, bare: true }, createNodeHost());
    for (const region of this.memory.sources.regions) compilation.sources.regions.push(region);
    compilation.sources.limit = this.memory.sources.limit;
    return compilation;
  }

  private read({ text }: Input, compilation: Compilation, memory: Memory): Program | undefined {
    const file = openSource(compilation, compilation.path, text);
    if (!file) return undefined;
    if (this.options.plain) return parsePlain(file, compilation);
    const tokens = expandAfter((memory.declared = [...memory.declared]), file, compilation);
    memory.optIns = new Set([...memory.optIns, ...findOptIns(tokens)]);
    return parse(tokens, compilation, memory.optIns);
  }
}

function translate(
  program: Program,
  compilation: Compilation,
  memory: Memory,
  known: ReadonlySet<string>,
): Compiled | undefined {
  const { reporter, options } = compilation;
  const context = new RewriteContext(program, compilation, (part) => generateBare(part, compilation));
  program.shebang = null;
  if (!options.plain) memory.definitions = expandMacrosAfter(memory.definitions, context);
  if (reporter.errorCount > 0) return undefined;

  // Code in backticks may use any.
  const names = new Set([...program.names, ...(program.features.has('Embedded') ? known : [])]);
  const wrapper = new Wrapper(context, known);
  validate(context.facts);
  if (reporter.errorCount > 0) return undefined;
  const isModule = hasModuleSyntax(program);
  const loads = context.facts.loads.size > 0 || program.features.has('Meta') || program.names.has('require');
  if (!options.plain) memory.directives = carryUsings(memory.directives, context);
  wrapper.open();
  rewrite(context);
  wrapper.close();
  const output = generate(program, compilation);
  return output && { ...output, variables: wrapper.variables, names, isModule, loads };
}
