import { METHODS } from 'node:http';
import { compilePattern } from './pattern.js';
import { type Handler, queryOf, type ServedRequest } from './request.js';
import { error, json } from './responses.js';

/** Gets the answer so far, or what was thrown, before the request. */
type Stage = (value: unknown, request: ServedRequest, ...rest: unknown[]) => unknown;

interface RouterOptions {
  id?: string;
  type?: string;
  /** Goes before each pattern. */
  base?: string;
  before?: Handler[];
  catch?: Stage;
  finally?: Stage[];
  /** Of an `auto` router: what answers when no route does, and what makes a response of a value. */
  missing?: Handler;
  format?: Stage;
}

interface Route {
  method: string;
  pattern: string;
  matcher: RegExp;
  handlers: Handler[];
}

const TYPES = ['normal', 'default', 'auto'];

function routeOf(method: string, base: string, path: unknown, handlers: unknown[]): Route {
  if (typeof path !== 'string' || handlers.some((handler) => typeof handler !== 'function')) {
    throw new TypeError(`\`${method.toLowerCase()}\` takes a pattern and then functions.`);
  }
  const pattern = (base + path).replace(/\/+/g, '/').replace(/\/$/, '');
  return { method, pattern, matcher: compilePattern(pattern), handlers: handlers as Handler[] };
}

/** Lets `request.name` stand for `request.params.name`, where a request has nothing of that name. */
function exposeParams(request: ServedRequest): void {
  for (const name of Object.keys(request.params ?? {})) {
    const set = (value: unknown): unknown => Object.defineProperty(request, name, { value, writable: true });
    if (name in request) continue;
    Object.defineProperty(request, name, { get: () => request.params?.[name], set, configurable: true });
  }
}

function withAutoStages(options: RouterOptions): RouterOptions {
  const { missing = () => error(404), format = json, finally: own = [] } = options;
  const orMissing: Stage = (value, request, ...rest) => value ?? missing(request, ...rest);
  return { catch: (thrown) => error(thrown), ...options, finally: [orMissing, format, ...own] };
}

async function firstAnswer(handlers: Handler[], request: ServedRequest, rest: unknown[]): Promise<unknown> {
  let answer: unknown;
  for (const handle of handlers) answer ??= await handle(request, ...rest);
  return answer;
}

export function createRouter(given: RouterOptions = {}): object {
  const { id = '/', type = 'normal', base = '' } = given;
  if (!TYPES.includes(type)) throw new TypeError(`A router's type must be one of ${TYPES.join(', ')}, not '${type}'.`);
  const options = type === 'auto' ? withAutoStages(given) : given;
  const routes: Route[] = [];

  async function dispatch(request: ServedRequest, rest: unknown[]): Promise<unknown> {
    const url = new URL(request.url);
    request.query = queryOf(url);
    let answer = await firstAnswer(options.before ?? [], request, rest);
    for (const { method, pattern, matcher, handlers } of routes) {
      if (answer != null) break;
      const found = (method === 'ALL' || method === request.method) && matcher.exec(url.pathname);
      if (!found) continue;
      Object.assign(request, { params: { ...found.groups }, route: pattern });
      if (type === 'auto') exposeParams(request);
      answer = await firstAnswer(handlers, request, rest);
    }
    return answer;
  }

  async function finish(start: unknown, request: ServedRequest, rest: unknown[]): Promise<unknown> {
    let answer = start;
    for (const stage of options.finally ?? []) answer = (await stage(answer, request, ...rest)) ?? answer;
    return answer;
  }

  async function fetch(request: ServedRequest, ...rest: unknown[]): Promise<unknown> {
    const recover = (thrown: unknown): unknown => {
      if (!options.catch) throw thrown;
      return options.catch(thrown, request, ...rest);
    };
    return finish(await dispatch(request, rest).catch(recover), request, rest).catch(recover);
  }

  const router: Record<string, unknown> = { id, fetch };
  for (const method of [...METHODS, 'ALL']) {
    router[method.toLowerCase()] = (path: unknown, ...handlers: unknown[]) => {
      routes.push(routeOf(method, base, path, handlers));
      return router;
    };
  }
  return router;
}
