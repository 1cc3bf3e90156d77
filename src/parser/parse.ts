import type { Compilation } from '../project/compilation.js';
import { Kind, type Token } from '../tokenizer/token.js';
import { block } from '../tree/builders.js';
import type { Program } from '../tree/nodes.js';
import { parseStatements } from './blocks.js';
import { CommentCollector } from './layout/comments.js';
import { InlineBlocks } from './layout/inline-blocks.js';
import { LineReader } from './layout/lines.js';
import { Parser } from './parser.js';

/** Builds the tree. After an error it goes on at the next statement, and the tree lacks the one that failed. */
export function parse(tokens: Token[], { reporter }: Pick<Compilation, 'reporter'>): Program {
  const shebang = tokens[0]?.kind === Kind.LineComment && tokens[0].text.startsWith('#!') ? tokens[0].text : null;
  const collector = new CommentCollector();
  const lines = new LineReader(reporter, collector).read(shebang ? tokens.slice(1) : tokens);
  const parser = new Parser(new InlineBlocks().mark(lines), collector.comments, reporter);
  const { start } = parser.token;
  const body = block(parseStatements(parser, parser.tokens.length - 1), { start, end: parser.end });
  return { body, tokens, comments: parser.comments, shebang, names: parser.names, features: parser.features };
}
