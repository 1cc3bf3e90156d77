import { checkDeclarations } from '../../../analysis/validate/declarations.js';
import {
  macroArgument,
  macroLimit,
  macroRefused,
  macroResult,
  macroSyntax,
  macroThrew,
} from '../../../diagnostics/catalog/functions.js';
import type { Problem } from '../../../diagnostics/define.js';
import { parse } from '../../../parser/parse.js';
import { BufferedReporter } from '../../../phantom/fragments.js';
import { ALL_PRESETS_SECONDS, PRESET_SECONDS } from '../../../phantom/limits.js';
import { SandboxTimeout, type Sandbox } from '../../../source/host.js';
import { SourceFile, type Origin, type Span } from '../../../source/source-file.js';
import { tokenize } from '../../../tokenizer/tokenize.js';
import type { Annotated, Expression, Program } from '../../../tree/nodes.js';
import { RewriteContext } from '../../context.js';
import { rewriteOptIns } from '../../opt-ins/index.js';
import { shareNestedFunctions } from '../nested-functions.js';
import { annotatedFunction } from '../statements.js';
import type { Macro } from './library.js';
import { isLiteral, scriptFor, type MacroReply } from './script.js';
import type { SourceText } from './source-text.js';

/** Expressions whose value can be a function. */
const MAY_BE_FUNCTION = new Set(['Function', 'Chain', 'Unary', 'Identifier', 'Parens', 'Class', 'If']);

/** Runs the compile-time macros of one file. They share a context, which no other file sees, and the presets' time limits. */
export class MacroRunner {
  private sandbox: Sandbox | undefined;
  private milliseconds = 0;
  /** Set once a limit or an error in a macro's own code has been reported, since going on would only repeat it. */
  stopped = false;

  constructor(
    private readonly context: RewriteContext,
    private readonly text: SourceText,
  ) {}

  /** The expression that the macro returned, or undefined if an error was reported. */
  run(macro: Macro, use: Annotated): Expression | undefined {
    const { compilation } = this.context;
    const { name } = macro.declaration.name;
    if (compilation.options.compileTimeCode === false) return this.fail(macroRefused(name), use.macro, macro);
    const computed = use.args.find((argument) => !isLiteral(argument));
    if (computed) return this.fail(macroArgument(name), computed, macro);

    const { name: target, literal } = annotatedFunction(use);
    const params = literal.parameters.map((parameter) => this.text.of(parameter));
    const body = literal.body.body.length > 0 ? this.text.of(literal.body) : '';
    const script = this.compile(scriptFor(macro, { name: target, params, body, args: use.args }));
    const reply = this.stopped ? undefined : this.evaluate(script, macro, use);
    if (reply?.thrown !== undefined) return this.fail(macroThrew(name, reply.thrown), use.macro, macro);
    if (reply?.unusable) return this.fail(macroResult(name, reply.unusable), use.macro, macro);
    return reply?.source === undefined ? undefined : this.parseResult(reply.source, macro, use);
  }

  stop(limit: string, macro: Macro, use: Annotated): undefined {
    this.stopped = true;
    return this.fail(macroLimit(macro.declaration.name.name, limit), use.macro, macro);
  }

  /** A macro is code of the dialect too, though it has no runtime to call. */
  private compile(script: Program): string {
    const { compilation, generate } = this.context;
    const { reporter } = compilation;
    const errorsBefore = reporter.errorCount;
    const context = new RewriteContext(script, compilation, generate);
    rewriteOptIns(context);
    checkDeclarations(script, reporter);
    shareNestedFunctions(script.body, context);
    const code = reporter.errorCount > errorsBefore ? '' : generate(script);
    this.stopped = reporter.errorCount > errorsBefore;
    return code;
  }

  private evaluate(script: string, macro: Macro, use: Annotated): MacroReply | undefined {
    if (this.milliseconds > ALL_PRESETS_SECONDS * 1000)
      return this.stop(`${ALL_PRESETS_SECONDS} seconds for all the macros of a file`, macro, use);
    const started = performance.now();
    try {
      this.sandbox ??= this.context.compilation.host.createSandbox();
      return JSON.parse(this.sandbox.run(script, PRESET_SECONDS * 1000) as string) as MacroReply;
    } catch (error) {
      if (error instanceof SandboxTimeout) return this.stop(`${PRESET_SECONDS} seconds for one use`, macro, use);
      // The script catches what a macro throws, unless it cannot run at all.
      return { thrown: String(error) };
    } finally {
      this.milliseconds += performance.now() - started;
    }
  }

  private parseResult(text: string, macro: Macro, use: Annotated): Expression | undefined {
    const { compilation, program } = this.context;
    const { name } = macro.declaration.name;
    const region = compilation.sources.addExpansion(text, use.macro, originOf(macro));
    const reporter = new BufferedReporter();
    const { options } = compilation;
    const result = parse(
      tokenize(region, reporter, options.edition, options.coffee),
      { reporter, options },
      program.optIns,
    );
    const first = reporter.problems.find(({ problem }) => problem.severity === 'error');
    if (first) {
      const lines = new SourceFile(name, text, region.base);
      const line = lines.lineAt(first.span.start - region.base);
      return this.fail(
        macroSyntax(name, first.problem.message, line + 1, lines.lineText(line).trim()),
        use.macro,
        macro,
      );
    }

    const statements = result.body.body.map(asExpression);
    if (statements.length !== 1 || !MAY_BE_FUNCTION.has(statements[0].type)) {
      const what = statements.length > 1 ? `${statements.length} statements` : JSON.stringify(text.trim().slice(0, 40));
      return this.fail(macroResult(name, what), use.macro, macro);
    }
    for (const token of result.tokens) program.tokens.push(token);
    for (const used of result.names) program.names.add(used);
    for (const feature of result.features) program.features.add(feature);
    return statements[0];
  }

  private fail(problem: Problem, span: Span, macro: Macro): undefined {
    this.context.compilation.reporter.report(problem, span, [originOf(macro)]);
    return undefined;
  }
}

const asExpression = (statement: Expression): Expression =>
  statement.type === 'FunctionDeclaration' ? { ...statement.function, name: statement.name.name } : statement;

function originOf({ declaration: { name } }: Macro): Origin {
  return { start: name.start, end: name.end, note: `the macro ${name.name} is declared here` };
}
