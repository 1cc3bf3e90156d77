import type { SourceFile } from '../source/source-file.js';

/**
 * A literate file as CoffeeScript 1 reads it, with spaces in place of its prose so that positions stay. It knows no
 * Markdown: a line is code if it is indented and follows code or a blank line. Undefined if no line is.
 */
export function indentedCodeOf({ text, base }: SourceFile): { text: string; base: number } | undefined {
  let mayBeCode = true;
  let hasCode = false;
  const lines = text.split('\n').map((line, index) => {
    const isBlank = line.trim() === '';
    mayBeCode = isBlank || (mayBeCode && /^(?: {4}| {0,3}\t)/.test(line));
    hasCode ||= mayBeCode && !isBlank;
    return mayBeCode || (index === 0 && line.startsWith('#!')) ? line : ' '.repeat(line.length);
  });
  return hasCode ? { text: lines.join('\n'), base } : undefined;
}
