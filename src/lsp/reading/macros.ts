import { generateBare } from '../../backend/generate.js';
import { attempt } from '../../host/disk.js';
import { RewriteContext } from '../../rewriters/context.js';
import { expandMacros } from '../../rewriters/functions/index.js';
import { annotatedFunction } from '../../rewriters/functions/statements.js';
import { SourceFile } from '../../source/source-file.js';
import type { Annotated } from '../../tree/nodes.js';
import { Reading } from './reading.js';

/** The source that a compile-time macro gives for an annotation. Undefined if it is another kind, or did not run. */
export function resultOfMacro(reading: Reading, node: Annotated): string | undefined {
  // Expanding changes the tree, so it gets one of its own.
  const copy = new Reading(reading.compilation.options, reading.compilation.host);
  const { program, compilation } = copy;
  attempt(() => expandMacros(new RewriteContext(program, compilation, (part) => generateBare(part, compilation))));
  const { start } = reading.spanOf(node.macro);
  return compilation.sources.regions
    .slice(reading.compilation.sources.regions.length)
    .find((region) => !(region instanceof SourceFile) && copy.spanOf(region.use).start === start)?.text;
}

/** What an annotation means if its macro wraps the function when the program runs. */
export function wrappingOf(reading: Reading, node: Annotated): string {
  const { name } = annotatedFunction(node);
  const [macro, ...args] = [node.macro, ...node.args].map((part) => reading.text.slice(reading.spanOf(part)));
  return `${name} = ${macro}(${[`'${name}'`, name, ...args].join(', ')})`;
}
