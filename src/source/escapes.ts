const CONTROLS: Record<string, string | undefined> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{0*(10[\da-fA-F]{4}|[\da-fA-F]{1,5})\}|([^]))/g;

/** The value of a string's or a template's text, with its escapes resolved. */
export function textValue(text: string): string {
  return text.replace(ESCAPE, (_, byte?: string, unit?: string, point?: string, letter: string = '') => {
    const digits = byte ?? unit ?? point;
    return digits ? String.fromCodePoint(parseInt(digits, 16)) : (CONTROLS[letter] ?? letter);
  });
}
