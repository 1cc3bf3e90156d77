import { dirname, resolve } from 'node:path';
import { findRoot } from '../build/settings/find-settings.js';
import { boundsOf } from '../host/bounds.js';
import { createNodeHost } from '../host/node-host.js';
import type { CompileOptions } from '../project/options.js';
import type { Host } from '../source/host.js';

/** The host for a call of `compile()`. Untrusted source sees only the project that its file name puts it in. */
export function hostFor({ compileTimeCode, filename, headers = [] }: CompileOptions): Host {
  const host = createNodeHost();
  if (compileTimeCode !== false) return host;
  const root = findRoot(filename ? dirname(resolve(filename)) : host.workingDirectory, host);
  const named = headers.map((path) => resolve(path));
  return createNodeHost({ bounds: boundsOf(root, named) });
}
