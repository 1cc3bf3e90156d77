import { basename, dirname, extname, join } from 'node:path';
import { formatMismatch } from '../../diagnostics/catalog/build.js';
import { memoize } from '../../host/memoized-host.js';
import type { Format } from '../../project/options.js';
import { formatDeclaredIn } from '../../project/package-format.js';
import { readText } from '../../project/read-text.js';
import type { BuildContext } from '../context.js';
import type { Production } from '../produce.js';
import { FORMAT_OF_EXTENSION } from '../settings/settings.js';

/** Warns, once, if Node would load an output in a format other than its own. With no `type`, Node tells by the syntax. */
export function checkFormats({ outputs, results }: Production, { host, problems, settings }: BuildContext): void {
  // Such output is for another tool.
  if (settings.format === 'preserve') return;
  const copies = new Map(outputs.flatMap((output) => ('copy' in output ? [[output.path, output.source]] : [])));
  const manifestOver: (folder: string) => { path: string; format?: Format } | undefined = memoize((folder) => {
    const place = join(folder, 'package.json');
    const path = copies.get(place) ?? place;
    const text = readText(host, path);
    if (text !== undefined) return { path, format: formatDeclaredIn(text) };
    return folder === dirname(folder) || basename(folder) === 'node_modules'
      ? undefined
      : manifestOver(dirname(folder));
  });

  for (const { path, source } of outputs) {
    const format = results.get(source)?.format;
    const ending = extname(path);
    const manifest = format && ending === '.js' ? manifestOver(dirname(path)) : undefined;
    const loadedAs = FORMAT_OF_EXTENSION[ending] ?? manifest?.format;
    if (!format || !loadedAs || loadedAs === format) continue;
    const cause = manifest ? `the type in ${problems.show(manifest.path)}` : 'its ending';
    return problems.report(source, formatMismatch(problems.show(path), format, cause));
  }
}
