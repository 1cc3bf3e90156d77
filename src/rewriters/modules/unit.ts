import { relative } from 'node:path';
import { appAround, type App } from '../../project/app.js';
import type { Compilation } from '../../project/compilation.js';
import type { Chain, Expression, Program } from '../../tree/nodes.js';
import type { RewriteContext } from '../context.js';
import type { Scopes } from '../scopes.js';
import { code, objectCode, quote } from './edits.js';
import { HELPERS } from './helpers.js';

/** One file as a module: what is known about it, and the constants that its output starts with. */
export class Unit {
  readonly compilation: Compilation;
  readonly program: Program;
  readonly isEsm: boolean;
  /** False under `--no-std`, which leaves every free name alone. */
  readonly hasStd: boolean;
  /** Whether free names go through the context. */
  isDialect = false;
  /** Whether an ES module has a `return` at its top level, so that its statements will stand in a block. */
  returnsEarly = false;
  /** The name that `package` gives the module. */
  packageName: string | undefined;
  /** What the program wrote, for each variable that had to be renamed. */
  readonly originalNames = new Map<string, string>();
  /** What the loader must be given, as code. */
  readonly loaderParts = { yaml: false, builtIns: new Map<string, string>() };
  /** What a use of a free name means if nothing else has that name, where that is not the library's value. */
  readonly lastResorts = new Map<Expression, Expression>();
  /** Imports that a bundler must see. */
  readonly hoisted: string[] = [];

  private readonly constants = new Map<string, { name: string; value?: () => string }>();
  /** Constants that a cycle can reach, through a hoisted function, before the module starts. A function holds their place. */
  private readonly standIns = new Set<string>();
  private lines: string[] | undefined;
  private foundApp: { app: App | undefined } | undefined;

  constructor(
    readonly context: RewriteContext,
    public scopes: Scopes,
    public free: Set<string>,
  ) {
    this.compilation = context.compilation;
    this.program = context.program;
    this.isEsm = this.compilation.format === 'esm';
    this.hasStd = this.compilation.options.std !== false;
  }

  get app(): App | undefined {
    const { path, files, reporter } = this.compilation;
    return (this.foundApp ??= { app: appAround(path, files, (diagnostic) => reporter.add(diagnostic)) }).app;
  }

  /** Whether the program uses one of the dialect's or CommonJS's names without binding it. */
  uses(name: string): boolean {
    return this.hasStd && this.free.has(name);
  }

  /** Each such use, as the chain that the name heads, if it does. */
  usesOf(name: string): (Chain | undefined)[] {
    return this.uses(name) ? this.scopes.usesOf(name) : [];
  }

  /** The local name of an export of `src/runtime/modules/<module>.ts`. */
  runtime(module: string, exportName: string): string {
    return this.context.runtimeImports.localName(`modules/${module}`, exportName);
  }

  /** The name of a constant at the top of the output. `value` is asked for last, when all else is known. */
  constant(hint: string, value: () => string, name?: string): string {
    const constant = this.constants.get(hint) ?? { name: name ?? this.context.freshName(hint), value };
    this.constants.set(hint, constant);
    this.write(constant);
    return constant.name;
  }

  get hasLoader(): boolean {
    return this.constants.has('rewLoader');
  }

  helper(name: keyof typeof HELPERS): string {
    return this.constant(name, () => HELPERS[name]((other) => this.helper(other as keyof typeof HELPERS)));
  }

  /** What the runtime calls a module in a bundle, where files have no paths of their own. */
  bundledName(path: string): string {
    return relative(this.compilation.host.workingDirectory, path).replaceAll('\\', '/');
  }

  /** The runtime's record of this module. */
  record(): string {
    return this.constant('rewModule', () => {
      const { target, path } = this.compilation;
      const packageName = (this.isDialect ? this.app?.packageName : undefined) ?? this.packageName;
      const facts: [string, string][] = packageName === undefined ? [] : [['packageName', quote(packageName)]];
      let filename = this.isEsm ? 'import.meta.filename' : 'typeof __filename === "string" ? __filename : void 0';
      if (target.kind === 'bundler') {
        filename = quote(this.bundledName(path));
        facts.push(['entry', String(target.entry ?? false)]);
      }
      return `${this.runtime('record', 'openModule')}(${filename}${facts.length > 0 ? `, ${objectCode(facts)}` : ''})`;
    });
  }

  contextName(): string {
    const { features } = this.program;
    const name = this.constant('rewContext', () => `${this.record()}.context`);
    if (this.isEsm && features.has('FunctionDeclaration') && features.has('Import')) this.standIns.add(name);
    return name;
  }

  loader(): string {
    this.record();
    return this.constant('rewLoader', () => {
      const { yaml, builtIns } = this.loaderParts;
      const parts: [string, string][] = [];
      if (yaml) parts.push(['yaml', this.context.runtimeImports.localName('std/yaml', 'yaml')]);
      if (builtIns.size > 0) parts.push(['builtIns', objectCode([...builtIns])]);
      const args = [this.record(), quote(this.compilation.format), ...(parts.length > 0 ? [objectCode(parts)] : [])];
      return `new ${this.runtime('loader', 'Loader')}(${args.join(', ')})`;
    });
  }

  /** The statements that go before the program's own, each constant after those that it uses. */
  prelude(): Expression[] {
    const lines: string[] = (this.lines = []);
    for (const constant of this.constants.values()) this.write(constant);
    return [...this.context.runtimeImports.statements(), ...lines.map((line) => code(line))];
  }

  private write(constant: { name: string; value?: () => string }): void {
    const { name, value } = constant;
    if (!this.lines || !value) return;
    constant.value = undefined;
    const text = value();
    this.lines.push(this.standIns.has(name) ? `function ${name}() {} ${name} = ${text}` : `const ${name} = ${text}`);
  }
}
