// Macros marked `'compile'` run here, on source text, and the output holds only what they return.
import { isMarker } from '../../../analysis/markers.js';
import { block } from '../../../tree/builders.js';
import type { Annotated, Block, Expression, Node } from '../../../tree/nodes.js';
import { coreOf } from '../../../tree/queries.js';
import { forEachChild } from '../../../tree/walk.js';
import type { RewriteContext } from '../../context.js';
import { isMarkerImport } from '../markers.js';
import { annotatedFunction } from '../statements.js';
import { eraseReExports, MacroBindings } from './bindings.js';
import { MacroLibrary, type Macro } from './library.js';
import { MacroRunner } from './runner.js';
import { SourceText } from './source-text.js';

/** How often the result of a macro may itself use a macro. */
const DEPTH_LIMIT = 32;

interface Use {
  node: Annotated;
  parent: Block;
  index: number;
  macro: Macro;
}

/** Tells whether the tree may have changed. */
export function expandCompileTimeMacros(context: RewriteContext): boolean {
  const { program, compilation } = context;
  const { features } = program;
  const usesMacros = features.has('Annotated') || (features.has('Import') && program.body.body.some(isMarkerImport));
  if (!usesMacros && !features.has('ExportList')) return false;
  const library = new MacroLibrary(compilation);
  const hasErased = eraseReExports(program, library);
  if (!usesMacros) return hasErased;

  const text = new SourceText(program);
  const bindings = new MacroBindings(context, library);
  const runner = new MacroRunner(context, text);
  for (let depth = 0, uses; (uses = outermostUses(program.body, bindings)).length > 0; depth++) {
    if (depth === DEPTH_LIMIT)
      runner.stop(`${DEPTH_LIMIT} levels of macros within results`, uses[0].macro, uses[0].node);
    const replaced = uses.map(({ node }) => annotatedFunction(node).literal.body);
    for (const use of uses) {
      const result = runner.stopped ? undefined : runner.run(use.macro, use.node);
      if (result) bind(use, result);
    }
    if (compilation.reporter.errorCount > 0) return true;
    text.dropComments(replaced);
    context.reanalyse();
  }
  text.dropComments(bindings.erase());
  return true;
}

/** An outer macro gets the source of the inner uses, and decides whether they stay. */
function outermostUses(root: Block, bindings: MacroBindings): Use[] {
  const uses: Use[] = [];
  const walk = (node: Node): void => {
    if (node.type !== 'Block') return forEachChild(node, walk);
    for (const [index, statement] of node.body.entries()) {
      const macro = statement.type === 'Annotated' && !isMarker(statement) && bindings.resolve(statement.macro);
      if (macro) uses.push({ node: statement, parent: node, index, macro });
      else walk(statement);
    }
  };
  walk(root);
  return uses;
}

function bind({ node, parent, index }: Use, result: Expression): void {
  const { name, literal } = annotatedFunction(node);
  if (result.type === 'Function' && !result.bound && (result.name ?? name) === name) {
    Object.assign(literal, result, { name: coreOf(node).type === 'Assign' ? result.name : null });
    parent.body[index] = node.statement;
    return;
  }
  // Anything else has to be evaluated, so it becomes a macro that wraps and ignores the function it is given.
  node.macro = { ...literal, parameters: [], body: block([result], result), bound: true, async: false };
  node.args = [];
  Object.assign(literal, { parameters: [], body: block([], literal) });
}
