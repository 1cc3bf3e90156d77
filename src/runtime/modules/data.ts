const values = ((globalThis as unknown as Record<symbol, Map<string, unknown>>)[Symbol.for('rewc.data')] ??= new Map());

/** A data file's value, which is worked out once for the process. An error in it is reported under the file's name. */
export function dataOf(folder: string, file: string, type: string, make: () => unknown, version = 0): unknown {
  const steps: string[] = [];
  for (const step of `${folder}/${file}`.split(/[\\/]/)) {
    if (step === '..' && steps.length > 0) steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  const key = `${type} ${version} ${steps.join('/')}`;
  try {
    if (!values.has(key)) values.set(key, make());
  } catch (error) {
    throw new SyntaxError(`${file} is not valid ${type.toUpperCase()}: ${(error as Error).message}`, { cause: error });
  }
  return values.get(key);
}
