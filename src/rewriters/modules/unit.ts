import { relative } from 'node:path';
import { Facts } from '../../analysis/facts.js';
import type { Compilation } from '../../project/compilation.js';
import type { Expression, Program } from '../../tree/nodes.js';
import type { RewriteContext } from '../context.js';
import { code, objectCode, quote } from '../edits.js';
import { HELPERS } from './helpers.js';

/** What a module's rewriters add to it: the constants and imports that its output starts with. */
export class Unit {
  readonly facts: Facts;
  readonly compilation: Compilation;
  readonly program: Program;
  readonly isEsm: boolean;
  readonly hasStd: boolean;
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

  constructor(readonly context: RewriteContext) {
    const facts = (this.facts = context.facts.complete());
    this.compilation = facts.compilation;
    this.program = facts.program;
    this.isEsm = facts.isEsm;
    this.hasStd = facts.hasStd;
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

  get hasRecord(): boolean {
    return this.constants.has('rewModule');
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
      const packageName =
        (this.facts.isDialect ? this.facts.app?.packageName : undefined) ?? this.facts.packages.at(-1)?.[1];
      const facts: [string, string][] = packageName === undefined ? [] : [['packageName', quote(packageName)]];
      if (this.facts.edition) facts.push(['edition', quote(this.facts.edition)]);
      let filename = this.isEsm ? 'import.meta.filename' : 'typeof __filename === "string" ? __filename : void 0';
      if (target.kind === 'bundler') {
        filename = quote(this.bundledName(path));
        facts.push(['entry', String(target.entry ?? false)]);
      }
      const record = `${this.runtime('record', 'openModule')}(${filename}${facts.length > 0 ? `, ${objectCode(facts)}` : ''})`;
      if (this.facts.edition !== 'rust' || !this.hasStd) return record;
      return `${this.context.runtimeImports.localName('rust/context', 'startModule')}(${record})`;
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
