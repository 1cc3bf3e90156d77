// How literals are spelled in JavaScript.
import type * as Tree from '../../tree/nodes.js';

export const quoted = ({ quote, text }: Tree.StringLiteral): string => quote + escapeFor(quote, text) + quote;

/** A heredoc keeps its line breaks, so it is written in backticks. */
export const stringCode = (node: Tree.StringLiteral): string =>
  node.heredoc ? `\`${escapeFor('`', node.text)}\`` : quoted(node);

export const regexCode = ({ pattern, flags }: Tree.RegexLiteral): string =>
  `/${escapeFor('/', pattern) || '(?:)'}/${flags}`;

/** One text of a template, with the backtick or brace on either side of it. */
export const templatePart = (texts: string[], index: number): string =>
  `${index === 0 ? '`' : '}'}${escapeFor('`', texts[index])}${index === texts.length - 1 ? '`' : '${'}`;

export const overflows = (text: string): boolean => text.length > 4 && Number(text.replaceAll('_', '')) === Infinity;

export const keyName = (key: Tree.Key): string | undefined =>
  key.type === 'PropertyName' ? key.name : key.type === 'String' ? key.text : undefined;

const MAY_NEED_ESCAPING = /[\n\r\u2028\u2029'"`/$]|\\0/;
const ESCAPABLE = /\\?(?:[\n\r\u2028\u2029]|\$\{)|\\[^]|['"`/]/g;
const BREAKS: Record<string, string | undefined> = {
  '\n': '\\n',
  '\r': '\\r',
  '\u2028': '\\u2028',
  '\u2029': '\\u2029',
};

/** Escapes what cannot stand between two of `delimiter`, and leaves the user's own escapes as they are. */
function escapeFor(delimiter: string, text: string): string {
  if (!MAY_NEED_ESCAPING.test(text)) return text;
  const isTemplate = delimiter === '`';
  return text.replace(ESCAPABLE, (match, offset: number) => {
    if (match === delimiter || (match === '${' && isTemplate)) return `\\${match}`;
    // What comes after `\0` must not make it an octal escape.
    if (match === '\\0')
      return (offset + 2 === text.length ? isTemplate : /\d/.test(text[offset + 2])) ? '\\x00' : match;
    const last = match[match.length - 1];
    return last === '\n' && isTemplate ? last : (BREAKS[last] ?? match);
  });
}
