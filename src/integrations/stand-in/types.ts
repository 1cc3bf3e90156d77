// The API of the `coffeescript` package.
import type { EventEmitter } from 'node:events';
import type { Major } from './versions.js';

/** Tools add options of their own, which are ignored. */
export interface CoffeeOptions {
  filename?: string;
  bare?: boolean;
  header?: boolean;
  literate?: boolean;
  sourceMap?: boolean;
  inlineMap?: boolean;
  /** Leaves room in the map for a line that the caller puts first. */
  shiftLine?: boolean;
  generatedFile?: string;
  sourceRoot?: string;
  sourceFiles?: string[];
  /** Babel's options. */
  transpile?: object | false;
  ast?: boolean;
}

export interface EvalOptions extends CoffeeOptions {
  sandbox?: object;
  modulename?: string;
}

/** A line and a column, both counted from 0. */
export type Position = [number, number];

export interface PositionMap {
  add(source: Position, generated: Position): void;
  sourceLocation(generated: Position): Position | undefined;
}

export interface MappedCode {
  js: string;
  sourceMap: PositionMap;
  v3SourceMap: string;
}

export interface Helpers {
  isCoffee(path: string): boolean;
  isLiterate(path: string): boolean;
  invertLiterate(code: string): string;
  baseFileName(path: string, stripsEnding: boolean, splitsAtBackslash: boolean): string;
  throwSyntaxError(message: string, location: object): never;
  updateSyntaxError(error: unknown, code: string, filename: string | undefined): Error;
}

export interface Api extends Partial<EventEmitter> {
  compiler: 'rewc';
  VERSION: string;
  FILE_EXTENSIONS: string[];
  helpers: Helpers;
  /** Gives `MappedCode` under `sourceMap`, and a tree under `ast`. */
  compile(code: string, options?: CoffeeOptions): string | MappedCode;
  tokens(code: string, options?: CoffeeOptions): [string, object][];
  nodes(source: unknown, options?: CoffeeOptions): object;
  run(code: string, options?: CoffeeOptions): unknown;
  eval(code: string, options?: EvalOptions): unknown;
  register(): unknown;
  /** Version 1 takes `sourceMap` and `inlineMap` in place of the options. */
  _compileFile(filename: string, options?: CoffeeOptions | boolean, inlineMap?: boolean): string | MappedCode;
  // Version 1 has none of the rest.
  _compileRawFileContent?(content: string, filename: string, options?: CoffeeOptions): string | MappedCode;
  transpile?(js: string, options: object): { code: string; map?: object | null };
  patchStackTrace?(): void;
  registerCompiled?(filename: string, source: string, map?: PositionMap): void;
}

export interface StandIn {
  /** The package in the user's project. */
  folder: string;
  major: Major;
  /** What `require` gives. Its parts call each other through it, since tools replace them. */
  api: Api;
}
