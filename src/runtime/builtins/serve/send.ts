import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';

/** Writes a `Response` to Node's, passing the body on as it comes. */
export async function send({ status, statusText, headers, body }: Response, outgoing: ServerResponse): Promise<void> {
  // This throws for a body that was already read, which must be known before the status has gone.
  const stream = body && Readable.fromWeb(body as ReadableStream);
  for (const [name, value] of headers) outgoing.setHeader(name, name === 'set-cookie' ? headers.getSetCookie() : value);
  outgoing.writeHead(status, statusText || undefined);
  if (!stream || outgoing.req.method === 'HEAD') {
    stream?.destroy();
    return void outgoing.end();
  }
  try {
    await pipeline(stream, outgoing);
  } catch (error) {
    // A client may leave at any time.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  }
}
