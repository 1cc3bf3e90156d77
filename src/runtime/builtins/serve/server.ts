import { errorMonitor, type EventEmitter } from 'node:events';
import * as http from 'node:http';
import { type Handler, requestFrom, type ServedRequest } from './request.js';
import { json, StatusError, statusOf } from './responses.js';
import { send } from './send.js';

export interface ServerOptions {
  /** A listener of Node's, which takes the place of all the rest. */
  handler?: http.RequestListener;
  fetch?: Handler | 'router';
  routers?: { fetch: Handler }[];
  port?: number;
  /** The address to listen on. Without it, all of them. */
  host?: string;
  /** The most bytes that a request's body may have. */
  bodyLimit?: number;
}

const BODY_LIMIT = 10 * 1024 * 1024;

const plain = (status: number, body = http.STATUS_CODES[status]): Response =>
  new Response(body, { status, headers: { 'content-type': 'text/plain; charset=utf-8' } });

function reportError(thrown: unknown): unknown {
  const status = statusOf(thrown);
  if (status >= 500) console.error(thrown);
  const { name, message } = thrown instanceof Error ? thrown : new Error(String(thrown));
  return json({ error: true, exception: name, message }, { status });
}

function responseOf(result: unknown, { method, url }: http.IncomingMessage): Response {
  if (result instanceof Response) return result;
  if (typeof result === 'string') return new Response(result);
  if (!result) return plain(404, `Cannot ${method} ${url}`);
  throw new TypeError(`An answer must be a Response or a string, not ${typeof result}. To send data, use Svr::json.`);
}

function handlersOf({ handler, fetch, routers }: ServerOptions): Handler[] {
  if (typeof handler === 'function') return [];
  if (typeof fetch === 'function') return [fetch];
  if (fetch === 'router' && Array.isArray(routers) && routers.length > 0) {
    return routers.map((router) => (request, context) => router.fetch(request, context));
  }
  throw new TypeError("Svr::create needs a function as `handler` or `fetch`, or `routers` with `fetch: 'router'`.");
}

export class Server {
  readonly options: ServerOptions;
  readonly _server: http.Server;
  private readonly handlers: Handler[];
  private readonly bodyLimit: number;
  private handleError: (thrown: unknown) => unknown = reportError;
  private isStarting = false;

  constructor(options: ServerOptions = {}) {
    const { handler, bodyLimit = BODY_LIMIT } = options;
    if (typeof bodyLimit !== 'number' || !(bodyLimit >= 0))
      throw new TypeError('`bodyLimit` must be a number of bytes.');
    this.options = { ...options };
    this.handlers = handlersOf(options);
    this.bodyLimit = bodyLimit;
    this._server = http.createServer(
      typeof handler === 'function' ? handler : (incoming, outgoing) => void this.serve(incoming, outgoing),
    );
    // Unlike a listener for `error`, the monitor does not keep a failure to listen from being thrown.
    const settle = (): boolean => (this.isStarting = false);
    (this._server as EventEmitter).on('listening', settle).on(errorMonitor, settle);
  }

  port(port: number): this {
    this.options.port = port;
    return this;
  }

  /** Reading it starts the server, unless that has been done. */
  get listen(): this {
    if (this.isStarting || this._server.listening) return this;
    this._server.listen({ port: this.options.port ?? 0, host: this.options.host });
    this.isStarting = true;
    return this;
  }

  set listen(port: number) {
    this.port(port);
  }

  onError(handle: (thrown: unknown) => unknown): this {
    if (typeof handle !== 'function') throw new TypeError('`onError` needs a function.');
    this.handleError = handle;
    return this;
  }

  /** Prints the text, with each `$name` of an option filled in. A port that the system chooses is waited for. */
  log(text: string): this {
    const address = this._server.address();
    const port = (typeof address === 'object' && address?.port) || this.options.port;
    const values = new Map(Object.entries({ ...this.options, port }));
    if (!port && this.isStarting) this._server.once('listening', () => this.log(text));
    else console.log(text.replace(/\$(\w+)/g, (written, name: string) => String(values.get(name) ?? written)));
    return this;
  }

  /** Never rejects, as that would end the process. */
  private async serve(incoming: http.IncomingMessage, outgoing: http.ServerResponse): Promise<void> {
    try {
      const response = await requestFrom(incoming, this.bodyLimit).then(
        (request) => this.answer(request, incoming),
        (refusal: unknown) => plain(refusal instanceof StatusError ? refusal.status : 400),
      );
      await send(response, outgoing);
    } catch (error) {
      console.error(error);
      if (outgoing.headersSent) return void outgoing.destroy();
      for (const name of outgoing.getHeaderNames()) outgoing.removeHeader(name);
      outgoing.writeHead(500, http.STATUS_CODES[500], { 'content-type': 'text/plain' }).end(http.STATUS_CODES[500]);
    }
  }

  private async answer(request: ServedRequest, incoming: http.IncomingMessage): Promise<Response> {
    const context = { getRealRequest: () => incoming };
    let result: unknown;
    try {
      for (const handle of this.handlers) result ??= await handle(request, context);
      return responseOf(result, incoming);
    } catch (thrown) {
      return responseOf((await this.handleError(thrown)) ?? plain(500), incoming);
    }
  }
}
