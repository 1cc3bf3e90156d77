export function weaveCommand(file: string, flags: { out?: string }): Promise<number> {
  return Promise.reject(new Error(`weave is not available yet: ${JSON.stringify([file, flags])}`));
}
