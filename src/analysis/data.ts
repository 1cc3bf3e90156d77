// The value of a JSON, YAML or text file.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Compilation } from '../project/compilation.js';
import { decodeFile, readText } from '../project/read-text.js';
import { parseYaml } from '../project/yaml.js';
import type { ResolvedFile } from './resolve.js';

export type Data = { value: unknown } | { reason: string } | { undecodable: Diagnostic } | { unreadable: true };

export function readData({ path, type }: ResolvedFile, { files }: Compilation): Data {
  const content = files.readFile(path);
  if (content === undefined) return { unreadable: true };
  const { diagnostic } = decodeFile(path, content);
  if (diagnostic) return { undecodable: diagnostic };
  const text = readText(files, path) ?? '';
  if (type === 'yaml') return parseYaml(text);
  try {
    return { value: type === 'json' ? JSON.parse(text) : text };
  } catch (error) {
    return { reason: (error as Error).message.replace(/\s+/g, ' ') };
  }
}
