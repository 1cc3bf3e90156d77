// `[a..b]`, as the head of a loop and as an array. Which way it counts is decided here if its numbers are literal, and
// otherwise at each step.
import type * as Tree from '../../tree/nodes.js';
import { holds, isArguments, withBoundsOutside } from '../common/wrappers.js';
import { textOf, type Run } from '../print/writer.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { signedCode } from './literals.js';
import { Place } from './precedence.js';
import { isLeaf, isNumber } from '../common/shapes.js';
import { holdIn, repeats } from './temporaries.js';

/** A range up to this length is written out. */
const LONGEST_WRITTEN_OUT = 20;
const RADIXES: Record<string, number | undefined> = { b: 2, o: 8, x: 16 };

/** An end or a step. */
export interface Bound {
  /** What keeps it in a variable, to be placed before `code` is first used. */
  assignment: Run | null;
  code: string;
  /** Null unless it is a literal number. */
  value: number | null;
  start: number;
}

/** A loop keeps even a name in a variable of its own, since its body may assign to that name. */
export function boundOf(emitter: Emitter, node: Tree.Expression, inLoop = true): Bound {
  const { out } = emitter;
  const { start } = node;
  if (isNumber(node)) return { assignment: null, code: signedCode(node), value: valueOf(signedCode(node)), start };
  const isKept = inLoop ? !isLeaf(node) || node.type === 'Identifier' : !repeats(emitter, node);
  const name = isKept ? emitter.scope.temporary('ref') : null;
  const run = out.aside(() => writeExpression(emitter, name ? holdIn(name, node).first : node, Place.Item));
  return { assignment: name ? run : null, code: name ?? textOf(run), value: null, start };
}

export function valueOf(code: string): number {
  const digits = code.replaceAll('_', '');
  const radix = RADIXES[digits[1]];
  return radix ? parseInt(digits.slice(2), radix) : parseFloat(digits);
}

function writeBound({ out }: Emitter, { assignment, code, start }: Bound): void {
  if (assignment) out.append(assignment);
  else out.literal(code, start);
}

/** Writes the three clauses of a `for`. `name` is the user's variable, which follows the counter. */
export function writeCounting(
  emitter: Emitter,
  range: Tree.Range,
  by: Tree.Expression | null,
  counter: string,
  name: Tree.Expression | null,
): void {
  const from = boundOf(emitter, range.from);
  const to = boundOf(emitter, range.to);
  writeClauses(emitter, range, { from, to, step: by && boundOf(emitter, by), counter, name });
}

interface Count {
  from: Bound;
  to: Bound;
  step: Bound | null;
  counter: string;
  name: Tree.Expression | null;
}

function writeClauses(emitter: Emitter, range: Tree.Range, { from, to, step, counter, name }: Count): void {
  const { out } = emitter;
  const write = (text: string): void => out.literal(text, range.start);
  const writeName = (): void => {
    if (!name) return;
    writeExpression(emitter, name, Place.Item);
    write(' = ');
  };
  const rises = from.value === null || to.value === null ? null : from.value <= to.value;
  writeName();
  write(rises === null || name ? `${counter} = ` : `${emitter.isModern ? 'let' : 'var'} ${counter} = `);
  writeBound(emitter, from);
  for (const bound of [to, step]) {
    if (!bound?.assignment) continue;
    write(', ');
    out.append(bound.assignment);
  }

  const [below, above] = testsOf(range, counter, rises === null ? to.code : `${to.value}`);
  const [up, down] = name ? [`++${counter}`, `--${counter}`] : [`${counter}++`, `${counter}--`];
  const ascends = `${from.code} <= ${to.code}`;
  if (step?.value) write(`; ${step.value > 0 ? below : above}; `);
  else if (step && emitter.isVersionOne) {
    // Version 1 lets literal ends decide, and does not stop at a step of zero.
    const isUp = step.value === null ? rises : false;
    write(`; ${isUp === null ? `${step.code} > 0 ? ${below} : ${above}` : isUp ? below : above}; `);
  } else if (step)
    write(`; ${step.value ?? step.code} !== 0 && (${step.value ?? step.code} > 0 ? ${below} : ${above}); `);
  else write(`; ${rises === null ? `(${ascends} ? ${below} : ${above})` : rises ? below : above}; `);
  writeName();
  write(step ? `${counter} += ${step.code}` : rises === null ? `${ascends} ? ${up} : ${down}` : rises ? up : down);
}

function testsOf({ exclusive }: Tree.Range, counter: string, end: string): string[] {
  return ['<', '>'].map((operator) => `${counter} ${operator}${exclusive ? '' : '='} ${end}`);
}

export function writeRange(emitter: Emitter, range: Tree.Range): void {
  const { out, scope } = emitter;
  const passed = withBoundsOutside(range);
  if (passed) return writeExpression(emitter, passed, Place.Item);
  const from = boundOf(emitter, range.from, false);
  const to = boundOf(emitter, range.to, false);
  const write = (text: string): void => out.literal(text, range.start);
  if (from.value !== null && to.value !== null && Math.abs(from.value - to.value) <= LONGEST_WRITTEN_OUT)
    return write(`[${numbersBetween(from.value, to.value, range.exclusive).join(', ')}]`);

  const counter = scope.freeCounter('i');
  const results = scope.freeName('results');
  write('(function() {');
  out.depth++;
  out.line();
  write(`${emitter.isModern ? 'const' : 'var'} ${results} = [];`);
  out.line();
  write('for (');
  if (from.value !== null && to.value !== null)
    writeClauses(emitter, range, { from, to, step: null, counter, name: null });
  else {
    write(`${emitter.isModern ? 'let' : 'var'} ${counter} = `);
    writeBound(emitter, from);
    if (to.assignment) {
      write(', ');
      out.append(to.assignment);
    }
    const [below, above] = testsOf(range, counter, to.code);
    const ascends = `${from.code} <= ${to.code}`;
    write(`; ${ascends} ? ${below} : ${above}; ${ascends} ? ${counter}++ : ${counter}--`);
  }
  write(`){ ${results}.push(${counter}); }`);
  out.line();
  write(`return ${results};`);
  out.depth--;
  out.line();
  write(holds(range, isArguments) ? '}).apply(this, arguments)' : '}).apply(this)');
}

function numbersBetween(from: number, to: number, exclusive: boolean): number[] {
  const numbers: number[] = [];
  if (from <= to) for (let number = from; number <= to; number++) numbers.push(number);
  else for (let number = from; number >= to; number--) numbers.push(number);
  return exclusive ? numbers.slice(0, -1) : numbers;
}
