// Where Node has no `registerHooks`, it loads this module on its hooks thread.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { Imports } from './imports.js';
import type { HooksData } from './messages.js';

let imports: Imports;

export const initialize: InitializeHook<HooksData> = (data) => {
  imports = new Imports(data);
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return imports.noteResolved(await next(specifier, context), context);
  } catch (error) {
    return imports.resolveInPackage(specifier, context, error);
  }
};

export const load: LoadHook = async (url, context, next) => {
  if (!imports.isOurs(url)) return next(url, context);
  return imports.known(url) ?? imports.compile(url, (await import('./load-source.js')).loadSource);
};
