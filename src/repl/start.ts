// The REPL, on Node's own. `reader.ts` decides where an input ends, `compiler.ts` compiles it and `runner.ts` runs it.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { start, type ReplOptions, type REPLServer } from 'node:repl';
import { runInContext, runInThisContext } from 'node:vm';
import { DIALECT_NAMES } from '../analysis/dialect.js';
import { runtimeFolder } from '../build/runtime-files.js';
import { compileOptionsOf, type CommandOptions, type Settings } from '../build/settings/settings.js';
import { CompileError, isCompileError, renderDiagnostics } from '../integrations/compile-error.js';
import { installLoader, type Report } from '../integrations/loader/install.js';
import { readSettings } from '../integrations/settings.js';
import type { InternalOptions } from '../project/options.js';
import { decode } from '../runtime/modules/decode.js';
import { isLiterate } from '../source/extensions.js';
import { KEYWORDS } from '../tokenizer/keywords.js';
import { Kind } from '../tokenizer/token.js';
import { complete } from './complete.js';
import { InputCompiler, type Input } from './compiler.js';
import { trimStack, uncaught } from './errors.js';
import { defaultHistoryFile, keepHistory } from './history.js';
import { Reader } from './reader.js';
import { Runner } from './runner.js';

export interface StartOptions extends ReplOptions {
  /** Makes it `coffee`'s REPL, which has no dialect and no settings. The caller teaches `require` to load source. */
  plain?: boolean;
  /** The version that a plain one stands for. */
  coffee?: 1 | 2;
  /** Laid over the settings of the project in the working folder. */
  settings?: CommandOptions;
  /** Default: in a terminal, `.rewc_history` or `.coffee_history` in `$XDG_CACHE_HOME` or the home folder. */
  historyFile?: string | false | null;
  /** How many bytes of that file are read. */
  historyMaxInputSize?: number;
  /** JavaScript to run first. */
  prelude?: string;
  /** Shows errors and warnings in place of the REPL's output. */
  report?: Report;
}

type Callback = (error: null, ...value: [unknown] | []) => void;

const HISTORY_BYTES = 100_000;
const HISTORY_LINES = 1000;

/** Throws a `CompileError` if the project's settings are wrong. */
export function startRepl(options: StartOptions = {}): REPLServer {
  return new Session(options, options.plain ? undefined : readSettings(options.settings ?? {}).settings).repl;
}

class Session {
  readonly repl: REPLServer;
  private readonly reader: Reader;
  private readonly report: Report;
  private compiler: InputCompiler;
  private runner: Runner;
  /** Starts the thread that lets `import()` load source, which most sessions never need. */
  private hookImport: (() => void) | undefined;
  /** The file that `.load` is handing to Node. */
  private loading: Input | undefined;

  constructor(
    private readonly options: StartOptions,
    private readonly settings: Settings | undefined,
  ) {
    const name = options.plain ? 'coffee' : 'rewc';
    const repl = (this.repl = start({
      useGlobal: !options.plain,
      ...{ historySize: HISTORY_LINES },
      completer: (line: string) => this.complete(line),
      eval: (text, _context, _file, done) => this.evaluate(text, done as Callback),
      ...options,
      prompt: options.prompt ?? `${name}> `,
      breakEvalOnSigint: false,
    }));
    this.report =
      options.report ?? ((diagnostics) => repl.output.write(renderDiagnostics(diagnostics, repl.useColors)));
    this.hookImport = settings && installLoader(settings, this.report);
    [this.compiler, this.runner] = this.fresh();
    repl.on('reset', () => ([this.compiler, this.runner] = this.fresh()));
    this.reader = new Reader(repl, (text) => this.compiler.syntaxErrorsIn(text));
    this.defineCommands();

    const { historyFile = repl.terminal && defaultHistoryFile(`.${name}_history`), prelude } = options;
    if (historyFile) keepHistory(repl, historyFile, options.historyMaxInputSize ?? HISTORY_BYTES);
    if (prelude) void (repl.useGlobal ? runInThisContext(prelude) : runInContext(prelude, repl.context));
  }

  private fresh(): [InputCompiler, Runner] {
    const target = { kind: 'loader', runtimeFolder: runtimeFolder() } as const;
    const options: InternalOptions = this.settings
      ? { ...compileOptionsOf(this.settings, target), format: 'cjs' }
      : { plain: true, std: false, coffee: this.options.coffee, format: 'preserve', target };
    return [new InputCompiler({ ...options, sourceMap: true }), new Runner(this.repl.context)];
  }

