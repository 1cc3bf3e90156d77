// Uses no Buffer, so that it runs in a browser.
import { bytesFrom } from './bytes.js';
import { packageOf } from './package.js';

/** How many bytes may be the arguments of one call. */
const CHUNK = 8192;

export const { encodeURIComponent, decodeURIComponent } = globalThis;

export const stringToBytes = (text: string): Uint8Array => new TextEncoder().encode(text);

export const bytesToString = (bytes: unknown): string => new TextDecoder().decode(bytesFrom(bytes, 'bytesToString'));

export const bytesToHex = (bytes: unknown): string =>
  Array.from(bytesFrom(bytes, 'bytesToHex'), (byte) => byte.toString(16).padStart(2, '0')).join('');

/** The text may start with `0x`, and may lack its first zero. */
export function hexToBytes(hex: unknown): Uint8Array {
  const digits = typeof hex === 'string' ? /^(?:0x)?([\da-f]*)$/i.exec(hex)?.[1] : undefined;
  if (digits === undefined) throw new TypeError('`hexToBytes` needs a string of hexadecimal digits.');
  const pairs = (digits.length % 2 === 0 ? digits : `0${digits}`).match(/../g) ?? [];
  return Uint8Array.from(pairs, (pair) => Number.parseInt(pair, 16));
}

export function toBase64(data: unknown): string {
  const bytes = typeof data === 'string' ? stringToBytes(data) : bytesFrom(data, 'toBase64');
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  }
  return btoa(binary);
}

export function fromBase64(text: string, options?: { asString?: boolean }): Uint8Array | string {
  let binary: string;
  try {
    binary = atob(text);
  } catch (cause) {
    throw new TypeError('`fromBase64` was given text that is not Base64.', { cause });
  }
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  return options?.asString ? new TextDecoder('utf-8', { fatal: true }).decode(bytes) : bytes;
}

export const encoding = packageOf({
  stringToBytes,
  bytesToString,
  bytesToHex,
  hexToBytes,
  toBase64,
  fromBase64,
  encodeURIComponent,
  decodeURIComponent,
});
