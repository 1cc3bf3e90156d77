// Text is tokenized twice: once to find keys, and again when it is in its place. Only the second time reports errors,
// since a key such as `≠` is no token at all until it has been replaced.
import type { Edition } from '../source/edition.js';
import { unclosed } from '../diagnostics/catalog/tokens.js';
import type { Problem } from '../diagnostics/define.js';
import { Reporter } from '../diagnostics/reporter.js';
import type { SourceFile, Span } from '../source/source-file.js';
import { SourceSet } from '../source/source-set.js';
import { Kind, Token } from '../tokenizer/token.js';
import { tokenizeFile } from '../tokenizer/tokenize-file.js';
import { tokenize } from '../tokenizer/tokenize.js';

export interface PlacedProblem {
  problem: Problem;
  span: Span;
}

/** Holds back what the tokenizer reports. */
export class BufferedReporter extends Reporter {
  readonly problems: PlacedProblem[] = [];

  constructor() {
    super(new SourceSet());
  }

  override report(problem: Problem, span: Span): void {
    this.problems.push({ problem, span });
  }
}

/** Text and its first tokens. Those of a replacement count their positions from 0, and are copied for each use. */
export interface Fragment {
  text: string;
  tokens: Token[];
  problems: PlacedProblem[];
}

export function scanFile(file: SourceFile, edition: Edition | undefined, coffee?: 1 | 2): Fragment {
  const list = new BufferedReporter();
  return fragmentOf(file.text, tokenizeFile(file, list, edition, coffee), list);
}

export function scanText(text: string, { afterOperand = false } = {}): Fragment {
  const list = new BufferedReporter();
  const lead = afterOperand ? ')' : '';
  return fragmentOf(text, tokenize({ text: lead + text, base: -lead.length }, list).slice(lead.length), list);
}

/** A literal that, once in its place, would run on into the text around it. */
export const findUnclosed = ({ problems }: Fragment): PlacedProblem | undefined =>
  problems.find(({ problem }) => problem.code === unclosed.code);

function fragmentOf(text: string, tokens: Token[], { problems }: BufferedReporter): Fragment {
  return { text, tokens: problems.length > 0 ? tokens.flatMap(splitAtSymbols) : tokens, problems };
}

const nameOrSymbolPattern = (): RegExp => /([\p{ID_Continue}$]+)|\P{ID_Continue}+/gu;

/** The tokenizer rejects `a≠b` as one word, which would hide the key in the middle. */
function splitAtSymbols(token: Token): Token[] {
  if (token.kind !== Kind.Invalid || !/^[\w$\P{ASCII}]+$/u.test(token.text)) return [token];
  return [...token.text.matchAll(nameOrSymbolPattern())].map(({ 0: text, 1: name, index }) => {
    const start = token.start + index;
    return new Token(name ? Kind.Identifier : Kind.Invalid, text, start, start + text.length);
  });
}

/** Whether the second tokenizing finds this again, unlike a warning about a literate file's prose. */
export const isTokenProblem = ({ problem }: PlacedProblem): boolean => problem.code.startsWith('RW1');
