import type { Origin } from '../source/source-file.js';
import { isWordPart } from '../tokenizer/characters.js';
import { isTrivia, Kind, kindSet, type Token } from '../tokenizer/token.js';
import type { Fragment } from './fragments.js';
import type { Input } from './input.js';
import { literalKeyOf, type LiteralType } from './token-types.js';

export interface Declaration {
  /** What the key is matched against: one literal, or a run of names, numbers and operators. */
  family: LiteralType | 'code' | 'declarator';
  key: string;
  /** The replacement, or a declarator's builder. */
  value: Fragment;
  /** JavaScript that computes the replacement. */
  preset?: string;
  /** A declarator's `!`. */
  constructs?: boolean;
  /** A declarator's `*`. */
  valueIsOptional?: boolean;
  /** Missing for `-D`, which is written in no file. */
  origin: Origin | undefined;
}

export interface Match {
  declaration: Declaration;
  /** How many tokens the key covers. */
  length: number;
}

/** Declarations with the same identity replace one another. */
export const identityOf = ({ family, key }: Declaration): string => `${family} ${key}`;

const NOT_CODE = kindSet(Kind.Text, Kind.Embedded, Kind.JsxStart, Kind.JsxAttribute, Kind.JsxEquals, Kind.Declarator);
for (const kind of [Kind.StringStart, Kind.StringEnd, Kind.RegexStart, Kind.RegexEnd]) NOT_CODE[kind] = 1;
for (const kind of [Kind.InterpolationStart, Kind.InterpolationEnd, Kind.JsxChildren, Kind.JsxEnd]) NOT_CODE[kind] = 1;

const NO_MATCHES: readonly Match[] = [];

/** The declarations in force. A token that starts no key costs one look-up, however many there are. */
export class Declarations {
  /** Every key of code, and every start of one that could end at a token's end. */
  private readonly code = new Map<string, { code?: Declaration; declarator?: Declaration }>();
  private readonly literals = new Map<string, Declaration>();

  add(declaration: Declaration): void {
    const { family, key } = declaration;
    if (family !== 'code' && family !== 'declarator') {
      this.literals.set(identityOf(declaration), declaration);
      return;
    }
    for (let end = 1; end < key.length; end++) {
      const insideWord = isWordPart(key.charCodeAt(end - 1)) && isWordPart(key.charCodeAt(end));
      if (!insideWord && !this.code.has(key.slice(0, end))) this.code.set(key.slice(0, end), {});
    }
    this.code.set(key, { ...this.code.get(key), [family]: declaration });
  }

  /** What a name alone stands for. */
  replacementOf(name: string): Declaration | undefined {
    return this.code.get(name)?.code;
  }

  /** The keys that start at `first`, the next token of the input. The longest is first. */
  matchesAt(first: Token, input: Input): readonly Match[] {
    const literalKey = this.literals.size > 0 ? literalKeyOf(first) : undefined;
    const literal = literalKey === undefined ? undefined : this.literals.get(literalKey);
    if (literal) return [{ declaration: literal, length: 1 }];
    if (isTrivia(first.kind) || !this.code.has(first.text)) return NO_MATCHES;

    const matches: Match[] = [];
    let text = '';
    for (let length = 1, token; (token = input.peek(length - 1)) && !NOT_CODE[token.kind]; length++) {
      const entry = this.code.get((text += token.kind === Kind.Space ? ' ' : token.text));
      if (!entry) break;
      const isObjectKey = token.kind === Kind.Property && input.peek(input.skipSpace(length))?.kind === Kind.Colon;
      if (isObjectKey) continue;
      if (entry.code) matches.unshift({ declaration: entry.code, length });
      if (entry.declarator) matches.unshift({ declaration: entry.declarator, length });
    }
    return matches;
  }
}
