// `for` over an array, an object or an iterable. `ranges.ts` has the one that counts.
import { assign, GENERATED } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import type { Destination } from './destination.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { givesResults, writeLoopBody, writeResults, writeSetUp } from './loops.js';
import { Place } from './precedence.js';
import { boundOf, writeCounting, type Bound } from './ranges.js';
import { isPattern } from '../common/shapes.js';
import { noteSuspension } from './suspensions.js';
import { generated } from './temporaries.js';
import { liftFunctions } from './version-one/loops.js';

/** What a kind of loop is told. */
interface Loop {
  node: Tree.For;
  /** The name or pattern that takes each item, and the name that takes its index or key. */
  item: Tree.Expression | null;
  key: Tree.Expression | null;
  /** Writes `for`, after any statement that must come first. */
  begin(): void;
}

/** Writes the loop's head and what opens its body. Gives the value of its item, if that is still to be assigned. */
type WriteHead = (emitter: Emitter, loop: Loop) => Tree.Expression | null;

export function writeFor(emitter: Emitter, node: Tree.For, destination: Destination): void {
  const { out, scope } = emitter;
  const { kind, first, second, source } = node;
  const [item, key] = kind === 'of' ? [second, first] : [first, second];
  const isCounting = source.type === 'Range' && kind !== 'from';
  checkVariables(emitter, item, key, isCounting);
  if (item?.type === 'Identifier') scope.assign(item.name);
  if (key?.type === 'Identifier') scope.assign(key.name);
  const results = givesResults(node, destination) ? scope.temporary('results') : null;
  let { body } = node;
  const begin = (): void => {
    if (emitter.isVersionOne) body = liftFunctions(emitter, node, results !== null);
    if (results) writeSetUp(emitter, `${results} = [];`, node);
    out.write(node.await ? 'for await (' : 'for (', node.start);
  };

  const writeHead = isCounting ? overRange : kind === 'in' ? overArray : kind === 'of' ? overObject : overIterable;
  const value = writeHead(emitter, { node, item, key, begin });
  out.depth++;
  if (item?.type === 'Identifier' && value) {
    out.line();
    writeExpression(emitter, assign(item, value, GENERATED), Place.Enclosed);
    out.write(';');
  }
  writeLoopBody(
    emitter,
    body === node.body ? node : { ...node, body },
    results,
    item && value && item.type !== 'Identifier' ? assign(item, value, item) : undefined,
  );
  out.depth--;
  out.line();
  out.write('}');
  if (results) writeResults(emitter, results, node);
}

function checkVariables(emitter: Emitter, item: Loop['item'], key: Loop['key'], isCounting: boolean): void {
  if (key && isPattern(key)) emitter.refuse("a loop's index or key cannot be a pattern", key);
  else if (key && isCounting) emitter.refuse('a loop over a range has no index', key);
  else if (item && isCounting && item.type !== 'Identifier')
    emitter.refuse('the variable of a loop over a range must be a name', item);
}

const overRange: WriteHead = (emitter, { node, item, begin }) => {
  const counter = emitter.scope.counter('i');
  begin();
  writeCounting(emitter, node.source as Tree.Range, node.step, counter, item);
  emitter.out.write(') {');
  return null;
};

const overArray: WriteHead = (emitter, { node, item, key, begin }) => {
  const { out, scope } = emitter;
  const counter = scope.counter('i');
  const step = node.step && boundOf(emitter, node.step);
  const list = holdSource(emitter, node);
  if (step?.assignment) {
    out.append(step.assignment);
    writeSetUp(emitter, ';', node);
  }
  const direction = !step ? 1 : step.value === null ? 0 : step.value < 0 ? -1 : 1;
  const length = direction >= 0 ? scope.temporary('len') : '';
  const write = (text: string): void => out.write(text, node.start);
  const writeKey = (): void => {
    if (!key) return;
    writeExpression(emitter, key, Place.Item);
    write(' = ');
  };

  begin();
  if (direction === 0) write(`(${step?.code} > 0 ? (`);
  if (direction >= 0) {
    writeKey();
    write(`${counter} = 0, ${length} = `);
    out.write(list.name, list.start);
    write('.length');
  }
  if (direction === 0) write(') : ');
  if (direction <= 0) {
    writeKey();
    write(`${counter} = `);
    out.write(list.name, list.start);
    write(direction === 0 ? '.length - 1)' : '.length - 1');
  }
  const [upwards, downwards] = [`${counter} < ${length}`, `${counter} >= 0`];
  write(`; ${direction > 0 ? upwards : direction < 0 ? downwards : `${step?.code} > 0 ? ${upwards} : ${downwards}`}; `);
  writeKey();
  write(`${step ? `${counter} += ${step.code}` : key ? `++${counter}` : `${counter}++`}) {`);
  return item && itemOf(list, key ?? generated(counter));
};

const overObject: WriteHead = (emitter, { node, item, key: name, begin }) => {
  const { out } = emitter;
  const key = name ?? generated(emitter.scope.counter('i'));
  skipStep(emitter, node);
  const owner = item || node.own ? holdSource(emitter, node) : null;
  begin();
  writeExpression(emitter, key, Place.Item);
  out.write(' in ', node.start);
  writeExpression(emitter, owner ?? node.source, Place.Item);
  out.write(') {');
  if (owner && node.own) {
    out.depth++;
    out.line();
    out.depth--;
    out.write(`if (!${emitter.helper('hasProp')}.call(${owner.name}, `, node.start);
    writeExpression(emitter, key, Place.Item);
    out.write(')) continue;', node.start);
  }
  return item && owner && itemOf(owner, key);
};

const overIterable: WriteHead = (emitter, { node, item, begin }) => {
  const { out } = emitter;
  const variable = item?.type === 'Identifier' ? item : generated(emitter.scope.counter('x'));
  skipStep(emitter, node);
  if (node.await) noteSuspension(emitter, 'await', node);
  // Version 1 meets the source's variables before it lifts the body's functions.
  const source = emitter.isVersionOne ? holdSource(emitter, node) : node.source;
  begin();
  out.write(variable.name, variable.start);
  out.write(' of ', node.start);
  writeExpression(emitter, source, Place.Item);
  out.write(') {');
  return variable === item ? null : variable;
};

/** Only an array has steps. Elsewhere one is not evaluated, though its variables are declared. */
const skipStep = (emitter: Emitter, { step }: Tree.For): Bound | null => step && boundOf(emitter, step);

/** The variable that holds what is looped over, after the statement that assigns it if it is a new one. */
function holdSource(emitter: Emitter, node: Tree.For): Tree.Identifier {
  const { out } = emitter;
  const { source } = node;
  if (source.type === 'Identifier') return source;
  const code = out.aside(() => writeExpression(emitter, source, Place.Item));
  const name = emitter.scope.temporary('ref');
  out.write(`${name} = `, node.start);
  out.append(code);
  writeSetUp(emitter, ';', node);
  return { type: 'Identifier', start: source.start, end: source.end, name };
}

const itemOf = (owner: Tree.Identifier, index: Tree.Expression): Tree.Chain => ({
  type: 'Chain',
  ...GENERATED,
  head: owner,
  links: [{ type: 'Index', ...GENERATED, index, soak: false }],
});
