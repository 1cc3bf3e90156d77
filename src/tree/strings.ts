import type { StringLiteral } from './nodes.js';

const LETTER_ESCAPES: Record<string, string | undefined> = {
  0: '\0',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** The value of a string's or a template's text, with its escapes resolved. */
export function textValue(text: string): string {
  return text.replace(/\\(?:(x\w{2}|u\{\w+\}|u\w{4})|([^]))/g, (_, numeric: string | undefined, character: string) =>
    numeric
      ? String.fromCodePoint(parseInt(numeric.replace(/[xu{}]/g, ''), 16))
      : (LETTER_ESCAPES[character] ?? character),
  );
}

export const stringValue = (node: StringLiteral): string => textValue(node.text);

/** The text that has this value. */
export const escapeText = (value: string): string => JSON.stringify(value).slice(1, -1);
