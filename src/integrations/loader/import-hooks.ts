// Node loads this module on its hooks thread.
import type { InitializeHook, LoadFnOutput, LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isSource } from '../../source/extensions.js';
import { formatOf } from './format.js';
import { drain, type HooksData, type Imported, type Required } from './messages.js';

let data: HooksData;
let entryUrl: string | undefined;
const required = new Map<string, Required>();

const requireOf = (path: string): string =>
  `process.getBuiltinModule('node:module').createRequire(${JSON.stringify(path)})(${JSON.stringify(path)})`;

export const initialize: InitializeHook<HooksData> = (given) => {
  data = given;
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  const resolved = await next(specifier, context);
  if (context.parentURL === undefined) entryUrl = resolved.url;
  return resolved;
};

export const load: LoadHook = async (url, context, next) => {
  const path = url.startsWith('file:') ? fileURLToPath(url) : '';
  return isSource(path) || path === data.script
    ? { ...(await loadFile(path, url)), shortCircuit: true }
    : next(url, context);
};

async function loadFile(path: string, url: string): Promise<LoadFnOutput> {
  const { settings, port } = data;
  const format = formatOf(path, settings);
  // With no source, Node leaves the file to `require`.
  if (format === 'cjs' && url === entryUrl) return { format: 'commonjs' };

  // A query asks for a fresh instance of an ES module.
  const isShared = !/[?#]/.test(url);
  drain<Required>(port, (message) => required.set(message.path, message));
  const running = format === 'esm' && isShared ? required.get(path) : undefined;
  if (running) return { format: 'module', source: reexport(running) };

  const { code, warnings } = (await import('./load-source.js')).loadSource(path, format, settings);
  if (format === 'cjs') return { format: 'commonjs', source: delegateToRequire(path, code) };
  if (isShared) port.postMessage({ path, warnings } satisfies Imported);
  return { format: 'module', source: code };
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
    `const all = ${isWaiting ? `await ${requireOf(path)}[Symbol.for('rewc.ready')]` : requireOf(path)};`,
    `export default all?.__esModule ? all.default : all;`,
    ...named
      .map((name) => JSON.stringify(name))
      .map((name, index) => `const _${index} = all[${name}]; export { _${index} as ${name} };`),
  ].join('\n');
}
