export function initCommand(folder: string | undefined): Promise<number> {
  return Promise.reject(new Error(`init is not available yet: ${JSON.stringify([folder])}`));
}
