// Runs compiled inputs among the globals of a REPL's context.
import { createRequire, Module } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInContext, runInThisContext, type Context } from 'node:vm';
import { runtimeFolder } from '../build/runtime-files.js';
import { withInlineMap } from '../integrations/inline-map.js';
import { runtimeFileName } from '../project/output-paths.js';
import type * as Records from '../runtime/modules/record.js';
import { INPUT_NAME, type Compiled } from './compiler.js';
import type { InputHandle } from './wrapper.js';

type Globals = Record<string, unknown>;
type Evaluate = (
  evaluate: unknown,
  code: string,
) => (this: unknown, handle: InputHandle, ...rest: unknown[]) => unknown;

const READY = Symbol.for('rewc.ready');
/** The module that typed code is in. The runtime looks for source only on behalf of a module that is source. */
const MODULE_NAME = `[${INPUT_NAME}].coffee`;
const TASK = 'rewc.repl.task';
const SHADOWS = 'rewc.repl.shadows';

/** The globals that all code counts on, the compiler's too. Those that Node's REPL adds, such as `fs`, come later. */
const BUILT_INS: ReadonlySet<string> = new Set(Object.getOwnPropertyNames(globalThis));

/** An input that has started. */
export interface Run {
  handle: InputHandle;
  /** There if it awaits. */
  ended?: Promise<unknown>;
}

let scriptCount = 0;

export class Runner {
  /** The user's names that are also a built-in's, as after `class Set`. As in a file, only the inputs see them. */
  readonly shadows = Object.create(null) as Globals;
  private readonly variables = new Set<string>();
  private readonly hostNames: ReadonlySet<string>;
  private readonly globals: Globals;
  private record: Records.ModuleRecord | undefined;
  /** What the running input has changed, with the way to take each back. */
  private undoings: (() => void)[] = [];

  constructor(private readonly context: Context) {
    this.globals = this.inContext('globalThis') as Globals;
    this.hostNames = new Set(Object.keys(context));
  }

  /** The variables of the inputs so far, and the globals that have been added in other ways. */
  get known(): Set<string> {
    return new Set([...this.variables, ...Object.keys(this.context).filter((name) => !this.hostNames.has(name))]);
  }

  /** The names that `using` and `define` have given. */
  get contextNames(): object | undefined {
    return this.record?.context;
  }

  /** Throws what the input throws before it first awaits. With `isBreakable`, Ctrl-C stops it. */
  start(compiled: Compiled, path: string | undefined, isBreakable: boolean): Run {
    const { context } = this;
    const filename = resolve(path ?? MODULE_NAME);
    this.undoings = [];
    for (const name of compiled.variables) this.declare(name);
    // `with` slows the code inside it, so only an input that needs it gets it. No code of the user's is on line 1.
    const isShadowed = Object.keys(this.shadows).some((name) => compiled.names.has(name));
    const code = isShadowed ? `with (${this.hand(SHADOWS, this.shadows)}) {${compiled.code}}\n` : compiled.code;
    const run = evaluatorAt(filename)(this.globals.eval, scriptOf({ ...compiled, code }, dirname(filename)));
    const handle: InputHandle = { lend: this.lend.bind(this) };
    // Exports cannot be defined twice.
    const shared = context.module as NodeJS.Module;
    const module = compiled.isModule ? Object.assign(Object.create(shared) as NodeJS.Module, { exports: {} }) : shared;
    const args = [this.requireAt(filename), module, module.exports, filename, dirname(filename)];

    // Only a script can be interrupted, so one makes the call.
    const task = (): unknown => run.call(this.globals, handle, ...args);
    const returned = this.inContext(`${this.hand(TASK, task)}()`, isBreakable);

    const exports = Object(module.exports) as Record<symbol, unknown>;
    const ended = Object.hasOwn(exports, READY) ? exports[READY] : returned;
    Reflect.deleteProperty(exports, READY);
    return { handle, ended: ended === undefined ? undefined : Promise.resolve(ended) };
  }

