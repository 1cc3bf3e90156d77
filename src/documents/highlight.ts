// Colours come from the compiler's own tokenizer, so they know the whole dialect and agree with and without scripts.
import { Reporter } from '../diagnostics/reporter.js';
import type { SourceFile } from '../source/source-file.js';
import { SourceSet } from '../source/source-set.js';
import { Kind, type Token } from '../tokenizer/token.js';

export interface Highlight {
  from: number;
  to: number;
  className: string;
}

export type Tokenizer = (file: SourceFile, reporter: Reporter) => Token[];

const DIALECT_WORDS = new Set(['using', 'namespace', 'pub', 'imp', 'extract', 'from', 'as', 'async']);

export function highlight(text: string, path: string, tokenizer: Tokenizer): Highlight[] {
  const sources = new SourceSet();
  const file = sources.addFile(path, text);
  return tokenizer(file, new Reporter(sources)).flatMap((token) => {
    const style = token.end > token.start && styleOf(token);
    return style ? { from: token.start - file.base, to: token.end - file.base, className: `tok-${style}` } : [];
  });
}

/** The names are those that CodeMirror gives to JavaScript's tokens, so one style sheet serves both languages. */
function styleOf({ kind, text }: Token): string | undefined {
  switch (kind) {
    case Kind.LineComment:
      return /^#(?:declare|alias|include)[*\s]/.test(text) ? 'meta' : 'comment';
    case Kind.BlockComment:
      return 'comment';
    case Kind.String:
    case Kind.StringStart:
    case Kind.StringEnd:
    case Kind.Text:
    case Kind.Regex:
    case Kind.RegexStart:
    case Kind.RegexEnd:
    case Kind.Embedded:
      return 'string';
    case Kind.Number:
    case Kind.Constant:
      return 'number';
    case Kind.Property:
    case Kind.At:
    case Kind.JsxAttribute:
      return 'propertyName';
    case Kind.Arrow:
    case Kind.Pipe:
    case Kind.InterpolationStart:
    case Kind.InterpolationEnd:
    case Kind.JsxStart:
    case Kind.JsxChildren:
    case Kind.JsxEnd:
      return 'keyword';
    case Kind.Identifier:
      return DIALECT_WORDS.has(text) ? 'keyword' : /^[A-Z]/.test(text) ? 'className' : undefined;
    default:
      return kind !== Kind.Invalid && /^[a-z]/.test(text) ? 'keyword' : undefined;
  }
}
