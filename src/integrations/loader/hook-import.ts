import nodeModule, {
  type LoadFnOutput,
  type LoadHookContext,
  type ResolveFnOutput,
  type ResolveHookContext,
} from 'node:module';
import { Imports } from './imports.js';
import { loadSource } from './load-source.js';
import type { HooksData } from './messages.js';

type Hook<Context, Output> = (
  name: string,
  context: Context,
  next: (name: string, context: Context) => Output,
) => Output;

/** Node has it from 22.15 and 23.5. */
const { registerHooks } = nodeModule as {
  registerHooks?: (hooks: {
    resolve: Hook<ResolveHookContext, ResolveFnOutput>;
    load: Hook<LoadHookContext, LoadFnOutput>;
  }) => void;
};

/** Early versions of it, as in 22.17, refuse a hook that leaves CommonJS to `require`. These are the lines known to take one. */
function hasSoundHooks(): boolean {
  const [major, minor, patch] = process.versions.node.split('.').map(Number);
  return major >= 26 || (major === 24 && minor >= 16) || (major === 22 && minor * 100 + patch >= 2203);
}

/** Lets `import` load source. */
export function hookImport(data: HooksData): void {
  if (!registerHooks || !hasSoundHooks()) return startHooksThread(data);
  const imports = new Imports(data);
  // These hooks hear of `require` too, which has a hook of its own.
  const isImport = ({ conditions }: { conditions: Iterable<string> }): boolean => ![...conditions].includes('require');
  registerHooks({
    resolve(specifier, context, next) {
      if (!isImport(context)) return next(specifier, context);
      try {
        return imports.noteResolved(next(specifier, context), context);
      } catch (error) {
        return imports.resolveInPackage(specifier, context, error);
      }
    },
    load: (url, context, next) =>
      imports.isOurs(url) ? (imports.known(url) ?? imports.compile(url, loadSource)) : next(url, context),
  });
}

/**
 * Node pipes the thread's output into ours, and the pipe listens for errors. `console.log` then no longer ignores a
 * reader that has left, as `head` does, so those listeners are taken off again.
 */
function startHooksThread(data: HooksData): void {
  const streams = [process.stdout, process.stderr].map((stream) => ({ stream, before: stream.listeners('error') }));
  nodeModule.register<HooksData>('./import-hooks.js', import.meta.url, { data, transferList: [data.port] });
  for (const { stream, before } of streams) {
    for (const listener of stream.listeners('error')) {
      if (!before.includes(listener)) stream.off('error', listener as () => void);
    }
  }
}
