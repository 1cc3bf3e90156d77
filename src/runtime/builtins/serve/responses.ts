import { STATUS_CODES } from 'node:http';

/** Makes a function that answers in one format. No answer stays none, and a finished one is left as it is. */
const format =
  (type: string, encode: (body: unknown) => BodyInit) =>
  (body: unknown, options?: ResponseInit | Request): Response | undefined => {
    if (body === undefined || body instanceof Response) return body;
    // As one of a router's `finally`, it gets the request, whose headers must not be sent back.
    const response = new Response(encode(body), options instanceof Request ? undefined : options);
    response.headers.set('content-type', type);
    return response;
  };

export const text = format('text/plain; charset=utf-8', String);
export const json = format('application/json; charset=utf-8', (body) => JSON.stringify(body));
export const html = format('text/html', (body) => body as BodyInit);

export const status = (code: number, options?: ResponseInit): Response =>
  new Response(null, { ...options, status: code });

/** An error that says which status to answer with. */
export class StatusError extends Error {
  constructor(
    readonly status = 500,
    detail?: string | { error?: string },
  ) {
    super(typeof detail === 'object' ? detail.error : detail);
    if (typeof detail === 'object') Object.assign(this, detail);
  }
}

/** The status that a thrown value asks for, if that is one of failure. */
export function statusOf(thrown: unknown): number {
  const code = (thrown as { status?: unknown } | null)?.status;
  return typeof code === 'number' && code >= 400 && code <= 599 ? code : 500;
}

/** A failure as JSON, from a status and a message or further fields, or from something that was thrown. */
export function error(cause: unknown = 500, detail?: string | object): Response | undefined {
  if (typeof cause !== 'number') {
    const code = statusOf(cause);
    const message = cause instanceof Error ? cause.message : String(cause);
    // Only a StatusError's fields were meant for the client.
    const fields = cause instanceof StatusError ? Object.fromEntries(Object.entries(cause)) : {};
    return error(code, { error: message || STATUS_CODES[code], ...fields, status: code });
  }
  const fields = typeof detail === 'object' ? detail : { error: detail || (STATUS_CODES[cause] ?? 'Unknown Error') };
  return json({ status: cause, ...fields }, { status: cause });
}