  /** After a failure, forgets the names that the input did not get as far as giving a value. */
  takeBack(): void {
    for (const undo of this.undoings.splice(0)) undo();
  }

  /** Gives the code by which the context reaches a value. */
  private hand(key: string, value: unknown): string {
    Reflect.defineProperty(this.context, key, { value, configurable: true });
    return `this['${key}']`;
  }

  private holderOf(name: string): Globals {
    return this.context === globalThis && BUILT_INS.has(name) ? this.shadows : this.context;
  }

  private inContext(code: string, breakOnSigint = false): unknown {
    const options = { breakOnSigint, displayErrors: false, filename: TASK };
    return this.context === globalThis ? runInThisContext(code, options) : runInContext(code, this.context, options);
  }

  /** Notes a name as the user's, and how to give it its old meaning back if `isUnset` holds after a failure. */
  private claim(name: string, isUnset: () => boolean): void {
    const { variables } = this;
    const holder = this.holderOf(name);
    const before = Object.getOwnPropertyDescriptor(holder, name);
    const wasKnown = variables.has(name);
    variables.add(name);
    this.undoings.push(() => {
      if (!isUnset()) return;
      if (!wasKnown) variables.delete(name);
      if (before) Reflect.defineProperty(holder, name, before);
      else Reflect.deleteProperty(holder, name);
    });
  }

  private declare(name: string): void {
    const holder = this.holderOf(name);
    const before = Object.getOwnPropertyDescriptor(holder, name);
    this.claim(name, () => holder[name] === undefined);
    // Node's accessors for `_` and its modules take an assignment, but one such as `navigator` would drop it.
    const isReadOnly = before && !before.writable && !before.set;
    if (holder === this.shadows) this.define(name, this.globals[name]);
    else if (isReadOnly || !(name in this.globals)) this.define(name, undefined);
  }

  private define(name: string, value: unknown): void {
    Reflect.defineProperty(this.holderOf(name), name, { value, writable: true, enumerable: true, configurable: true });
  }

  private lend(...[name, get, given]: Parameters<InputHandle['lend']>): void {
    this.claim(name, () => {
      try {
        return get() === undefined;
      } catch {
        return true;
      }
    });
    const refuse = (): never => {
      throw new TypeError(`'${name}' is a constant; to replace it, declare it again`);
    };
    const set = given === null ? refuse : (given ?? ((value: unknown) => this.define(name, value)));
    Reflect.defineProperty(this.holderOf(name), name, { get, set, enumerable: true, configurable: true });
  }

  /** Compiled code asks the runtime for the record of its module. All inputs are one module, so they get the same. */
  private requireAt(filename: string): NodeJS.Require {
    const load = filename === resolve(MODULE_NAME) ? (this.context.require as NodeJS.Require) : createRequire(filename);
    const recordsPath = join(runtimeFolder(), runtimeFileName('modules/record', 'cjs'));
    return new Proxy(load, {
      apply: (_load, _self, [specifier]: [string]): unknown => {
        if (specifier !== recordsPath) return load(specifier);
        const records = load(specifier) as typeof Records;
        const openModule: typeof records.openModule = (...args) => {
          const record = (this.record ??= records.openModule(...args));
          return filename === record.filename ? record : { ...record, filename, directory: dirname(filename) };
        };
        return { ...records, openModule };
      },
    });
  }
}

/** Node maps the stack frames of evaluated code that has a URL. */
function scriptOf({ code, map }: Compiled, folder: string): string {
  const base = pathToFileURL(join(folder, INPUT_NAME));
  const sources = map?.sources.map((source) => new URL(source, base).href) ?? [];
  return `${withInlineMap(code, map && { ...map, sources })}//# sourceURL=file:///rewc.repl.${++scriptCount}\n`;
}

/** A function that calls `eval`. Code from `node:vm` could not `import()`, but this code does so as that file would. */
function evaluatorAt(filename: string): Evaluate {
  const module = new Module(filename) as NodeJS.Module & { _compile(code: string, path: string): void };
  module._compile('module.exports = (evaluate, code) => evaluate(code);', filename);
  return module.exports as Evaluate;
}
