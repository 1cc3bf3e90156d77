import * as library from 'js-yaml';
import { documentsOf } from '../modules/yaml-documents.js';

/** Text with no document, such as only comments, gives undefined. */
export function yaml(text: unknown): unknown {
  const documents = documentsOf(String(text), library);
  if (documents.length > 1) throw new SyntaxError(`Expected one YAML document, but found ${documents.length}.`);
  return documents[0];
}

/** `dump` refuses instances of classes, which a structured clone turns into plain objects. */
export const yamls = (value: unknown): string => library.dump(structuredClone(value));
