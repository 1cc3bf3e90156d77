// What `import` gets for a source file, on whichever thread Node asks.
import { createRequire, type LoadFnOutput, type ResolveFnOutput, type ResolveHookContext } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { codeOf, realPathOf } from '../../host/disk.js';
import { createNodeHost } from '../../host/node-host.js';
import { resolvePath } from '../../project/specifiers.js';
import { isPath } from '../../runtime/modules/file-types.js';
import { isSource } from '../../source/extensions.js';
import { Files } from '../../source/files.js';
import { formatOf } from './format.js';
import type { loadSource } from './load-source.js';
import { drain, type HooksData, type Imported, type Required } from './messages.js';

const requireOf = (path: string): string =>
  `process.getBuiltinModule('node:module').createRequire(${JSON.stringify(path)})(${JSON.stringify(path)})`;

/** A query asks for a fresh instance of an ES module. */
const isShared = (url: string): boolean => !/[?#]/.test(url);

const output = (format: 'module' | 'commonjs', source?: string): LoadFnOutput => ({
  format,
  source,
  shortCircuit: true,
});

export class Imports {
  private entryUrl: string | undefined;
  private readonly required = new Map<string, Required>();

  constructor(private readonly data: HooksData) {}

  noteResolved(resolved: ResolveFnOutput, { parentURL }: ResolveHookContext): ResolveFnOutput {
    if (parentURL === undefined) this.entryUrl = resolved.url;
    return resolved;
  }

  /** Node completes a package's `main` only with its own endings. Throws `failure` again unless source is meant. */
  resolveInPackage(specifier: string, { parentURL }: ResolveHookContext, failure: unknown): ResolveFnOutput {
    const isMissing = ['ERR_MODULE_NOT_FOUND', 'ERR_UNSUPPORTED_DIR_IMPORT'].includes(codeOf(failure) ?? '');
    if (!isMissing || isPath(specifier) || !parentURL?.startsWith('file:')) throw failure;
    const files = new Files(createNodeHost());
    const folders = createRequire(parentURL).resolve.paths(specifier) ?? [];
    const found = folders.map((folder) => resolvePath(join(folder, specifier), files)).find(Boolean);
    if (!found || !isSource(found)) throw failure;
    return { url: pathToFileURL(realPathOf(found)).href, shortCircuit: true };
  }

  isOurs(url: string): boolean {
    const path = url.startsWith('file:') ? fileURLToPath(url) : '';
    return isSource(path) || path === this.data.script;
  }

  /** The module, if it needs no compiling here. */
  known(url: string): LoadFnOutput | undefined {
    const path = fileURLToPath(url);
    const { settings, port } = this.data;
    // With no source, Node leaves the file to `require`.
    if (formatOf(path, settings) === 'cjs') return url === this.entryUrl ? output('commonjs') : undefined;
    drain<Required>(port, (message) => this.required.set(message.path, message));
    const running = isShared(url) ? this.required.get(path) : undefined;
    return running && output('module', reexport(running));
  }

  compile(url: string, load: typeof loadSource): LoadFnOutput {
    const path = fileURLToPath(url);
    const { settings, port } = this.data;
    const format = formatOf(path, settings);
    const { code, warnings } = load(path, format, settings);
    if (format === 'cjs') return output('commonjs', delegateToRequire(path, code));
    if (isShared(url)) port.postMessage({ path, warnings } satisfies Imported);
    return output('module', code);
  }
}

/** Node would run the code with a lesser `require`. Here it only reads the names of the exports from it. */
function delegateToRequire(path: string, code: string): string {
  const unused = code.replace(/^#!/, '//').slice(0, code.lastIndexOf('//#'));
  return `${requireOf(path)}; (function () {${unused}});`;
}

/** An ES module with the exports of one that `require` has already run. */
function reexport({ path, exportNames, isWaiting }: Required): string {
  const named = exportNames.filter((name) => name !== 'default' && name !== '__esModule');
  return [
    // It may have stopped waiting since.
    isWaiting ? `await ${requireOf(path)}?.[Symbol.for('rewc.ready')];` : '',
    `const all = ${requireOf(path)};`,
    `export default all?.__esModule ? all.default : all;`,
    ...named
      .map((name) => JSON.stringify(name))
      .map((name, index) => `const _${index} = all[${name}]; export { _${index} as ${name} };`),
  ].join('\n');
}
