import { createHash } from 'node:crypto';
import type { Content } from './compiled.js';

/** A short name for some content. */
export function digest(content: Uint8Array | string): string {
  return createHash('sha1').update(content).digest('base64url');
}

export function contentOf(text: string): Content {
  const bytes = Buffer.from(text);
  return { bytes, digest: digest(bytes) };
}
