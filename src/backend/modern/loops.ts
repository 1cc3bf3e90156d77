// Loops, as JavaScript's own.
import * as build from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { declaresNatively } from '../common/declarations.js';
import { isPattern, withoutParens } from '../common/shapes.js';
import { exitOf } from '../emitter/flow.js';
import { ifThen } from '../emitter/soaks.js';
import { callMethod } from './assignments.js';
import { countOverArray, countOverRange, isRegular } from './counting.js';
import { lowerExpression, lowerFunctionsIn } from './expressions.js';
import { asMapping, overEntries, staysPut, takesForOf } from './loose.js';
import { declaration, DROPPED, type Destination, type Lowering } from './lowering.js';
import { nameFor, plural, suffixed } from '../common/names.js';
import { mentions } from './queries.js';
import { canUnwrap, give, giveAgain, lowerBlock, lowerStatement, lowerStatements } from './statements.js';

type Statements = Tree.Expression[];
type Source = Tree.For | Tree.While;

/** The start of a loop. */
export interface Head {
  loop: Partial<Tree.Loop> & Pick<Tree.Loop, 'kind'>;
  /** The statements that open its body. */
  opening: Statements;
}

export function lowerLoop(lowering: Lowering, node: Source, destination: Destination, out: Statements): void {
  const { kind } = destination;
  if (kind === 'pushed' && !canUnwrap(node)) return give(lowerExpression(lowering, node), destination, out);
  const isUnused = kind === 'dropped' || (kind === 'tail' && (!destination.isUsed || exitOf(node) !== undefined));
  if (node.type === 'For' && !isRegular(lowering, node)) return leaveToEmitter(lowering, node, destination, out);
  const mapping = !isUnused && node.type === 'For' ? asMapping(lowering, node) : undefined;
  if (mapping) return give(mapping, destination, out);
  if (isUnused || (node.type === 'While' && node.body.body.length === 0)) {
    writeLoop(lowering, node, DROPPED, out);
    return isUnused ? undefined : give(build.constant('undefined', node), destination, out);
  }

  const target = kind === 'assigned' ? destination.target : null;
  const own = target?.type === 'Identifier' && canFill(lowering, target, node) ? target : null;
  const list = own ?? lowering.invent(namesOfResults(node, target), node);
  const at = target ?? node;
  const declared = { ...list, start: at.start, annotation: lowering.job.collectorType };
  out.push(own ? build.assign(own, build.array([], at), at) : declaration('const', declared, build.array([], at), at));
  writeLoop(lowering, node, { kind: 'pushed', list }, out);
  if (!own) giveAgain(list, destination, out);
}

/** Whether nothing could tell that a variable is filled item by item. */
function canFill({ home, context }: Lowering, { name }: Tree.Identifier, node: Source): boolean {
  const variable = home.lookUp(name);
  if (variable?.home !== home || !variable.isSteady || context.isInTry || mentions(node, name)) return false;
  return !variable.isCaptured || (variable.startsAssigned && variable.writes === 1 && !context.isInLoop);
}

export const endsInCall = (node?: Tree.Node): boolean => node?.type === 'Chain' && node.links.at(-1)?.type === 'Call';

function namesOfResults({ body }: Source, target: Tree.Expression | null): string[] {
  let last = body.body.at(-1);
  while (last?.type === 'If') last = last.branches[0].body.body.at(-1);
  const word = nameFor(last);
  const own = nameFor(target);
  const isNested = last && ['For', 'While'].includes(withoutParens(last).type);
  return [
    own,
    own && `new${own[0].toUpperCase()}${own.slice(1)}`,
    isNested ? 'rows' : endsInCall(last) ? suffixed(word, 'Results') : plural(word),
    last?.type === 'Template' || last?.type === 'String' ? 'texts' : 'values',
    'items',
    'collected',
  ];
}

/** The rare loops keep their classic form. */
function leaveToEmitter(lowering: Lowering, node: Tree.For, destination: Destination, out: Statements): void {
  if (destination.kind === 'pushed' || destination.kind === 'assigned')
    return give(lowerExpression(lowering, node), destination, out);
  const { context } = lowering;
  const { isInLoop } = context;
  const part = <Node extends Tree.Node>(each: Node | null): Node | null => each && lowerExpression(lowering, each);
  const { from, to } = node.source.type === 'Range' ? node.source : { from: null, to: null };
  const source = from && to ? { ...node.source, from: part(from), to: part(to) } : part(node.source);
  const parts = { first: part(node.first), second: part(node.second), step: part(node.step), guard: part(node.guard) };
  context.isInLoop = true;
  const collects = destination.kind === 'tail' && !exitOf(node);
  const body = collects ? lowerFunctionsIn(lowering, node.body) : lowerBlock(lowering, node.body, DROPPED);
  context.isInLoop = isInLoop;
  out.push({ ...node, ...parts, source: source as Tree.Expression, body });
}

