// A template's source text as a JavaScript function.
import { compileFile } from '../../compiler/compile.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { locationIn } from '../../diagnostics/reporter.js';
import { createNodeHost } from '../../host/node-host.js';
import { parse } from '../../parser/parse.js';
import { expandFile } from '../../phantom/expand.js';
import { Compilation } from '../../project/compilation.js';
import { openSource } from '../../project/open-source.js';
import type { InternalOptions } from '../../project/options.js';
import { Kind } from '../../tokenizer/token.js';
import { tokenizeFile } from '../../tokenizer/tokenize-file.js';
import { block } from '../../tree/builders.js';
import { awaits } from '../../tree/queries.js';
import { CompileError } from '../compile-error.js';

/** Stands for `yield`, which in CoffeeKup is a function. It is as long, so errors keep their columns. */
export const YIELD = '$yld$';

export function sourceCode(source: string, filename = 'template.coffee'): string {
  // The library's `input` and `map` would hide the tags, and no other file gives this one names.
  const options: InternalOptions = {
    filename,
    format: 'cjs',
    bare: true,
    std: false,
    sourceMap: false,
    givenNames: [],
  };
  const text = renameYields(source, options);
  const { code, diagnostics } = compileFile(text, options, createNodeHost());
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new CompileError(errors.map(asWritten));
  if (text.includes('await')) rejectAwait(text, options);
  return `(function () {\n${code.replace(/^#!/, '//')}\n})`;
}

function renameYields(source: string, options: InternalOptions): string {
  if (!source.includes('yield')) return source;
  // What is wrong with the text is reported when it is compiled.
  const compilation = new Compilation(options, createNodeHost());
  const file = openSource(compilation, compilation.path, source);
  if (!file) return source;
  let { text } = file;
  for (const { kind, start, end } of tokenizeFile(file, compilation.reporter))
    if (kind === Kind.Yield) text = text.slice(0, start - file.base) + YIELD + text.slice(end - file.base);
  return text;
}

/** A file may await at its top level, but then its markup would be written after the rendering had ended. */
function rejectAwait(source: string, options: InternalOptions): void {
  const compilation = new Compilation(options, createNodeHost());
  const file = openSource(compilation, compilation.path, source);
  const statement =
    file && parse(expandFile(file, compilation), compilation).body.body.find((each) => awaits(block([each], each)));
  if (!statement) return;
  const place = compilation.sources.locate(statement);
  const { line } = locationIn(place.file, place.start, place.end);
  throw new SyntaxError(`${place.file.path}:${line}: a template cannot await; load its data before rendering it`);
}

const asWritten = (diagnostic: Diagnostic): Diagnostic =>
  JSON.parse(JSON.stringify(diagnostic).replaceAll(YIELD, 'yield')) as Diagnostic;
