// Writes the declarations of one function's variables into its blocks.
import { identifier } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { namesBoundBy, walkPattern } from '../../tree/patterns.js';
import type { Job } from '../backend.js';
import { isDirective } from '../common/shapes.js';
import { needsWrapper } from '../emitter/classes.js';
import { EarlyCalls } from './early-calls.js';
import { declaration } from './lowering.js';
import { firstBlockOf, indexIn, place, type Placement } from './place.js';
import { Access, HEAD, type Body, type Claim, type Site, type Usage } from './sites.js';
import type { Variable } from './variables.js';

export function declareVariables(usage: Usage, job: Job): void {
  const { top } = usage;
  if (usage.uses.size === 0) return;
  const earlyCalls = new EarlyCalls(usage);
  for (const [variable, uses] of usage.uses) {
    if (variable.home.atTop.has(variable.name)) continue;
    const placements: Placement[] = [];
    const simple = variable.isExported ? top : firstBlockOf(uses);
    if (simple) placements.push({ body: simple, uses });
    else place(uses, top, true, placements);
    for (const placement of placements) (job.isProjection ? claimFirst : claim)(variable, placement, earlyCalls);
  }
  // A head that cannot declare its variables hands them to the block around it.
  for (const body of usage.bodies.toReversed()) if (body.claims || body.lets) rewrite(body, job);
}

/** TypeScript follows a bare `let` only within its function, so one that others see is a `var` at its first value. */
function claimFirst(variable: Variable, placement: Placement): void {
  const { body, uses } = placement;
  const first = uses.find(({ access, isCaptured }) => access !== Access.Read && !isCaptured);
  const isShared = variable.isExported || uses.some(({ isCaptured }) => isCaptured);
  const isNested = first?.access === Access.Define && first.site.body !== body && canHoist(first.site, body);
  if (!isNested || !isShared || variable.annotation) return claim(variable, placement);
  const { body: inner, index } = first.site;
  const hoisted = { variable, isConstant: false, isHoisted: true, first: index };
  (inner.claims ??= new Map()).set(index, [...(inner.claims.get(index) ?? []), hoisted]);
}

function canHoist({ body, index }: Site, top: Body): boolean {
  const isApart = body.owner?.type === 'Try' ? index === HEAD : body.owner?.type === 'Block' && body.owner.isWrapped;
  return body === top || (!isApart && body.parent !== null && canHoist(body.parent, top));
}

function claim(variable: Variable, { body, uses }: Placement, earlyCalls?: EarlyCalls): void {
  const definition = uses.find(({ site, access }) => site.body === body && access === Access.Define);
  const index = definition?.site.index ?? Infinity;
  let first = Infinity;
  let isUsedEarlier = false;
  let isCapturedEarlier = false;
  let writes = 0;
  for (const use of uses) {
    const at = indexIn(use.site, body);
    first = Math.min(first, at);
    if (use.access !== Access.Read) writes++;
    // The step of a loop comes after its start.
    if (use === definition || at > index || (at === HEAD && use.access === Access.Write)) continue;
    if (use.isCaptured) isCapturedEarlier = true;
    else isUsedEarlier = true;
  }
  if (
    !definition ||
    isUsedEarlier ||
    (isCapturedEarlier && (index === HEAD || earlyCalls?.mayRun(variable, body, first, index)))
  )
    return declareBefore(variable, body, first);
  body.claims ??= new Map();
  body.claims.set(index, [...(body.claims.get(index) ?? []), { variable, isConstant: writes === 1, first }]);
}

function declareBefore(variable: Variable, body: Body, index: number): void {
  if (index === HEAD && body.parent) return declareBefore(variable, body.parent.body, body.parent.index);
  body.lets ??= new Map();
  body.lets.set(variable, Math.min(index, body.lets.get(variable) ?? index));
}

function targetAt({ block, owner }: Body, index: number): Tree.Expression | null {
  const node = index === HEAD ? owner : block.body[index];
  return node?.type === 'Try'
    ? node.caught
    : node?.type === 'Class'
      ? node.name
      : node && 'target' in node
        ? node.target
        : null;
}

/** One declaration has all the names of its pattern. */
function isWhole(target: Tree.Expression | null, claims: Claim[]): target is Tree.Expression {
  let count = 0;
  if (target) walkPattern(target, () => count++);
  return count === claims.length;
}

function rewrite(body: Body, job: Job): void {
  const { block, owner } = body;
  const statements = block.body;
  for (const [index, claims] of body.claims ?? []) {
    const target = targetAt(body, index);
    const isVar = claims.some(({ isHoisted }) => isHoisted);
    const kind = isVar ? 'hoisted' : claims.every(({ isConstant }) => isConstant) ? 'const' : 'let';
    if (!isWhole(target, claims)) for (const { variable, first } of claims) declareBefore(variable, body, first);
    else if (index !== HEAD) statements[index] = asDeclaration(statements[index], kind, target, job);
    else if (owner?.type === 'Loop') owner.declares = kind === 'hoisted' ? 'var' : kind;
    else if (owner?.type === 'Try') owner.declaresCaught = true;
  }
  if (body.lets) {
    const start = Math.max(
      statements.findIndex((each) => !isDirective(each)),
      0,
    );
    const before = new Map<number, Tree.Expression[]>();
    for (const [{ name, annotation }, wanted] of body.lets) {
      const index = Math.max(wanted, start);
      const at = { ...statements[index], end: statements[index].start };
      const target = annotation ? { ...identifier(name, at), annotation } : identifier(name, at);
      before.set(index, [...(before.get(index) ?? []), declaration('let', target, null, at)]);
    }
    block.body = statements.flatMap((statement, index) => [...(before.get(index) ?? []), statement]);
  }
  if (block === job.program.body && job.program.features.has('ExportDeclaration')) joinExports(block);
}

function asDeclaration(
  node: Tree.Expression,
  kind: 'const' | 'let' | 'hoisted',
  target: Tree.Expression,
  job: Job,
): Tree.Declaration {
  if (node.type !== 'Class')
    return declaration(kind, target, (node as Tree.Assign).value, {
      ...node,
      start: Math.min(node.start, target.start) || node.start,
    });
  return declaration(
    job.isVersionOne || needsWrapper(node) ? kind : 'class',
    target,
    { ...node, isUnassigned: true },
    node,
  );
}

/** Puts `export` back before a declaration that has all the names of an export's list. */
function joinExports(block: Tree.Block): void {
  const keyOf = (names: Tree.Identifier[]): string => names.map(({ name }) => name).join();
  const declarations = new Map<string, number>();
  const statements: Tree.Expression[] = [];
  for (const statement of block.body) {
    const isSplit = statement.type === 'ExportList' && statement.isSplit;
    const index = isSplit ? declarations.get(keyOf(statement.specifiers?.map(({ local }) => local) ?? [])) : undefined;
    if (statement.type === 'Declaration') declarations.set(keyOf(namesBoundBy(statement)), statements.length);
    const found = index === undefined ? undefined : statements[index];
    if (index === undefined || found?.type !== 'Declaration') statements.push(statement);
    else statements[index] = { type: 'ExportDeclaration', start: found.start, end: found.end, declaration: found };
  }
  block.body = statements;
}
