// Reads the three directives. Each is a comment that is first on its line.
import {
  badDeclarator,
  impossibleKey,
  malformedDirective,
  unknownTokenType,
  type DirectiveName,
} from '../diagnostics/catalog/phantom.js';
import type { Problem } from '../diagnostics/define.js';
import { textValue } from '../source/escapes.js';
import type { Origin, Span } from '../source/source-file.js';
import { isTrivia, Kind, type Token } from '../tokenizer/token.js';
import type { Declaration } from './declarations.js';
import { findUnclosed, scanText, type PlacedProblem, type Fragment } from './fragments.js';
import { readPreset } from './preset-source.js';
import { TOKEN_TYPES, type TokenType } from './token-types.js';

export type Directive =
  | { kind: 'declaration'; declaration: Declaration; isPublic: boolean }
  | { kind: 'include'; name: string; declarationsOnly: boolean; span: Span }
  | ({ kind: 'problem' } & PlacedProblem);

/** Gives the directive's next line of comment without its `#`, or undefined if there is none. */
export type NextLine = () => string | undefined;

export const DIRECTIVE = /^#(declare|alias|include)(?:(\*)|(?=\s|$))\s*/;

export function readDirective(comment: Token, nextLine: NextLine): Directive {
  const text = comment.text.trimEnd();
  const [opening, word, star] = DIRECTIVE.exec(text) ?? [''];
  const name = word as DirectiveName;
  const end = comment.start + text.length;
  let offset = opening.length;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const match = pattern.exec(text.slice(offset));
    offset += match?.[0].length ?? 0;
    return match;
  };
  const fail = (problem: Problem, from = offset): Directive => {
    return { kind: 'problem', problem, span: { start: comment.start + from, end } };
  };

  if (name === 'include') {
    const onlyStar = take(/^\*\s*/);
    const start = comment.start + offset;
    const path = take(/^(?:"([^"]+)"|'([^']+)'|(\.{0,2}\/.*?|[\w@][^\s;]*))(?=\s*;?(?:\s+#.*)?$)/);
    if (!path) return fail(malformedDirective(name, 'a path that starts with ./ or ../, an app or std'));
    const span = { start, end: comment.start + offset };
    return { kind: 'include', name: path[1] ?? path[2] ?? path[3], declarationsOnly: !!(star || onlyStar), span };
  }

  const typeName = (name === 'declare' && take(/^(\w+)\s*(?=["'])/)?.[1]) || 'key';
  const type = typeName === 'key' ? 'IDENTIFIER' : TOKEN_TYPES.find((known) => known === typeName);
  if (!type) return fail(unknownTokenType(typeName, TOKEN_TYPES), opening.length);

  const keyOffset = offset;
  const key = name === 'alias' ? take(/^(\S+)\s+(?==)|^([^\s=]+)\s*/) : take(/^(?:"((?:\\.|[^\\"])*)"|'([^']*)')\s*/);
  if (!key) return fail(malformedDirective(name, name === 'alias' ? 'a name' : 'a key in double quotes'));
  if (!take(/^=\s*/)) return fail(malformedDirective(name, "'=' and a value"));
  if (offset === text.length || text[offset] === '#') return fail(malformedDirective(name, "a value after the '='"));

  const preset = take(/^\$\{/) ? readPreset(text.slice(offset), nextLine) : undefined;
  if (typeof preset === 'object') return fail(preset, offset - 2);
  const value = readValue(preset === undefined ? text.slice(offset) : '');
  const unclosed = findUnclosed(value);
  if (unclosed) return fail(unclosed.problem, offset + unclosed.span.start);

  const written = key[1] ?? key[2];
  const origin = { start: comment.start, end, note: `"${written}" is declared here` };
  const declaration = declare(type, written, value, origin);
  if ('message' in declaration) return fail(declaration, keyOffset);
  return { kind: 'declaration', declaration: { ...declaration, preset }, isPublic: !!star };
}

/** The value without the semicolon and the comment that may follow it. */
export function readValue(text: string): Fragment {
  let scanned = scanText(text);
  const divides = text[0] === '/' && (/^\/=?\s*(?:;|#|$)/.test(text) || findUnclosed(scanned)?.span.start === 0);
  if (divides && /^\/=?(?:[\s;]|$)/.test(text)) scanned = scanText(text, { afterOperand: true });
  const { tokens, problems } = scanned;
  const trim = (): void => {
    while (tokens.length > 0 && isTrivia(tokens[tokens.length - 1].kind)) tokens.pop();
  };
  trim();
  if (tokens.at(-1)?.kind === Kind.Semicolon) tokens.pop();
  trim();
  return { text: text.slice(0, tokens.at(-1)?.end ?? 0), tokens, problems };
}

const KEY_SHAPES: Partial<Record<TokenType, [RegExp, string]>> = {
  IDENTIFIER: [/^[^\s#'"]/, 'code, such as a name; strings and comments have types of their own'],
  OTHER: [/^[^\s#'"]/, 'code, such as an operator; strings and comments have types of their own'],
  NUMBER: [/^-?\.?\d/, 'a number'],
  REGEX: [/^\/.*\/\w*$/, 'the whole literal, slashes included'],
  COMMENT: [/^#/, 'the whole comment, with its #'],
  WHITESPACE: [/^[^\S\n]+$/, 'spaces or tabs within a line'],
};

const declaratorKeyPattern = (): RegExp => /^=([@$_\p{ID_Start}].*?)([!*]*)$/u;

/** Makes a declaration from a key as it was written between the quotes. */
export function declare(type: TokenType, written: string, value: Fragment, origin?: Origin): Declaration | Problem {
  const keepsEscapes = type === 'REGEX' || type === 'COMMENT';
  const key = keepsEscapes ? written.replaceAll('\\"', '"').trimEnd() : textValue(written);
  const shape = KEY_SHAPES[type];
  if (shape && !shape[0].test(key)) return impossibleKey(written, type, shape[1]);
  if (type !== 'IDENTIFIER' && type !== 'OTHER' && type !== 'NUMBER') return { family: type, key, value, origin };

  const code = key.trimEnd().replace(/\s+/g, ' ');
  const declarator = type === 'IDENTIFIER' ? declaratorKeyPattern().exec(code) : null;
  if (!declarator) return { family: 'code', key: code, value, origin };
  const [, name, marks] = declarator;
  if (!/^!?\*?$/.test(marks)) return badDeclarator(name, 'marks');
  if (!value.text) return badDeclarator(name, 'builder');
  const [constructs, valueIsOptional] = [marks.includes('!'), marks.includes('*')];
  return { family: 'declarator', key: name, value, origin, constructs, valueIsOptional };
}
