import type * as Yaml from 'js-yaml';
import { documentsOf } from '../runtime/modules/yaml-documents.js';
import { loadPackage } from '../source/load-package.js';

export type Parsed = { value: unknown } | { reason: string; offset: number };

/** `isLenient` takes the first of several documents, in a file that may be another tool's. */
export function parseYaml(text: string, isLenient = false): Parsed {
  try {
    const [value, ...others] = documentsOf(text, loadPackage<typeof Yaml>('js-yaml'));
    if (isLenient || others.every((other) => other === null)) return { value };
    return { reason: 'it holds more than one YAML document', offset: text.lastIndexOf('\n---') + 1 };
  } catch (error) {
    const { reason, message, mark } = error as Yaml.YAMLException;
    return { reason: reason ?? message, offset: Math.min(mark?.position ?? 0, text.trimEnd().length) };
  }
}

/** The offset of the last of a path of nested keys, or of the deepest of them that is written out. */
export function offsetOfKey(text: string, keys: readonly string[]): number {
  let offset = 0;
  for (const key of keys) {
    const pattern = new RegExp(`(?<=^[ \\t]*|[{,] *)["']?${key.replace(/\W/g, '[^\\n]')}["']? *:`, 'm');
    offset += Math.max(text.slice(offset).search(pattern), 0);
  }
  return offset;
}
