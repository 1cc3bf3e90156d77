import { dirname, relative, sep } from 'node:path';
import type { InternalResult } from '../compiler/compile.js';
import type { InternalOptions } from '../project/options.js';
import { decode } from '../runtime/modules/decode.js';
import type { Host } from '../source/host.js';
import { APPS_FOLDER, PROJECT_FOLDER, type Project } from './protocol.js';

const isInside = (folder: string, path: string): boolean => relative(folder, path).split(sep)[0] !== '..';

/** What a page needs in order to compile a document again: the files that were read, under paths that reveal nothing. */
export function packProject(results: Map<string, InternalResult>, options: InternalOptions, host: Host): Project {
  const [path, ...loaded] = results.keys();
  const inputs = [...results.values()].map((result) => result.inputs);
  const texts = new Map<string, string>();
  for (const file of inputs.flatMap(({ probed }) => probed)) if (host.kindOf(file) === 'file') texts.set(file, '');
  for (const read of [...loaded, ...inputs.flatMap(({ read }) => read)]) {
    const content = host.readFile(read);
    if (content !== undefined) texts.set(read, decode(content).text);
  }

  const { appsDirectory } = host;
  let root = dirname(path);
  for (const file of texts.keys()) while (!isInside(appsDirectory, file) && !isInside(root, file)) root = dirname(root);
  const pathInPage = (file: string): string => {
    const [from, to] = isInside(appsDirectory, file) ? [appsDirectory, APPS_FOLDER] : [root, PROJECT_FOLDER];
    return [to, ...relative(from, file).split(sep)].join('/');
  };

  const { std, define, headers, compileTimeCode, jsxRuntime } = options;
  return {
    // The page compiles the joined blocks, which are plain source.
    entry: `${pathInPage(path)}.coffee`,
    files: Object.fromEntries([...texts].map(([file, text]) => [pathInPage(file), text])),
    options: { std, define, headers: headers?.map(pathInPage), compileTimeCode, jsxRuntime },
  };
}
