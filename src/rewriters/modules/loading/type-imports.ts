// The modules that kept types name, as in `import type`, are named like those that the code loads.
import { resolve } from '../../../analysis/resolve.js';
import { isRelative } from '../../../project/specifiers.js';
import { string } from '../../../tree/builders.js';
import type { RewriteContext } from '../../context.js';
import { urlTo } from './locations.js';

export function rewriteTypeImports(context: RewriteContext): boolean {
  for (const word of context.program.types?.specifiers ?? []) {
    const written = word.text.slice(1, -1);
    if (!isRelative(written) || context.facts.preservesModules) continue;
    const { found } = resolve(context.facts, 'import', string(written, { start: word.start, end: word.start + 1 }));
    if (found.kind === 'file') word.text = `${word.text[0]}${urlTo(found, context.compilation)}${word.text[0]}`;
  }
  return false;
}
