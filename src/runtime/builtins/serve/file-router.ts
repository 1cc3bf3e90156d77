import { realpathSync, statSync } from 'node:fs';
import { METHODS } from 'node:http';
import { extname, resolve } from 'node:path';
import { SOURCE_ENDING } from '../../modules/file-types.js';
import { Loader } from '../../modules/loader.js';
import type { ModuleRecord } from '../../modules/record.js';
import { findRoute } from './find-route.js';
import { type Handler, queryOf } from './request.js';
import { error } from './responses.js';

export interface FileRouterOptions {
  /** The folder of the routes, from the calling module's. */
  root?: string;
  /** The start of every path, which has no folder. */
  basePath?: string;
  /** Answers when there is no file. */
  onError?: Handler;
}

const partsOf = (path: string): string[] => path.split('/').filter(Boolean);

/** Source can be loaded only where the caller itself runs from source. Otherwise routes were built as it was. */
function routeFileNames({ filename = 'input.js' }: ModuleRecord): string[] {
  const own = SOURCE_ENDING.test(filename) ? ['.coffee', '.litcoffee', '.coffee.md'] : [extname(filename)];
  return [...new Set([...own, '.js', '.mjs', '.cjs'])].map((ending) => `route${ending}`);
}

function realRoot(caller: ModuleRecord, root: unknown): string {
  if (typeof root !== 'string' || root === '') throw new TypeError('Svr::createFileRouter needs a folder as `root`.');
  const path = resolve(caller.directory, root);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return realpathSync(path);
  throw new Error(`The root of a file router must be a folder, and ${path} is none.`);
}

export function createFileRouter(caller: ModuleRecord, options: FileRouterOptions = {}): Handler {
  const { basePath = '', onError = () => error(404, 'Path not found') } = options;
  const root = realRoot(caller, options.root);
  const base = partsOf(basePath);
  const fileNames = routeFileNames(caller);
  // `import()` takes a file of either format.
  const loader = new Loader(caller, 'esm');

  return async (request) => {
    const url = new URL(request.url);
    const parts = partsOf(url.pathname);
    const isOurs = base.every((part, index) => part === parts[index]);
    const found = isOurs ? findRoute(root, parts.slice(base.length), fileNames) : undefined;
    if (!found) return onError(request);

    const exports = Object(await loader.imp(found.file, { async: true })) as Record<string, Handler>;
    const { method } = request;
    const allowed = METHODS.filter((name) => typeof exports[name] === 'function');
    if (!allowed.includes(method)) {
      const refusal = error(405, `Method ${method} not allowed`);
      refusal?.headers.set('allow', allowed.join(', '));
      return refusal;
    }
    const params = { ...request.params, ...Object.fromEntries(found.params) };
    return exports[method](request, { params, query: queryOf(url), url: request.url, method });
  };
}
