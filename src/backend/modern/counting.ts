// The loops that count: over a range, and over an array by index.
import * as build from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { isLeaf, isNumber, isPattern } from '../common/shapes.js';
import { signedCode } from '../emitter/literals.js';
import { valueOf } from '../emitter/ranges.js';
import { ifThen } from '../emitter/soaks.js';
import { lowerExpression } from './expressions.js';
import { binding, endsInCall, holdSource, itemOf, type Head } from './loops.js';
import { keepsLength } from './loose.js';
import { declaration, type Lowering } from './lowering.js';
import { mentions } from './queries.js';
import { nameFor, plural, suffixed } from '../common/names.js';

const COUNTERS = ['i', 'j', 'k', 'index'];

/** The value of a literal number that is finite, and is no BigInt. */
export function numberOf(node: Tree.Expression): number | null {
  const code = isNumber(node) ? signedCode(node) : '';
  const value = valueOf(code);
  return /[/n]/.test(code) || !Number.isFinite(value) ? null : value;
}

/** Whether a loop is of a kind that people write. Any other keeps its classic form, or is refused. */
export function isRegular({ home }: Lowering, node: Tree.For): boolean {
  const { kind, first, second, source, step } = node;
  const isOddNumber = (each: Tree.Expression | null): boolean =>
    each !== null && isNumber(each) && numberOf(each) === null;
  if (kind === 'from') return !step && !second;
  if (kind === 'of') return !step && first?.type === 'Identifier' && source.type !== 'Range';
  if (source.type === 'Range')
    return !second && (!first || first.type === 'Identifier') && ![source.from, source.to, step].some(isOddNumber);
  if (second && (second.type !== 'Identifier' || home.lookUp(second.name)?.isShadowed)) return false;
  // With a step that is not known, the index is assigned before the length is read.
  return !step || (isNumber(step) ? !isOddNumber(step) : !second);
}

/** The user's variable can be the counter itself, if nothing else assigns it while the loop runs. */
function canCount(lowering: Lowering, node: Tree.For, name: Tree.Identifier): boolean {
  if (name.isInvented) return true;
  const variable = lowering.home.lookUp(name.name);
  return variable?.home === lowering.home && variable.isSteady && !lowering.resolver.disturbed.has(node.start);
}

class Counter {
  readonly name: Tree.Identifier;
  /** The user's variable, if it must follow a counter that is apart from it. */
  private readonly follower: Tree.Identifier | null;
  private readonly isInvented: boolean;

  constructor(
    private readonly lowering: Lowering,
    private readonly node: Tree.For,
    written: Tree.Identifier | null,
  ) {
    const isOwn = written !== null && canCount(lowering, node, written);
    if (written?.isInvented) lowering.context.invented.push(written.name);
    this.name = isOwn ? written : lowering.invent(COUNTERS, node);
    this.follower = isOwn ? null : written;
    this.isInvented = !isOwn || written.isInvented === true;
  }

  /**
   * Whether a constant of the head can stand before the loop. A head cannot both declare that and assign a variable
   * that lives on outside it.
   */
  wantsAbove(value: Tree.Expression): boolean {
    const { home, context } = this.lowering;
    const variable = this.isInvented ? undefined : home.lookUp(this.name.name);
    if (!variable || variable.isCaptured || context.isInTry || mentions(value, variable.name)) return false;
    return variable.kind === 'given' || variable.mentions !== variable.mentionsInOwnLoops;
  }

  /** Gives the part of the head that sets it, or adds the statements that do. */
  start(value: Tree.Expression, before: Tree.Expression[]): Partial<Tree.Loop> {
    const { name, follower, node } = this;
    if (!follower) return { target: name, value, declares: this.isInvented ? 'let' : null };
    before.push(declaration('let', name, value, node), build.assign(follower, name, node));
    return {};
  }

  by(step: Tree.Expression | 1 | -1): Tree.Expression {
    const { name: target, follower, node } = this;
    const { start, end } = node;
    if (typeof step !== 'number') return { ...build.assign(target, step, node), operator: '+=' };
    return { type: 'Update', start, end, operator: step > 0 ? '++' : '--', prefix: follower !== null, target };
  }

  update(change: Tree.Expression): Tree.Expression {
    return this.follower ? build.assign(this.follower, change, this.node) : change;
  }
}

const choice = (test: Tree.Expression, up: Tree.Expression, down: Tree.Expression): Tree.If =>
  ifThen(test, [up], build.block([down], test));

