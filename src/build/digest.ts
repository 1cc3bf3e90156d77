import type { Disk } from '../host/disk.js';
import type { Content } from './compiled.js';
import { murmur128 } from './murmur.js';

/** A file to copy may be larger than memory, so one over this size is digested in parts. */
const PART_BYTES = 1 << 26;

/** A short name for some content. */
export function digest(content: Uint8Array | string): string {
  return murmur128(typeof content === 'string' ? Buffer.from(content) : content).toString('hex');
}

/** The digest of a file. One that fits in `scratch` is read there, which spares the garbage collector. */
export function digestFile(path: string, size: number, scratch: Buffer, disk: Disk): string {
  const buffer = size > scratch.length ? Buffer.allocUnsafe(Math.min(size, PART_BYTES)) : scratch;
  return disk.readInParts(path, (fill) => {
    const parts: string[] = [];
    do parts.push(digest(buffer.subarray(0, fill(buffer))));
    while (parts.length * buffer.length < size);
    return parts.length === 1 ? parts[0] : digest(parts.join(''));
  });
}

export function contentOf(text: string): Content {
  const bytes = Buffer.from(text);
  return { bytes, digest: digest(bytes) };
}

export function isIntact(content: Content): boolean {
  content.isUnchecked &&= digest(content.bytes) !== content.digest;
  return !content.isUnchecked;
}

/** Whether it starts with `#!`. */
export const isScript = ({ bytes }: Content): boolean => bytes[0] === 0x23 && bytes[1] === 0x21;
