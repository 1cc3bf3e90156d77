import type * as Yaml from 'js-yaml';
import { loadPackage } from '../source/load-package.js';

export type ParsedYaml = { value: unknown } | { fault: string; offset: number };

export function parseYaml(text: string): ParsedYaml {
  const { CORE_SCHEMA, loadAll, mergeTag } = loadPackage<typeof Yaml>('js-yaml');
  try {
    return { value: loadAll(text, { schema: CORE_SCHEMA.withTags(mergeTag) })[0] };
  } catch (error) {
    const { reason, message, mark } = error as Yaml.YAMLException;
    return { fault: reason ?? message, offset: Math.min(mark?.position ?? 0, text.trimEnd().length) };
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
