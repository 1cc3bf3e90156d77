// What Rollup and Vite have in common.
import { dirname, resolve } from 'node:path';
import type { PluginContext, RollupLog, SourceDescription } from 'rollup';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { createNodeHost } from '../../host/node-host.js';
import { isRelative, resolveRelative } from '../../project/specifiers.js';
import { isSource } from '../../source/extensions.js';
import { Files } from '../../source/files.js';
import { renderDiagnostics } from '../compile-error.js';
import { withAbsoluteSources, type BundledModule } from './compiler.js';

/** Lets JavaScript name source without its ending. It comes last, so it changes no import that resolves without it. */
export const resolveSource = {
  order: 'post',
  handler(specifier: string, importer: string | undefined): string | null {
    if (!importer || !isRelative(specifier)) return null;
    const found = resolveRelative(specifier, importer, new Files(createNodeHost()));
    return found && found !== resolve(dirname(importer), specifier) && isSource(found) ? found : null;
  },
} as const;

/** The bundler shows one error, so the others go below its frame. */
function logOf(first: Diagnostic, ...others: Diagnostic[]): RollupLog {
  const { file, line, column, code, message } = first;
  const frame = renderDiagnostics([first, ...others]).replace(/^.*\n/, '');
  return { message: `${code}: ${message}`, id: file, loc: { file, line, column: column - 1 }, frame, stack: '' };
}

/** Reports a module's diagnostics, and gives what a `load` hook returns. */
export function deliver(context: PluginContext, path: string, module: BundledModule): SourceDescription {
  const { code, map, errors, warnings } = module;
  for (const warning of warnings) context.warn(logOf(warning));
  if (errors.length > 0) context.error(logOf(errors[0], ...errors.slice(1)));
  return { code, map: map && withAbsoluteSources(map, path) };
}
