import { normalizeText, type Span } from '../source/source-file.js';
import { Kind, Token } from '../tokenizer/token.js';
import { identityOf, type Declaration, type Declarations, type Match } from './declarations.js';
import { asCallee, findDeclaratorHead } from './declarators.js';
import { scanText, type Fragment } from './fragments.js';
import { indentLines } from './indentation.js';
import type { Input, Replacement } from './input.js';
import type { Output } from './output.js';
import { Presets } from './presets.js';
import { quotedKeyword } from './quoted-keywords.js';
import { PASTED } from './rescan.js';
import type { Session } from './session.js';
import { findShorthands } from './shorthands.js';
import { withTagReplaced } from './tag-names.js';

/** Swaps a key at the front of the input for what it stands for, which is then read like any other tokens. */
export class Replacer {
  private presets: Presets | undefined;
  private knownShorthands: Set<Token> | undefined;

  constructor(
    private readonly session: Session,
    private readonly declarations: Declarations,
    private readonly input: Input,
    private readonly output: Output,
  ) {}

  private get shorthands(): Set<Token> {
    return (this.knownShorthands ??= findShorthands(this.input.fileTokens));
  }

  /** False if no key starts at `first`, the next token. */
  replace(first: Token): boolean {
    if (first.kind === Kind.Space && (this.output.atLineStart || !first.text)) return false;
    if (this.isPartOfMember(first)) return false;
    if (first.kind === Kind.JsxStart || first.kind === Kind.JsxEnd) return this.replaceInTag(first);
    for (const match of this.declarations.matchesAt(first, this.input)) {
      const { declaration, length } = match;
      if (this.input.isExpanding(identityOf(declaration))) continue;
      const use = { start: first.start, end: (this.input.peek(length - 1) ?? first).end };
      if (declaration.family !== 'declarator') return this.substitute(match, first, use);
      if (this.openDeclarator(match, use)) return true;
    }
    return false;
  }

  /** A property starts no key, but the name after `@@` is a decorator's, and the second `@` no start of `@name`. */
  private isPartOfMember({ kind }: Token): boolean {
    if (kind !== Kind.Property && kind !== Kind.At) return false;
    const { tokens } = this.output;
    const followsAt = tokens.at(-1)?.kind === Kind.At;
    return kind === Kind.At ? followsAt : !(followsAt && tokens.at(-2)?.kind === Kind.At);
  }

  private replaceInTag(tag: Token): boolean {
    const replaced = withTagReplaced(tag, this.declarations);
    if (!replaced) return false;
    this.output.push(replaced);
    this.input.take(1);
    return true;
  }

  private substitute(match: Match, first: Token, use: Span): boolean {
    const { input, output } = this;
    const { declaration, length } = match;
    if (length === 1 && this.shorthands.has(first)) {
      output.push(new Token(Kind.Property, first.text, first.start, first.end));
      for (const token of this.place(scanText(': '), declaration, use).tokens) output.push(token);
    }
    if (declaration.preset !== undefined) return this.runPreset(match, use);
    const keyword = quotedKeyword(match, input, this.declarations);
    const value = keyword ? scanText(keyword) : declaration.value;
    const keepsKinds = length === 1 && this.isSwapOfNames(first, value);
    input.take(length);
    input.insert(this.place(value, declaration, use, keepsKinds));
    return true;
  }

  /** One name for another changes how no token is read, unless it follows a `<` and so may be a tag's. */
  private isSwapOfNames({ kind }: Token, { tokens, problems }: Fragment): boolean {
    const mayBeTag = this.output.tokens.at(-1)?.text === '<';
    const isName = tokens.length === 1 && tokens[0].kind === Kind.Identifier && problems.length === 0;
    return kind === Kind.Identifier && isName && !mayBeTag;
  }

  private openDeclarator(match: Match, use: Span): boolean {
    const head = findDeclaratorHead(match, this.input, this.output);
    if (!head) return false;
    const { declaration } = match;
    const opening = scanText(`(${asCallee(declaration.value.text)}${head.hasArguments ? ', ' : ')'}`);
    this.output.push(new Token(Kind.Declarator, declaration.constructs ? 'new' : '', use.start, use.end));
    this.input.take(head.length);
    this.input.insert(this.place(opening, declaration, use));
    return true;
  }

  private runPreset(match: Match, use: Span): boolean {
    const { session, input, output } = this;
    const { declaration } = match;
    const outcome = (this.presets ??= new Presets(session, input, output)).run(match, use);
    if ('message' in outcome) {
      session.report(outcome, use, declaration.origin);
      input.take(match.length);
      return true;
    }
    const placeText = (text: string, indent: string): Replacement => {
      session.check('added characters', text.length, use);
      const replacement = this.place(scanText(normalizeText(text)), declaration, use);
      indentLines(replacement.tokens, indent);
      return replacement;
    };

    for (const { replaced, text } of outcome.edits) {
      for (const token of replaced) Object.assign(token, { kind: Kind.Space, text: '' });
      input.insertAfter(replaced[0], placeText(text, ''));
    }
    for (const { after, text } of outcome.hooks) {
      const hook = placeText(text, output.indent);
      if (hook.tokens.length > 0) hook.tokens[0].flags = PASTED;
      input.insertAfter(after[after.length - 1], hook);
    }
    // A preset that took whole lines has seen their indentation, and gives it back itself.
    const tookLines = outcome.consumed.some(({ kind }) => kind === Kind.LineBreak);
    input.take(outcome.consumed.length);
    input.insert(placeText(outcome.text, tookLines ? '' : output.indent));
    return true;
  }

  /** Copies a fragment to positions of its own, which lead back to the use and the declaration. */
  private place({ text, tokens }: Fragment, declaration: Declaration, use: Span, keepsKinds = false): Replacement {
    const { session, input } = this;
    session.spliced ||= !keepsKinds;
    const outermostUse = input.fileTokens[input.useIndex];
    session.check('nested replacements', input.depth + 1, outermostUse);
    session.spend(tokens.length, text.length, outermostUse);
    const { base } = session.compilation.sources.addExpansion(text, use, declaration.origin);
    const placed = tokens.map((token) => new Token(token.kind, token.text, base + token.start, base + token.end));
    if (text.includes('{')) for (const name of findShorthands(placed)) this.shorthands.add(name);
    return { tokens: placed, identity: identityOf(declaration) };
  }
}
