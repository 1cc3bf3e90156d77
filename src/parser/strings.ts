// Strings. Their lines are joined or unindented here; their escapes stay as written.
import { Kind } from '../tokenizer/token.js';
import { string } from '../tree/builders.js';
import type { Expression, StringLiteral, Template } from '../tree/nodes.js';
import { parseEnclosed } from './blocks.js';
import type { Parser } from './parser.js';

export function parseString(parser: Parser): StringLiteral | Template {
  const { kind, start, end, text } = parser.token;
  const quote = text[0] === "'" ? "'" : '"';
  const isTripled = text[1] === text[0] && text[2] === text[0];
  const keepsBreaks = parser.reading.edition !== undefined;
  const tidy = isTripled ? unindent : keepsBreaks ? (texts: string[]) => texts.map(dropEscapedBreaks) : joinLines;
  // Like a heredoc, these may hold line breaks and bare quotes.
  const heredoc = isTripled || text[0] === '`' || (keepsBreaks && text.includes('\n'));
  if (kind === Kind.StringStart) return parseTemplate(parser, tidy);

  parser.expect(Kind.String, 'a string');
  const content = isTripled ? text.slice(3, -3) : text.slice(1, -1);
  return { type: 'String', start, end, text: content.includes('\n') ? tidy([content])[0] : content, quote, heredoc };
}

/** A string or heregex with interpolations. `tidy` turns the texts as written into the texts meant. */
export function parseTemplate(parser: Parser, tidy: (texts: string[]) => string[]): Template {
  const { start } = parser.take();
  const written = [parser.take().text];
  const interpolations: (Expression | null)[] = [];
  while (parser.at(Kind.InterpolationStart)) {
    const body = parseEnclosed(parser);
    const holdsComment = (): boolean =>
      parser.comments.some((comment) => comment.start > body.start && comment.end < body.end);
    interpolations.push(body.body.length > 0 ? body : holdsComment() ? string('', body) : null);
    written.push(parser.take().text);
  }
  const { end } = parser.take();

  const [first, ...rest] = tidy(written);
  const template: Template = { type: 'Template', start, end, texts: [first], values: [] };
  interpolations.forEach((value, index) => {
    if (value) template.texts[template.values.push(value)] = rest[index];
    else template.texts[template.values.length] += rest[index];
  });
  return template;
}

/** A backslash at the end of a line removes the break and the white space after it. */
export const dropEscapedBreaks = (text: string): string =>
  text.replace(/\\(?:[^\S\n]*\n\s*|[^])/g, (escape) => (escape.includes('\n') ? '' : escape));

/** In an ordinary string, a break and the white space around it are one space, or nothing at either end. */
function joinLines(texts: string[]): string[] {
  return texts.map((written, index) => {
    if (!written.includes('\n')) return written;
    const text = dropEscapedBreaks(written);
    return text.replace(/\s+/g, (space, offset: number) => {
      if (!space.includes('\n')) return space;
      const atEdge =
        (index === 0 && offset === 0) || (index === texts.length - 1 && offset + space.length === text.length);
      return atEdge ? '' : ' ';
    });
  });
}

/** A heredoc loses its common indentation, and its first and last lines if they are blank. */
function unindent(texts: string[]): string[] {
  const indents = Array.from(texts.join('#').matchAll(/\n([^\S\n]*)\S/g), (match) => match[1]);
  // A line at the margin counts only if it is the first.
  const common = indents.reduce(
    (least, indent) => (indent && indent.length < least.length ? indent : least),
    indents[0] ?? '',
  );
  const result = texts.map((text) => dropEscapedBreaks(text).replaceAll(`\n${common}`, '\n'));
  result[0] = result[0].replace(/^[^\S\n]*\n/, '');
  result[result.length - 1] = result[result.length - 1].replace(/\n[^\S\n]*$/, '');
  return result;
}
