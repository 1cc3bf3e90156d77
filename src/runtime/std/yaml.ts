import { CORE_SCHEMA, dump, loadAll, mergeTag } from 'js-yaml';

const schema = CORE_SCHEMA.withTags(mergeTag);

/** Text with no document, such as only comments, gives undefined. */
export function yaml(text: unknown): unknown {
  // `load` would throw on such text.
  const documents = loadAll(String(text), { schema });
  if (documents.length > 1) throw new SyntaxError(`Expected one YAML document, but found ${documents.length}.`);
  return documents[0];
}

export const yamls = (value: unknown): string => dump(value);
