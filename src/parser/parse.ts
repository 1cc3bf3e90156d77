import { locatingOverflow } from '../diagnostics/overflow.js';
import type { Report, Reporter } from '../diagnostics/reporter.js';
import type { Compilation } from '../project/compilation.js';
import { Kind, type Token } from '../tokenizer/token.js';
import { block } from '../tree/builders.js';
import type { OptIn, Program } from '../tree/nodes.js';
import { parseStatements } from './blocks.js';
import { markExtractOperators } from './dialect/extract-operators.js';
import { MissingDirectives } from './dialect/missing-directives.js';
import { findOptIns } from './dialect/opt-ins.js';
import { attachTypes } from './dialect/types/attach.js';
import { eraseTypes } from './dialect/types/erase.js';
import { lowerEdition } from './editions/lower.js';
import { markEditionSigns, markEditionWords } from './editions/signs.js';
import { takeSwitches } from './editions/switches.js';
import { hoistVars } from './editions/variables.js';
import { CommentCollector } from './layout/comments.js';
import { InlineBlocks } from './layout/inline-blocks.js';
import { LineReader } from './layout/lines.js';
import { undoLayout } from './layout/undo.js';
import { markBlocks } from './liberal/blocks.js';
import { Parser } from './parser.js';
import type { Reading } from './reading.js';

/**
 * Builds the tree. After an error it goes on at the next statement, and the tree lacks the one that failed.
 * Pass `optIns` for a piece of a file, whose directives stand elsewhere.
 */
export function parse(
  tokens: Token[],
  { reporter, options }: Pick<Compilation, 'reporter' | 'options'>,
  optIns?: ReadonlySet<OptIn>,
  keepsTypes = false,
): Program {
  const { edition } = options;
  const reading: Reading = { isLiberal: true, edition, isVersionOne: options.coffee === 1, keepsTypes };
  const shebang = tokens[0]?.kind === Kind.LineComment && tokens[0].text.startsWith('#!') ? tokens[0].text : null;
  let code = shebang ? tokens.slice(1) : tokens;
  const switches = edition && takeSwitches(code, edition);
  if (switches) code = markEditionSigns(switches.tokens, edition, reporter);
  optIns ??= findOptIns(code);
  if (edition) optIns = new Set([...optIns, 'TYPES']);
  if (optIns.has('EXTRACT')) code = markExtractOperators(code);
  const erased = optIns.has('TYPES') ? eraseTypes(code, reporter, switches?.classes, keepsTypes) : undefined;
  code = erased?.tokens ?? code;
  if (edition === 'rust') markEditionWords(code);

  const parsed =
    edition || options.plain
      ? read(code, reporter, optIns, { ...reading, isLiberal: !options.plain })
      : readStrictlyFirst(code, reporter, optIns, reading);
  const { body, parser } = parsed;
  const program: Program = {
    body,
    tokens,
    comments: parser.comments,
    shebang,
    names: parser.names,
    features: parser.features,
    optIns,
    types: erased?.types,
    isLiberal: parser.reading.isLiberal,
    isRepaired: reporter.errorCount > 0,
  };
  locatingOverflow(
    () => {
      if (erased?.keeper) attachTypes(body, erased.keeper);
      if (parser.hasVar) hoistVars(body);
      if (switches) lowerEdition(program, parser, switches, options.std !== false);
    },
    () => parser.token,
  );
  return program;
}

const hasError = (reports: Report[]): boolean => reports.some(([{ severity }]) => severity === 'error');

/** Syntax that CoffeeScript refuses is tried only once it has refused, so it can neither slow nor change a valid file. */
function readStrictlyFirst(
  code: Token[],
  reporter: Reporter,
  optIns: ReadonlySet<OptIn>,
  reading: Reading,
): ReturnType<typeof read> {
  const attempt = (isLiberal: boolean) =>
    reporter.holdBack(() => read(code, reporter, optIns, { ...reading, isLiberal }));
  let { result, reports } = attempt(false);
  if (hasError(reports)) {
    undoLayout(code);
    ({ result, reports } = attempt(true));
    // A mistake alone does not make a file one of the dialect.
    if (hasError(reports)) result.parser.reading.isLiberal = false;
  }
  for (const report of reports) reporter.report(...report);
  return result;
}

function read(code: Token[], reporter: Reporter, optIns: ReadonlySet<OptIn>, reading: Reading) {
  const collector = new CommentCollector();
  const lines = new LineReader(reporter, collector, reading).read(code);
  const laidOut = new InlineBlocks(reading).mark(reading.isLiberal ? markBlocks(lines, reading) : lines);
  const parser = new Parser(laidOut, collector.comments, reporter, optIns, reading, new MissingDirectives(code));
  const { start } = parser.token;
  const statements = locatingOverflow(
    () => parseStatements(parser, parser.tokens.length - 1),
    () => parser.token,
  );
  return { parser, body: block(statements, { start, end: parser.end }) };
}
