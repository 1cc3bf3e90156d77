import { binaryTag, CORE_SCHEMA, dump, loadAll, mergeTag, setTag } from 'js-yaml';

// `dump` writes bytes and sets with tags, and whatever it writes must be readable again.
const schema = CORE_SCHEMA.withTags(mergeTag, binaryTag, setTag);

/** Text with no document, such as only comments, gives undefined. */
export function yaml(text: unknown): unknown {
  // `load` would throw on such text.
  const documents = loadAll(String(text), { schema });
  if (documents.length > 1) throw new SyntaxError(`Expected one YAML document, but found ${documents.length}.`);
  return documents[0];
}

/** `dump` refuses instances of classes, which a structured clone turns into plain objects. */
export const yamls = (value: unknown): string => dump(structuredClone(value));
