/** The same bytes as a plain `Uint8Array`. A copy, since a small Buffer shares its memory with others. */
export const plainBytes = (bytes: Uint8Array): Uint8Array => new Uint8Array(bytes);

export const isByteList = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((item) => Number.isInteger(item) && item >= 0 && item <= 255);

/** `user` names the function for the error. */
export function bytesFrom(value: unknown, user: string): Uint8Array {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (isByteList(value)) return Uint8Array.from(value);
  throw new TypeError(`\`${user}\` needs bytes: a Uint8Array, or a list of whole numbers from 0 to 255.`);
}
