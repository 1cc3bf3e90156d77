// Where one input ends. Code that is laid out by indentation can nearly always go on, so the next line has a say.
import { basename } from 'node:path';
import { expected, unclosedBracket } from '../diagnostics/catalog/syntax.js';
import { badElement, unclosed } from '../diagnostics/catalog/tokens.js';
import { presetSyntax } from '../diagnostics/catalog/phantom.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { INPUT_NAME } from './compiler.js';

export type FindErrors = (text: string) => Diagnostic[];

/**
 * - `open`: inside brackets, a string or a comment, which any line continues.
 * - `wanting`: wrong as it is, and right with more, as `if a` and `1 +` are.
 * - `block`: more may be indented under it, as under `f = ->`, or it is in a block already.
 */
type State = 'open' | 'wanting' | 'block' | 'done';

const OPEN_CODES = [unclosedBracket.code, unclosed.code, badElement.code];

/** A line that cannot start a statement. */
const CONTINUATION = /^\s*(?:(?:else|catch|finally|then|when)\b(?!\s*:)|\??\.[^.\d]|\??::|\|>|,)/;

export const isBlank = (line: string): boolean => line.trim() === '';

const indentOf = (line: string): string => /^\s*/.exec(line)?.[0] ?? '';

/** The lines of an input that is being read. */
export class Draft {
  readonly lines: string[] = [];

  constructor(private readonly findErrors: FindErrors) {}

  get isEmpty(): boolean {
    return this.lines.length === 0;
  }

  /** Gives the text, and starts afresh. */
  take(): string {
    return this.lines.splice(0).join('\n');
  }

  /** Whether it must wait for another line. */
  get isUnfinished(): boolean {
    const state = this.state;
    return state === 'open' || (state !== 'done' && !this.endsBlank);
  }

  /** Whether a line that has arrived belongs to it, blank lines before that aside. */
  goesOnWith(line: string): boolean {
    if (this.isIndented(line) || CONTINUATION.test(line)) return true;
    const state = this.state;
    return state === 'open' || (state === 'wanting' && !this.endsBlank);
  }

  private get endsBlank(): boolean {
    return isBlank(this.lines[this.lines.length - 1]);
  }

  private isIndented(line: string): boolean {
    return indentOf(line).length > indentOf(this.lines[0]).length;
  }

  private get state(): State {
    const { lines } = this;
    const text = `${lines.join('\n')}\n`;
    const last = lines.findLast((line) => !isBlank(line)) ?? '';
    const errors = this.findErrors(text);
    // With nothing after it, `###` is a comment of one line.
    const openings = last.endsWith('###') ? this.findErrors(`${text}#\n`) : errors;
    if (openings.some((error) => this.isOpening(error))) return 'open';

    const isComment = last.trimStart().startsWith('#');
    const indent = indentOf(last);
    const fits = (sequel: string): boolean => this.findErrors(`${text}${indent}${sequel}\n`).length === 0;
    const step = indent.includes('\t') ? '\t' : '  ';
    if (errors.length > 0) {
      const isPreset = isComment && errors.some(({ code }) => code === presetSyntax.code);
      // A body, the cases of a `switch`, the function under an annotation or the class under a decorator.
      if (isPreset || [`${step}x`, `${step}when x then x`, 'function x()', 'class X'].some(fits)) return 'wanting';
    } else if (!isComment && fits(`${step}x`)) return /[,\\]\s*$/.test(last) ? 'wanting' : 'block';
    return this.isInBlock ? 'block' : 'done';
  }

  /** Whether the last lines are indented, other than inside brackets or a string. */
  private get isInBlock(): boolean {
    const { lines } = this;
    const first = lines.findLastIndex((line) => !isBlank(line) && !this.isIndented(line)) + 1;
    const isOutside = (index: number): boolean =>
      !this.findErrors(`${lines.slice(0, index).join('\n')}\n`).some((error) => this.isOpening(error));
    return lines.some((line, index) => index >= first && !isBlank(line) && isOutside(index));
  }

  private isOpening({ code, line, column, file }: Diagnostic): boolean {
    const rest = basename(file) === INPUT_NAME ? this.lines[line - 1]?.slice(column - 1) : undefined;
    if (rest === undefined) return false;
    // An element with no end is not read as one, and a regex between single slashes cannot go on to the next line.
    return code === expected.code ? /^<[A-Za-z>]/.test(rest) : OPEN_CODES.includes(code) && !/^\/(?!\/\/)/.test(rest);
  }
}
