import type { SourceMap } from '../compiler/result.js';

export const withInlineMap = (code: string, map: SourceMap | null): string =>
  `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}\n`;