  private complete(line: string): [string[], string] {
    const { repl, settings, runner } = this;
    const keywords = [...KEYWORDS].filter(([, kind]) => kind !== Kind.Reserved).map(([word]) => word);
    const globals = repl.useGlobal ? globalThis : (runInContext('globalThis', repl.context) as object);
    return complete(line, {
      holders: [runner.shadows, runner.contextNames ?? [], globals].flat(),
      words: [...keywords, ...(settings?.std ? DIALECT_NAMES : [])],
      commands: Object.keys(repl.commands),
    });
  }

  private defineCommands(): void {
    const { repl, reader } = this;
    for (const name of ['break', 'clear']) {
      const { help, action } = repl.commands[name] ?? {};
      repl.defineCommand(name, { help, action: (rest) => (reader.discard(), action?.call(repl, rest)) });
    }
    repl.defineCommand('editor', {
      help: 'Enter several lines as one input, as Ctrl+V does; Ctrl+D runs them',
      action: () => reader.collect(),
    });
    repl.defineCommand('load', { help: 'Run a source file in this session', action: (name) => this.load(name) });
  }

  private load(name: string): void {
    const { repl } = this;
    try {
      if (name === '') throw new Error('give its name, as in .load setup.coffee');
      const path = resolve(name);
      this.loading = { path, text: decode(readFileSync(path)).text };
    } catch (error) {
      repl.output.write(`Cannot load a file: ${(error as Error).message}\n`);
      return repl.displayPrompt();
    }
    // Only Node's own handling of a line sets `_` and catches what is thrown later.
    // The text is there for `.save`.
    this.reader.submit(`# ${name}${isLiterate(name) ? '' : `\n${this.loading.text}`}`);
  }

  private evaluate(typed: string, done: Callback): void {
    const { repl, runner, reader } = this;
    // Editors send `coffee` several lines as one, with this character between them.
    const input = this.loading ?? { text: this.options.plain ? typed.replaceAll('\uff00', '\n') : typed };
    this.loading = undefined;
    if (input.text.trim() === '') return this.options.plain ? done(null, undefined) : done(null);
    const { compiled, diagnostics } = this.compiler.compile(input, runner.known);
    if (!compiled) return this.fail(new CompileError(diagnostics), done);
    if (diagnostics.length > 0) this.report(diagnostics);
    if (compiled.loads) {
      this.hookImport?.();
      this.hookImport = undefined;
    }

    const fail = (error: unknown): void => {
      // In `coffee`, the variable of an assignment that failed is there, undefined.
      if (!this.options.plain) runner.takeBack();
      this.fail(error, done);
    };
    let run;
    try {
      run = this.withSignals(() => runner.start(compiled, input.path, repl.terminal));
    } catch (error) {
      return fail(error);
    }
    const { handle, ended } = run;
    if (!ended) return done(null, handle.value);

    let isOver = false;
    const end = (report: () => void): void => {
      if (isOver) return;
      isOver = true;
      reader.resume(report);
    };
    reader.pause(() => end(() => this.fail(interruption(), done)));
    ended.then(
      () => end(() => done(null, handle.value)),
      (error: unknown) => end(() => fail(error)),
    );
  }

  /** While the terminal is raw, Ctrl-C is a key, which running code would never let the REPL read. */
  private withSignals<Result>(work: () => Result): Result {
    const input = this.repl.input as Partial<NodeJS.ReadStream>;
    const wasRaw = input.isRaw === true;
    if (wasRaw) input.setRawMode?.(false);
    try {
      return work();
    } finally {
      if (wasRaw) input.setRawMode?.(true);
    }
  }

  /** Node would show neither a thrown `null` nor the lines of the source. */
  private fail(error: unknown, done: Callback): void {
    const { repl } = this;
    if (!repl.underscoreErrAssigned) Reflect.set(repl, 'lastError', error);
    if (isCompileError(error)) this.report(error.diagnostics);
    else if ((error as { code?: unknown } | null)?.code === INTERRUPTED) repl.output.write('Interrupted.\n');
    else {
      trimStack(error);
      repl.output.write(uncaught(error, repl.writer(error)));
    }
    done(null);
  }
}

const INTERRUPTED = 'ERR_SCRIPT_EXECUTION_INTERRUPTED';

const interruption = (): Error => Object.assign(new Error('Interrupted'), { code: INTERRUPTED });
