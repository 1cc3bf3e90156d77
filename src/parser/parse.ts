import { locatingOverflow } from '../diagnostics/overflow.js';
import type { Compilation } from '../project/compilation.js';
import { Kind, type Token } from '../tokenizer/token.js';
import { block } from '../tree/builders.js';
import type { OptIn, Program } from '../tree/nodes.js';
import { parseStatements } from './blocks.js';
import { markExtractOperators } from './dialect/extract-operators.js';
import { MissingDirectives } from './dialect/missing-directives.js';
import { findOptIns } from './dialect/opt-ins.js';
import { eraseTypes } from './dialect/types/erase.js';
import { CommentCollector } from './layout/comments.js';
import { InlineBlocks } from './layout/inline-blocks.js';
import { LineReader } from './layout/lines.js';
import { Parser } from './parser.js';

/**
 * Builds the tree. After an error it goes on at the next statement, and the tree lacks the one that failed.
 * Pass `optIns` for a piece of a file, whose directives stand elsewhere.
 */
export function parse(
  tokens: Token[],
  { reporter }: Pick<Compilation, 'reporter'>,
  optIns: ReadonlySet<OptIn> = findOptIns(tokens),
): Program {
  const shebang = tokens[0]?.kind === Kind.LineComment && tokens[0].text.startsWith('#!') ? tokens[0].text : null;
  let code = shebang ? tokens.slice(1) : tokens;
  if (optIns.has('EXTRACT')) code = markExtractOperators(code);
  const erased = optIns.has('TYPES') ? eraseTypes(code, reporter) : undefined;
  code = erased?.tokens ?? code;
  const collector = new CommentCollector();
  const laidOut = new InlineBlocks().mark(new LineReader(reporter, collector).read(code));
  const parser = new Parser(laidOut, collector.comments, reporter, optIns, new MissingDirectives(code));
  const { start } = parser.token;
  const statements = locatingOverflow(
    () => parseStatements(parser, parser.tokens.length - 1),
    () => parser.token,
  );
  const body = block(statements, { start, end: parser.end });
  const { comments, names, features } = parser;
  return {
    body,
    tokens,
    comments,
    shebang,
    names,
    features,
    optIns,
    types: erased?.types,
    isRepaired: reporter.errorCount > 0,
  };
}
