// A file as `coffee` reads it: comments are only comments, no name switches anything on, and what only the dialect can
// say is an error.
import { DIALECT_NODES, isDialectToken } from '../analysis/dialect.js';
import { notCoffeeScript } from '../diagnostics/catalog/switch.js';
import { parse } from '../parser/parse.js';
import type { Compilation } from '../project/compilation.js';
import type { SourceFile, Span } from '../source/source-file.js';
import { Kind } from '../tokenizer/token.js';
import { tokenize } from '../tokenizer/tokenize.js';
import type { Program } from '../tree/nodes.js';
import { walk } from '../tree/queries.js';

export function parsePlain(file: SourceFile, compilation: Compilation): Program {
  const { reporter } = compilation;
  const program = parse(tokenize(file, reporter, undefined, compilation.options.coffee), compilation, new Set());
  // Scripts that make a command of the output put their own `#!` line before it.
  program.shebang = null;
  for (const span of program.isRepaired ? [] : dialectSyntaxIn(program)) {
    reporter.report(notCoffeeScript(), span);
    program.isRepaired = true;
  }
  return program;
}

function dialectSyntaxIn({ tokens, features, body }: Program): Span[] {
  const signs = tokens.filter((token) => token.kind === Kind.Pipe || isDialectToken(token));
  if (signs.length > 0 || !DIALECT_NODES.some((type) => features.has(type))) return signs;
  const types: readonly string[] = DIALECT_NODES;
  const nodes: Span[] = [];
  walk(body, (node) => !(types.includes(node.type) && nodes.push(node)));
  return nodes;
}
