// A sketch travels in the URL's fragment, which a browser never sends to a server.
import type { Sketch } from '../../documents/protocol.js';

const PREFIX = '#code=';

const transform = (input: BlobPart, stream: GenericTransformStream): Response =>
  new Response(new Blob([input]).stream().pipeThrough(stream));

export const isShareLink = (fragment: string): boolean => fragment.startsWith(PREFIX);

export async function encodeSketch({ source, header, isLiterate }: Sketch): Promise<string> {
  const packed = await transform(
    JSON.stringify([source, header, isLiterate]),
    new CompressionStream('deflate'),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Undefined if the link was cut short or changed. */
export async function decodeSketch(fragment: string): Promise<Sketch | undefined> {
  try {
    const binary = atob(fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
    const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const [source, header, isLiterate] = (await transform(
      packed,
      new DecompressionStream('deflate'),
    ).json()) as unknown[];
    if (typeof source !== 'string' || typeof header !== 'string') return undefined;
    return { source, header, isLiterate: isLiterate === true };
  } catch {
    return undefined;
  }
}
