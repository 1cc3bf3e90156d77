import { presetSyntax } from '../diagnostics/catalog/phantom.js';
import type { Problem } from '../diagnostics/define.js';

const LAST_BRACE = /\}(?=\s*;?\s*(?:#.*)?$)/g;

/**
 * Reads a preset from just after its `${`, and gives it as a JavaScript block. It ends at the first line whose last `}`
 * completes that block. The engine's own parser decides, so braces in strings, regexes and comments cannot mislead.
 */
export function readPreset(firstLine: string, nextLine: () => string | undefined): string | Problem {
  let before = '{';
  let reason: string | undefined;
  for (let line: string | undefined = firstLine; line !== undefined; line = nextLine()) {
    for (const { index } of line.matchAll(LAST_BRACE)) {
      const block = before + line.slice(0, index + 1);
      reason = syntaxErrorIn(block);
      if (reason === undefined) return block;
    }
    before += `${line}\n`;
  }
  return presetSyntax(reason);
}

function syntaxErrorIn(block: string): string | undefined {
  try {
    // The function is never called.
    new Function(block);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
