import type { ModuleRecord } from '../modules/record.js';
import { createFileRouter, type FileRouterOptions } from './serve/file-router.js';
import { error, html, json, status, StatusError, text } from './serve/responses.js';
import { createRouter } from './serve/router.js';
import { Server, type ServerOptions } from './serve/server.js';

/** The members live on `prototype`, which is what `Svr::` reads. */
export const serveFor = (caller: ModuleRecord): { prototype: object } => ({
  prototype: {
    create: (options?: ServerOptions) => new Server(options),
    router: createRouter,
    createFileRouter: (options?: FileRouterOptions) => createFileRouter(caller, options),
    text,
    json,
    html,
    status,
    error,
    StatusError,
    Request,
    Response,
    URL,
  },
});
