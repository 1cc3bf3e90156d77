/** Text, with the offset of the first character that could not be decoded, if there is one. */
export interface Decoded {
  text: string;
  invalidAt?: number;
}

/** Decodes a file as people save it: UTF-8, or UTF-16 in either byte order. */
export function decode(content: Uint8Array | string): Decoded {
  if (typeof content === 'string') return { text: content };
  const encoding = encodingOf(content);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(content) };
  } catch {
    const text = new TextDecoder(encoding).decode(content);
    return { text, invalidAt: text.indexOf('\ufffd') };
  }
}

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

export const isUtf16 = (content: Uint8Array | string | undefined): boolean =>
  content instanceof Uint8Array && encodingOf(content) !== 'utf-8';

/** Throws where `decode` would give U+FFFD. */
export function decodeStrictly(content: Uint8Array): string {
  const { text, invalidAt } = decode(content);
  if (invalidAt !== undefined) throw new TypeError('it is not UTF-8, and looks like Latin-1 or Windows-1252');
  return text;
}
