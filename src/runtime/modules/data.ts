import { sharedValue } from './record.js';

const values = sharedValue('data', () => new Map<string, unknown>());

/**
 * A data file's value, which is worked out once. A fault in it is reported under the file's name.
 * `text` is given where the output carries it.
 */
export function dataOf(file: string, type: string, parse: (text: string) => unknown, text = ''): unknown {
  const key = `${type} ${file} ${text}`;
  if (values.has(key)) return values.get(key);
  try {
    values.set(key, parse(text));
  } catch (error) {
    throw new SyntaxError(`${file} is not valid ${type.toUpperCase()}: ${(error as Error).message}`, { cause: error });
  }
  return values.get(key);
}
