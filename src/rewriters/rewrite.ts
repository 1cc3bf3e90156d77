import { giveFieldsToInstances } from './classes/app-fields.js';
import { declareFields } from './classes/declare-fields.js';
import { RewriteContext } from './context.js';
import { rewriteFunctions } from './functions/index.js';
import { rewriteMarkup } from './markup/index.js';
import { splitReExports } from './modules/exporting/re-exports.js';
import { rewriteModule } from './modules/index.js';
import { rewriteTypeImports } from './modules/loading/type-imports.js';
import { nameDefaultFunction } from './modules/names/globals-folder.js';
import { rewriteOptIns } from './opt-ins/index.js';
import { orderPipes } from './pipes.js';
import { renameCapturingConstants, unhideHostNames } from './renaming.js';

/** Changes one construct. It tells whether it may have changed the tree, in which case the next gets new facts. */
type Rewriter = (context: RewriteContext) => boolean;

/** Syntax comes first, since what it lowers to may be any of the later constructs. */
const REWRITERS: readonly Rewriter[] = [
  declareFields,
  rewriteTypeImports,
  rewriteOptIns,
  orderPipes,
  renameCapturingConstants,
  rewriteFunctions,
  rewriteMarkup,
  giveFieldsToInstances,
  nameDefaultFunction,
  splitReExports,
  unhideHostNames,
  rewriteModule,
];

/** Plain CoffeeScript needs only its format. */
const PLAIN_REWRITERS: readonly Rewriter[] = [splitReExports, unhideHostNames, rewriteModule];

/** Changes the tree in place until it holds only what a back end can write. */
export function rewrite(context: RewriteContext): void {
  const rewriters = context.compilation.options.plain ? PLAIN_REWRITERS : REWRITERS;
  for (const rewriter of rewriters) if (rewriter(context)) context.reanalyse();
}
