// Any function can wrap another, so of the markers of macros only `'compile'` has an effect.
import { isMarker, marksCompileTime } from '../../analysis/markers.js';
import { badMarker, markerNotImported } from '../../diagnostics/catalog/functions.js';
import type { Expression, Program } from '../../tree/nodes.js';
import { coreOf, findNode } from '../../tree/queries.js';
import { stringValue } from '../../tree/strings.js';
import type { RewriteContext } from '../context.js';
import { forEachBlock } from './statements.js';

const MARKER_SOURCE = /^#std(?:\.types)?!?$/;

export const isMarkerImport = (node: Expression): boolean =>
  node.type === 'Import' && MARKER_SOURCE.test(stringValue(node.source));

function importsMarker({ body }: Program): boolean {
  return findNode(body, (node) => node.type === 'Import' && isMarkerImport(node)) !== undefined;
}

/** Checks every marker, and drops those of macros that wrap. */
export function checkMarkers({ program, compilation: { reporter, options } }: RewriteContext): void {
  if (!program.names.has('rew')) return;
  let isSettled = options.edition === 'rust' || importsMarker(program);
  forEachBlock(program.body, (block) => {
    block.body = block.body.map((statement) => {
      if (statement.type !== 'Annotated' || !isMarker(statement)) return statement;
      if (!isSettled) reporter.report(markerNotImported(), statement.macro);
      isSettled = true;
      if (statement.args.length === 0) return statement.statement;
      if (!marksCompileTime(statement)) {
        reporter.report(
          badMarker("the marker's only argument is 'compile'"),
          statement.args[statement.args.length - 1],
        );
      } else if (coreOf(statement).type !== 'FunctionDeclaration') {
        reporter.report(badMarker('a compile-time macro needs a plain name'), statement.statement);
      }
      return statement;
    });
  });
}