function writeLoop(lowering: Lowering, node: Source, destination: Destination, out: Statements): void {
  const { context } = lowering;
  const { isInLoop, invented } = context;
  const [first, known] = [out.length, invented.length];
  const { loop, opening: body } = headOf(lowering, node, out);
  context.isInLoop = true;
  const { guard } = node;
  if (guard && node.body.body.length <= 1 && node.body.body.at(0)?.type !== 'If') {
    const test = lowerExpression(lowering, guard);
    body.push(ifThen(test, lowerBlock(lowering, node.body, destination).body));
  } else {
    const skip = guard && ifThen(build.unary('!', build.parens([guard], guard), guard), [{ ...CONTINUE }]);
    if (skip) lowerStatement(lowering, skip, DROPPED, body);
    lowerStatements(lowering, node.body.body, destination, body);
  }
  context.isInLoop = isInLoop;
  // Only what was declared before the loop outlives it.
  invented.length = known;
  for (const each of out.slice(first))
    if (each.type === 'Declaration' && each.target.type === 'Identifier') invented.push(each.target.name);
  out.push({ ...BLANK, start: node.start, end: node.end, ...loop, body: build.block(body, node.body) });
}

const CONTINUE: Tree.Jump = { type: 'Jump', ...build.GENERATED, keyword: 'continue' };

const BLANK: Omit<Tree.Loop, 'start' | 'end' | 'kind' | 'body'> = {
  type: 'Loop',
  target: null,
  declares: null,
  value: null,
  constants: [],
  test: null,
  negated: false,
  update: null,
};

function headOf(lowering: Lowering, node: Source, before: Statements): Head {
  if (node.type === 'While')
    return { loop: { kind: 'while', test: lowerExpression(lowering, node.test), negated: node.negated }, opening: [] };
  if (node.kind === 'of') return overEntries(lowering, node) ?? overObject(lowering, node, before);
  if (node.kind === 'from') return overIterable(lowering, node);
  if (node.source.type === 'Range') return countOverRange(lowering, node, node.source, before);
  return takesForOf(lowering, node) ? overIterable(lowering, node) : countOverArray(lowering, node, before);
}

function overIterable(lowering: Lowering, node: Tree.For): Head {
  const kind = node.await ? 'await of' : 'of';
  const value = lowerExpression(lowering, node.source);
  const item = node.first;
  if (item && declaresNatively(item, lowering.job))
    return { loop: { kind, target: lowerExpression(lowering, item), value }, opening: [] };
  const target = lowering.invent([isPattern(item ?? node) ? '' : nameFor(item), 'item'], node);
  return { loop: { kind, target, declares: 'const', value }, opening: binding(lowering, item, target) };
}

/** The statement that gives a loop's item its value. */
export function binding(lowering: Lowering, item: Tree.Expression | null, value: Tree.Expression): Statements {
  const out: Statements = [];
  if (item) lowerStatement(lowering, build.assign(item, value, item), DROPPED, out);
  return out;
}

/** A variable for what is looped over, declared before the loop if it is a new one. */
export function holdSource(
  lowering: Lowering,
  { source }: Tree.For,
  names: string[],
  before: Statements,
): Tree.Identifier {
  if (source.type === 'Identifier') return source;
  // The name of a function says what it does, and that of the item what it gives.
  const name = lowering.invent(
    endsInCall(source) ? [names[0], nameFor(source), ...names] : [nameFor(source), ...names],
    source,
  );
  const value = lowerExpression(lowering, source);
  before.push(declaration('const', name, value, source));
  return name;
}

export const itemOf = (owner: Tree.Expression, index: Tree.Expression): Tree.Chain =>
  build.chain({ ...owner, ...build.GENERATED }, { type: 'Index', ...build.GENERATED, index, soak: false });

function overObject(lowering: Lowering, node: Tree.For, before: Statements): Head {
  const { first: target, second: item } = node;
  if (!item && !node.own)
    return { loop: { kind: 'in', target, value: lowerExpression(lowering, node.source) }, opening: [] };
  const key = { ...(target as Tree.Identifier), ...build.GENERATED };
  const suffix = key.name.length > 1 ? `By${key.name[0].toUpperCase()}${key.name.slice(1)}` : '';
  const names = [suffix && suffixed(nameFor(item), suffix), plural(nameFor(item)), 'object'];
  const owner = staysPut(lowering, node) ? node.source : holdSource(lowering, node, names, before);
  const opening: Statements = [];
  if (node.own) {
    const args = [{ ...owner, ...build.GENERATED }, key];
    const test = lowering.home.isGlobal('Object')
      ? callMethod(build.identifier('Object', node), 'hasOwn', args)
      : callMethod(build.member(build.object([], node), 'hasOwnProperty', node), 'call', args);
    opening.push(ifThen(build.unary('!', test, node), [{ ...CONTINUE }]));
  }
  return {
    loop: { kind: 'in', target, value: owner },
    opening: [...opening, ...binding(lowering, item, itemOf(owner, key))],
  };
}
