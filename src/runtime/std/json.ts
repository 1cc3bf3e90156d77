export const json = (...args: Parameters<JSON['parse']>): unknown => JSON.parse(...args);

export const jsons = (...args: Parameters<JSON['stringify']>): string => JSON.stringify(...args);
