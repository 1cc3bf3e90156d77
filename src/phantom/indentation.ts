import { isTrivia, Kind, type Token } from '../tokenizer/token.js';

/** Puts `indent` before each line after the first, in place, and in the same character as `indent` uses. */
export function indentLines(tokens: Token[], indent: string, margin = 0): void {
  if (!indent && margin === 0) return;
  const lineBreaks = tokens.filter(({ kind }) => kind === Kind.LineBreak);
  const own = lineBreaks.map(({ text }) => text.slice(1 + margin));
  const convert = converterTo(indent, own);
  lineBreaks.forEach((token, line) => (token.text = `\n${indent}${convert(own[line])}`));
}

/** A file's tokens made ready to stand where an `#include` stood, on a line with this indentation. */
export function fitIncluded(tokens: Token[], indent: string): Token[] {
  const isBlank = ({ kind }: Token): boolean => kind === Kind.Space || kind === Kind.LineBreak;
  const first = tokens.findIndex((token, index) => !isBlank(token) && !(index === 0 && token.text.startsWith('#!')));
  if (first < 0) return [];
  const body = tokens.slice(first, tokens.findLastIndex((token) => !isBlank(token)) + 1);
  indentLines(body, indent, marginOf(tokens));
  return body;
}

/** The indentation of the first line of code, which is the file's top level. */
function marginOf(tokens: Token[]): number {
  let margin = tokens[0].kind === Kind.Space ? tokens[0].text.length : 0;
  for (const { kind, text } of tokens) {
    if (kind === Kind.LineBreak) margin = text.length - 1;
    else if (!isTrivia(kind)) break;
  }
  return margin;
}

/** Layout depends only on which lines are deeper than which, so any conversion that keeps the order will do. */
function converterTo(indent: string, indents: string[]): (own: string) => string {
  if (indent[0] === ' ') return (own) => own.replaceAll('\t', '  ');
  if (indent[0] !== '\t') return (own) => own;
  const step = indents.reduce((divisor, own) => (own[0] === ' ' ? commonDivisor(divisor, own.length) : divisor), 0);
  return (own) => (own[0] === ' ' ? '\t'.repeat(own.length / step) : own);
}

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));
