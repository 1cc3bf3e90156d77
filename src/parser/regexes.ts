// Regexes and heregexes. A heregex with interpolations is a call of `RegExp`.
import { badRegex } from '../diagnostics/catalog/syntax.js';
import type { Span } from '../source/source-file.js';
import { Kind } from '../tokenizer/token.js';
import { call, identifier, string } from '../tree/builders.js';
import type { Expression } from '../tree/nodes.js';
import type { Parser } from './parser.js';
import { parseTemplate } from './strings.js';

export function parseRegex(parser: Parser): Expression {
  const { token } = parser;
  const last = token.kind === Kind.Regex ? token : parser.tokens[token.partner];
  const flags = last.text.slice(last.text.lastIndexOf('/') + 1);
  const span = { start: token.start, end: last.end };
  const tidy = (text: string): string => spellCodePoints(dropLayout(parser, text, span), flags);
  if (token.kind === Kind.RegexStart) {
    check(parser, '', flags, last);
    const template = parseTemplate(parser, (texts) => texts.map((text) => escapeForTemplate(tidy(text))));
    return call(identifier('RegExp', token), flags ? [template, string(flags, last)] : [template], span);
  }

  parser.take();
  const pattern = token.text.startsWith('///')
    ? tidy(token.text.slice(3, -flags.length - 3))
    : spellCodePoints(token.text.slice(1, -flags.length - 1), flags);
  check(parser, pattern, flags, span);
  return { type: 'Regex', start: span.start, end: span.end, pattern, flags };
}

function check(parser: Parser, pattern: string, flags: string, span: Span): void {
  try {
    new RegExp(pattern, flags);
  } catch (error) {
    const { message } = error as Error;
    const reason = /invalid flags/i.test(message)
      ? `'${flags}' are not valid flags`
      : message.slice(message.lastIndexOf(': ') + 2);
    parser.reporter.report(badRegex(reason), span);
  }
}

/** Removes a heregex's white space and comments. The comments go above the statement. */
function dropLayout(parser: Parser, text: string, { start, end }: Span): string {
  return text.replace(/\\[^]|\s+(?:#(.*))?/g, (match, comment: string | undefined) => {
    if (comment) parser.comments.push({ start, end, text: comment, block: false, placement: 'above', anchor: start });
    return match[0] === '\\' ? match.replace(/^\\(?=\s)/, '') : '';
  });
}

/** Without the `u` or `v` flag, JavaScript reads `\u{...}` as a repeated `u`. */
export function spellCodePoints(pattern: string, flags: string): string {
  if (!pattern.includes('\\u{') || /[uv]/.test(flags)) return pattern;
  return pattern.replace(/\\(?:u\{(0*(?:10[\da-f]{4}|[\da-f]{1,5}))\}|[^])/gi, (escape, hex: string | undefined) => {
    if (!hex || escape[1] === 'U') return escape;
    const units = String.fromCodePoint(parseInt(hex, 16)).split('');
    return units.map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`).join('');
  });
}

/** Doubles each backslash, so that the regex gets it. A `\0` must not join a digit that comes to follow it. */
function escapeForTemplate(text: string): string {
  return text.replace(/\\(?:\$\{|[^])/g, (escape, offset: number) => {
    if (escape === '\\0' && !/\D/.test(text.charAt(offset + 2))) return '\\x00';
    if (escape === '\\`' || escape === '\\${') return escape;
    return escape === '\\\\' ? escape + escape : `\\${escape}`;
  });
}