export function countOverRange(lowering: Lowering, node: Tree.For, range: Tree.Range, before: Tree.Expression[]): Head {
  const counter = new Counter(lowering, node, node.first as Tree.Identifier | null);
  const constants: Tree.Assign[] = [];
  const staysPut = (bound: Tree.Expression): boolean =>
    bound.type === 'Identifier' ? lowering.stays(bound.name, node) : isLeaf(bound) || isNumber(bound);
  const hold = (bound: Tree.Expression, names: string[]): Tree.Expression => {
    if (staysPut(bound)) return bound;
    const isAbove = !node.step && counter.wantsAbove(bound);
    const name = lowering.invent(isAbove ? [endsInCall(bound) ? '' : nameFor(bound), ...names] : names, bound);
    const value = lowerExpression(lowering, bound);
    if (isAbove) before.push(declaration('const', name, value, node));
    else constants.push(build.assign(name, value, bound));
    return name;
  };
  const [first, last, stride] = [numberOf(range.from), numberOf(range.to), node.step && numberOf(node.step)];
  const isCount = first === 0 && range.exclusive && keepsLength(lowering, node, range.to);
  const rises =
    lowering.isLoose && first === 0 && range.exclusive && last === null
      ? true
      : first !== null && last !== null
        ? first <= last
        : null;

  // Which way it counts depends on where it started, unless it has a step.
  let from = range.from;
  if (!node.step && !staysPut(from)) {
    from = lowering.invent(['start', suffixed(counter.name.name, 'Start')], from);
    before.push(declaration('const', from, lowerExpression(lowering, range.from), node));
  } else from = lowerExpression(lowering, from);
  const start = counter.start(from, before);
  const to = isCount ? range.to : hold(range.to, ['end', suffixed(counter.name.name, 'End'), 'limit']);
  const step = node.step && hold(node.step, ['step', suffixed(counter.name.name, 'Step')]);

  const [below, above] = ['<', '>'].map((sign) =>
    build.binary(range.exclusive ? sign : `${sign}=`, counter.name, to, node),
  );
  let test: Tree.Expression;
  let change: Tree.Expression;
  if (step) {
    const zero = build.number(0, node);
    const either = choice(build.binary('>', step, zero, node), below, above);
    const isUp = stride ? stride > 0 : !lowering.isVersionOne ? null : stride === 0 ? false : rises;
    if (isUp !== null) test = isUp ? below : above;
    else test = lowering.isVersionOne ? either : build.binary('&&', build.binary('!=', step, zero, node), either, node);
    // `+=` would join strings.
    change = counter.by(first !== null && (stride === 1 || stride === -1) ? stride : step);
  } else {
    const ascends = build.binary('<=', from, to, node);
    test = rises === null ? choice(ascends, below, above) : rises ? below : above;
    change = rises === null ? choice(ascends, counter.by(1), counter.by(-1)) : counter.by(rises ? 1 : -1);
  }
  return { loop: { kind: 'count', ...start, constants, test, update: counter.update(change) }, opening: [] };
}

export function countOverArray(lowering: Lowering, node: Tree.For, before: Tree.Expression[]): Head {
  const { first: item, step, source } = node;
  const word = item && !isPattern(item) ? nameFor(item) : '';
  const names = [plural(word), suffixed(word, 'List'), 'items', 'list', 'entries'];
  const isDirect = keepsLength(lowering, node, build.member(source, 'length', source));
  const list = isDirect ? source : holdSource(lowering, node, names, before);
  const counter = new Counter(lowering, node, node.second as Tree.Identifier | null);
  const stride = step ? numberOf(step) : 1;
  const length = build.member(list, 'length', node);
  const zero = build.number(0, node);
  const lastOf = (count: Tree.Expression): Tree.Expression => build.binary('-', count, build.number(1, node), node);
  const isInside = build.binary('>=', counter.name, zero, node);
  const hold = (value: Tree.Expression, names: string[]): Tree.Identifier => {
    const name = lowering.invent(names, value);
    before.push(declaration('const', name, lowerExpression(lowering, value), node));
    return name;
  };
  const by = step && stride === null ? hold(step, ['step', suffixed(counter.name.name, 'Step')]) : step;
  const loop: Head['loop'] = {
    kind: 'count',
    update: counter.update(counter.by(stride === 1 || stride === -1 ? stride : (by ?? 1))),
  };
  if (by && stride === null) {
    const count = hold(length, ['count', suffixed(word, 'Count'), 'length']);
    const rises = build.binary('>', by, zero, node);
    Object.assign(loop, counter.start(choice(rises, zero, lastOf(count)), before));
    loop.test = choice(rises, build.binary('<', counter.name, count, node), isInside);
  } else if (stride !== null && stride < 0) {
    Object.assign(loop, counter.start(lastOf(length), before));
    loop.test = isInside;
  } else {
    Object.assign(loop, counter.start(zero, before));
    const isLive =
      isDirect || (source.type !== 'Identifier' && lowering.isLoose && keepsLength(lowering, node, length));
    const count = isLive ? length : lowering.invent(['count', suffixed(word, 'Count'), 'length'], node);
    if (!isLive && counter.wantsAbove(length)) before.push(declaration('const', count, length, node));
    else if (!isLive) loop.constants = [build.assign(count, length, node)];
    loop.test = build.binary('<', counter.name, count, node);
  }
  const index = { ...(node.second ?? counter.name), ...build.GENERATED };
  return { loop, opening: binding(lowering, item, itemOf(list, index)) };
}
