import { createHash, hash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import type { Content } from './compiled.js';

/** Digests detect change and guard no secret, so the fastest that every Node has will do. */
const ALGORITHM = 'sha1';

/** A short name for some content. */
export function digest(content: Uint8Array | string): string {
  return hash(ALGORITHM, content, 'base64url');
}

/** The digest of a file of any size, read through `buffer`. */
export function digestFile(path: string, size: number, buffer: Buffer): string {
  const descriptor = openSync(path, 'r');
  try {
    let length = readSync(descriptor, buffer);
    if (length === size) return digest(buffer.subarray(0, length));
    const parts = createHash(ALGORITHM);
    for (; length > 0; length = readSync(descriptor, buffer)) parts.update(buffer.subarray(0, length));
    return parts.digest('base64url');
  } finally {
    closeSync(descriptor);
  }
}

export function contentOf(text: string): Content {
  const bytes = Buffer.from(text);
  return { bytes, digest: digest(bytes) };
}
