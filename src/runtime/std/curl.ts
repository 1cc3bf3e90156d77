import type { Caller } from './caller.js';
import { future, type Future } from './future.js';

interface CurlOptions extends RequestInit {
  url?: string | URL;
  text?: boolean;
  json?: boolean;
  /** A file to save the body in. */
  o?: string;
  /** Short for `method`. */
  x?: string;
}

async function request({ url, text, json, o, x, ...init }: CurlOptions, directory: string): Promise<unknown> {
  if (!url) throw new TypeError('`curl` needs an address, as its first argument or as the option `url`.');
  const response = await fetch(url, { method: x, ...init });
  if (o !== undefined) {
    // The whole body arrives first, so a broken download leaves the file as it was.
    const body = new Uint8Array(await response.clone().arrayBuffer());
    const path = process.getBuiltinModule('node:path').resolve(directory, o);
    await process.getBuiltinModule('node:fs').promises.writeFile(path, body);
  }
  if (json) return response.json();
  return text ? response.text() : response;
}

export const curlFor =
  ({ directory }: Caller) =>
  (first: string | URL | CurlOptions, options?: CurlOptions): Future => {
    const given = typeof first === 'string' || first instanceof URL ? { url: first } : first;
    return future.promise(request({ ...given, ...options }, directory));
  };
