// From Node's request to a `Request`.
import type { IncomingMessage } from 'node:http';
import { StatusError } from './responses.js';

export type Query = Record<string, string | string[] | undefined>;

export interface ServedRequest extends Request {
  /** The body, or null if it is empty. */
  data?: { text(): string; json(): unknown; buffer(): Buffer } | null;
  params?: Record<string, string | undefined>;
  query?: Query;
  /** The pattern that it matched. */
  route?: string;
}

export type Handler = (request: ServedRequest, ...rest: unknown[]) => unknown;

/** A key that is given more than once has a list. */
export function queryOf({ searchParams }: URL): Query {
  const query = Object.create(null) as Query;
  for (const [key, value] of searchParams) {
    const earlier = query[key];
    if (Array.isArray(earlier)) earlier.push(value);
    else query[key] = earlier === undefined ? value : [earlier, value];
  }
  return query;
}

function urlOf({ url = '/', headers }: IncomingMessage): string {
  const host = headers.host || 'localhost';
  const whole = /^https?:\/\//i.test(url) ? url : url.startsWith('/') ? `http://${host}${url}` : '';
  // With one of these characters, the Host header would decide the path.
  if (/[/\\?#@]/.test(host) || !URL.canParse(whole)) throw new StatusError(400);
  return whole;
}

/** Past the limit the rest is read and dropped, since closing the connection could lose the answer too. */
function readBody(incoming: IncomingMessage, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    if (Number(incoming.headers['content-length']) > limit) throw new StatusError(413);
    const chunks: Buffer[] = [];
    let size = 0;
    incoming.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limit) return void chunks.push(chunk);
      chunks.length = 0;
      reject(new StatusError(413));
    });
    incoming.once('end', () => resolve(Buffer.concat(chunks)));
    incoming.once('error', reject);
  });
}

/** Throws if the request is to be refused. */
export async function requestFrom(incoming: IncomingMessage, bodyLimit: number): Promise<ServedRequest> {
  const { method = 'GET' } = incoming;
  // `Request` cannot have this method.
  if (method === 'TRACE') throw new StatusError(501);
  const url = urlOf(incoming);
  const bytes = await readBody(incoming, bodyLimit);
  const headers = Object.entries(incoming.headers).flatMap(([name, values = []]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
  const body = bytes.length > 0 && method !== 'GET' && method !== 'HEAD' ? (bytes as BodyInit) : null;
  const data = {
    text: () => bytes.toString(),
    json: () => JSON.parse(bytes.toString()) as unknown,
    buffer: () => bytes,
  };
  return Object.assign(new Request(url, { method, headers, body }), { data: bytes.length > 0 ? data : null });
}
