export function renderCommand(file: string, flags: { data?: string; out?: string; format?: boolean }): Promise<number> {
  return Promise.reject(new Error(`render is not available yet: ${JSON.stringify([file, flags])}`));
}
