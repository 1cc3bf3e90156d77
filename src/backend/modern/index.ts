// The modern style. Three walks turn a core tree into one with JavaScript's own loops and declarations, which the emitter
// then writes: `resolve.ts` finds the variables, `statements.ts` lowers the constructs, and `uses.ts` declares.
import { COMMONJS_NAMES } from '../../analysis/dialect.js';
import { block } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { Job } from '../backend.js';
import { holds, isArguments, isAwait } from '../common/wrappers.js';
import { emit } from '../emitter/index.js';
import { isStandardGlobal } from './globals.js';
import { DROPPED, Lowering } from './lowering.js';
import { sees } from './queries.js';
import { Resolver } from './resolve.js';
import { lowerStatement } from './statements.js';
import { declareIn } from './uses.js';
import { homeOf, type Home } from './variables.js';

/** `mayBeSeenEarly` tells whether other modules could read the exports before the file has run. */
export function emitModern(job: Job, mayBeSeenEarly: boolean): void {
  const { program, reporter } = job;
  let resolver = new Resolver(program, false, job.style === 'loose');
  if (resolver.isInDoubt || job.isVersionOne) {
    const errors = reporter.errorCount;
    emit(new Job(program, reporter, job.isModule, job.bare, job.isVersionOne));
    if (reporter.errorCount > errors) return;
    resolver = new Resolver(program, true, job.style === 'loose');
  }
  const file = homeOf(program);
  pinTopVariables(job, file, mayBeSeenEarly);
  const isCommonJs = !job.isModule && (program.body.body.some(usesCommonJs) || (job.isDraft && standsAlone(file)));

  const lowering = new Lowering(job, file, resolver);
  const body: Tree.Expression[] = [];
  for (const statement of program.body.body) {
    if (!job.isScript) lowerStatement(lowering, statement, DROPPED, body);
    else body.push(...lowering.inBlock(() => lowerInScript(lowering, statement)));
  }
  program.body = block(body, program.body);
  declareIn(lowering, file, program.body);
  // Types can be imported and exported only at the top.
  if (!job.bare && (isCommonJs || (job.keepsTypes && program.types)) && !needsWrapper(program, file)) job.bare = true;
  emit(job);
}

function pinTopVariables(job: Job, file: Home, mayBeSeenEarly: boolean): void {
  const readsOwnExports = (name: string): boolean =>
    job.program.names.has(name) || (name === 'this' && file.variables.has(name));
  const isEarly = mayBeSeenEarly || (!job.isModule && ['exports', 'module', 'this'].some(readsOwnExports));
  // A function declaration can be called by a module that imports it before this one has started.
  const isAllEarly = mayBeSeenEarly && job.program.features.has('FunctionDeclaration');
  for (const { name, kind, isExported, isCaptured } of file.variables.values()) {
    if (kind !== 'assigned' || file.atTop.get(name)) continue;
    if (job.isScript) file.atTop.set(name, "a script's globals");
    else if ((isExported && isEarly) || (isCaptured && isAllEarly))
      file.atTop.set(name, job.isModule ? 'a cycle of imports may read these early' : null);
  }
}

/** What is declared at the top of a script is shared with all others, so variables of ours go in a block. */
function lowerInScript(lowering: Lowering, statement: Tree.Expression): Tree.Expression[] {
  const out: Tree.Expression[] = [];
  lowerStatement(lowering, statement, DROPPED, out);
  const isOurs = statement.type !== 'Declaration' && statement.type !== 'ExportDeclaration';
  return isOurs && out.some(({ type }) => type === 'Declaration')
    ? [{ ...block(out, statement), isBraced: true }]
    : out;
}

/** Whether a statement would fail anywhere but in a CommonJS module, which has a function around it already. */
function usesCommonJs(node: Tree.Expression | null): boolean {
  switch (node?.type) {
    case 'Assign':
    case 'Declaration':
      return usesCommonJs(node.target) || usesCommonJs(node.value);
    case 'Class':
      return usesCommonJs(node.name) || usesCommonJs(node.parent);
    case 'Chain':
      return node.head.type === 'Identifier' && COMMONJS_NAMES.includes(node.head.name) && !node.links[0].soak;
    default:
      return node?.type === 'Embedded' && node.isExporter === true;
  }
}

/** Whether a file shares nothing with other scripts of a page, so that it would be of no use as one. */
const standsAlone = ({ variables }: Home): boolean =>
  [...variables.values()].every(({ kind, name }) => kind !== 'outer' || name[0] === '@' || isStandardGlobal(name));

function needsWrapper({ body }: Tree.Program, file: Home): boolean {
  if (COMMONJS_NAMES.some((name) => !file.isGlobal(name)) || file.obstacle) return true;
  const mayBeArguments = (node: Tree.Node): boolean => isArguments(node) || node.type === 'Embedded';
  if (file.variables.has('arguments') && sees(body, mayBeArguments)) return true;
  return holds(
    body,
    (node) =>
      isAwait(node) || (node.type === 'Loop' && node.kind === 'await of') || (node.type === 'For' && node.await),
  );
}
