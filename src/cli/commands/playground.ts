export function playgroundCommand(flags: { port?: number; out?: string }): Promise<number> {
  return Promise.reject(new Error(`playground is not available yet: ${JSON.stringify([flags])}`));
}
