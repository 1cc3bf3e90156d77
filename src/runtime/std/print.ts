// Imports nothing, so that a program that only prints starts fast and runs in a browser.

export function print(...values: unknown[]): void {
  // Among strings, a `%` is only text.
  if (values.length > 1 && values.every((value) => typeof value === 'string')) console.log(values.join(' '));
  else console.log(...values);
}

/** Prints with no line break. A browser's console has only whole lines. */
export function printf(...values: unknown[]): void {
  const host = globalThis.process as NodeJS.Process | undefined;
  const [first] = values;
  if (!host?.stdout) console.log(...values);
  else if (values.length === 1 && (typeof first === 'string' || first instanceof Uint8Array)) host.stdout.write(first);
  else host.stdout.write(host.getBuiltinModule?.('node:util').format(...values) ?? values.join(' '));
}

export function clear(): void {
  console.clear();
}
