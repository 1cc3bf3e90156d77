import { sharedValue } from './record.js';

const values = sharedValue('data', () => new Map<string, unknown>());

/** A data file's value, which is worked out once. A fault in it is reported under the file's name. */
export function dataOf(file: string, type: string, parse: () => unknown): unknown {
  const key = `${type} ${file}`;
  if (values.has(key)) return values.get(key);
  try {
    values.set(key, parse());
  } catch (error) {
    throw new SyntaxError(`${file} is not valid ${type.toUpperCase()}: ${(error as Error).message}`, { cause: error });
  }
  return values.get(key);
}
