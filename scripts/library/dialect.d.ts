// The words of the dialect that the compiler carries out, and what a projection needs to say their types.
import type * as functions from './functions.js';
import type { streams } from './modules.js';
import type { Emitter } from './std/emitter.js';

export * from './functions.js';
export { builtIns, rewModules } from './modules.js';

type Functions = Omit<typeof functions, 'wait'> & { wait: typeof wait };
type IsUntyped<Module> = 0 extends 1 & Module ? true : false;
type ValueOf<Source> =
  IsUntyped<Source> extends true
    ? Source
    : Source extends readonly (infer Item)[]
      ? Item
      : keyof Source extends never
        ? unknown
        : Source[keyof Source];

interface Members {
  out: typeof streams.out;
  in: typeof streams.in;
  signal: Emitter;
  /** Puts a value in the module's context, on `std` and in the exports. */
  define(nameOrValue: unknown, value?: unknown): unknown;
  /** Makes a value a global. */
  attach(nameOrValue: unknown, value?: unknown): unknown;
  detach(nameOrValue: unknown): unknown;
  named(name: string): (value: unknown) => [string, unknown];
  /** Names what runs after the module's body, if the module is the entry. */
  Main(main: ((argv: string[]) => unknown) | (abstract new (...args: never) => unknown)): unknown;
}

export const libraryNames: Functions & Members;
export const std: Functions & {
  prototype: Members & { ns: (callback?: () => unknown) => unknown; __: unknown };
  [defined: string]: unknown;
};

/** Awaits a value, or the result of calling a function. Outside an async function it blocks. */
export function wait<Args extends unknown[], Result>(start: (...args: Args) => Result, ...args: Args): Awaited<Result>;
export function wait<Value>(value: Value): Awaited<Value>;

/** Loads a module at once, and gives its default export if that is the only one, or else all its exports. */
export function imp(name: string, options?: object): unknown;
/** The same as `imp`, also for packages. */
export function inc(name: string, options?: object): unknown;
/** Exports a variable, or a value under a name. */
export function pub(nameOrValue: unknown, value?: unknown): unknown;
/** Sets an option, triggers a usage or enters a namespace. */
export function using(subject: unknown, ...args: unknown[]): unknown;
export function appPackage(name: string): void;
export const __using__: Record<string, unknown>;
export const imports: { assert: Record<string, unknown>; [other: string]: unknown };
export const packageName: string;
export const app: { path: string; config: unknown };
export const rew: unknown;
export const require: unknown;
export const module: unknown;
export const exports: unknown;
export const __filename: string;
export const __dirname: string;

export const data: unknown;
export const text: string;
export function loaded<Value>(value: Value, options: { async: true; [other: string]: unknown }): Promise<Value>;
export function loaded<Value>(value: Value, options?: object): Value;
export function later<Value>(value: Value): Promise<{ default: Value }>;
export function soleDefault<Module>(
  module: Module,
): IsUntyped<Module> extends true
  ? Module
  : Module extends { 'module.exports': infer Whole }
    ? Whole
    : Module extends { default: infer Value }
      ? keyof Module extends 'default'
        ? Value
        : Module
      : Module;
export function required<Module>(
  module: Module,
): IsUntyped<Module> extends true ? Module : Module extends { 'module.exports': infer Whole } ? Whole : Module;
export function entries<Source>(source: Source): [key: string, value: ValueOf<NonNullable<Source>>][];
export function namesOf<Names>(names: Names): Names & typeof globalThis;
export function namesOf<Names, Outer>(names: Names, outer: Outer): Names & Omit<Outer, keyof Names>;
