// Every function of CoffeeScript 1 is a `function`. A bound one reaches the outer `this` through a variable.
import { assign, array, binary, constant, GENERATED, identifier } from '../../../tree/builders.js';
import type * as Tree from '../../../tree/nodes.js';
import { checkParameters } from '../../common/checks.js';
import { declaresNatively } from '../../common/declarations.js';
import { isDirective, isPattern, isThisMember } from '../../common/shapes.js';
import { forEachTarget } from '../../common/targets.js';
import type { Emitter } from '../emitter.js';
import { Frame } from '../frame.js';
import { keywordsOf, writeInFrame, type Arrange } from '../functions.js';
import type { Prelude } from '../parameters.js';
import { writeTarget } from '../patterns.js';
import { close, Form, openIf, type Place } from '../precedence.js';
import { ifThen } from '../soaks.js';
import { fieldVariable } from '../field-parameters.js';
import { generated } from '../temporaries.js';

/** Programs of that time use this name themselves, so it is not chosen to be free. */
const OUTER_THIS = '_this';

/** A function in which `super` has a meaning of its own. */
export interface MethodLiteral extends Tree.FunctionLiteral {
  /** What `super` calls. In an accessor, what it stands for. */
  inherited: Tree.Chain;
  /** Only a constructor has these statements, which follow those of its parameters. */
  setUp?: Tree.Expression[];
}

export const isConstructor = (node: Tree.Expression): node is MethodLiteral => 'setUp' in node;

export function writePlainFunction(emitter: Emitter, node: Tree.FunctionLiteral, place: Place): void {
  const { out, frame: outer, scope } = emitter;
  // In a class's body or another bound function, `this` has a name already.
  if (!node.bound || outer.self !== 'this') {
    const isOpen = openIf(out, place > Form.Function || emitter.startsStatement);
    writeWithSelf(emitter, node, node.bound ? outer.self : 'this');
    return close(out, isOpen);
  }
  out.write(`(function(${OUTER_THIS}) {`, node.start);
  emitter.scope = scope.child(false);
  emitter.scope.own(OUTER_THIS, 'parameter');
  out.depth++;
  out.line();
  out.write('return ');
  writeWithSelf(emitter, node, OUTER_THIS);
  out.write(';');
  out.depth--;
  emitter.scope = scope;
  out.line();
  out.write('})(this)', node.start);
}

export function writeWithSelf(emitter: Emitter, node: Tree.FunctionLiteral | MethodLiteral, self: string): void {
  const { heir } = emitter;
  const frame = new Frame(node.bound, self, null);
  if ('inherited' in node) emitter.heir = { inherited: node.inherited, frame };
  const setUp = 'setUp' in node ? node.setUp : undefined;
  const arrange: Arrange = ({ bindings }, body) => ({
    statements: [...bindings, ...(setUp ?? []), ...body],
    returns: !setUp && body.length > 0,
  });
  const keywords = emitter.out.reserve('', node.start);
  writeInFrame(emitter, node, frame, ') {', arrange);
  keywords.text = `${keywordsOf(frame, 'function')}${node.name ? ` ${node.name}` : ''}(`;
  emitter.heir = heir;
}

const isRest = ({ rest, target }: Tree.Parameter): boolean => rest || target.type === 'Expansion';

/** A directive cannot follow parameters that are more than names. */
const hasDirective = ({ body }: Tree.FunctionLiteral): boolean => body.body.slice(0, 1).some(isDirective);

/** Whether JavaScript's own `...` will do. With names before it, the function's `length` would no longer be 0. */
function takesOwnRest({ isModern, job }: Emitter, node: Tree.FunctionLiteral): boolean {
  const { rest, target } = node.parameters[node.parameters.length - 1];
  if (!isModern || !rest || target.type === 'Expansion' || hasDirective(node)) return false;
  return node.parameters.length === 1 || job.style === 'loose';
}

/** With a pattern among them, `arguments` would no longer follow the parameters. */
const takesOwnPattern = ({ job }: Emitter, node: Tree.FunctionLiteral, target: Tree.Expression): boolean =>
  job.style === 'loose' &&
  isPattern(target) &&
  declaresNatively(target, job) &&
  !hasDirective(node) &&
  node.locals?.mentions('arguments') === false;

/** JavaScript sees only plain names, or with `...` none at all. The body does the rest, in the order written. */
export function writePlainParameters(emitter: Emitter, node: Tree.FunctionLiteral): Prelude {
  const { out, scope } = emitter;
  const { parameters } = node;
  const bindings: Tree.Expression[] = [];
  if (!checkParameters(emitter.job, parameters)) return { bindings, fields: [] };
  const hasRest = parameters.some(isRest) && !takesOwnRest(emitter, node);

  const holders = parameters.map(({ target, fallback, rest, start, end }, index): Tree.Expression => {
    if (target.type === 'Expansion') return target;
    if (!hasRest && index > 0) out.write(', ');
    if (!hasRest && !rest && !fallback && takesOwnPattern(emitter, node, target)) {
      forEachTarget(target, (part) => part.type === 'Identifier' && scope.own(part.name, 'parameter'));
      writeTarget(emitter, target);
      return target;
    }
    const nameOf = (): string =>
      isThisMember(target) ? fieldVariable(emitter, target.links[0].name) : scope.freeName('arg');
    const holder = target.type === 'Identifier' ? target : identifier(nameOf(), target);
    scope.own(holder.name, hasRest ? 'var' : 'parameter');
    if (holder !== target) {
      forEachTarget(target, (part) => part.type === 'Identifier' && scope.own(part.name, 'var'));
      bindings.push(assign(target, fallback ? binary('?', holder, fallback, target) : holder, target));
    } else if (fallback && emitter.isModern) bindings.push({ ...assign(holder, fallback, target), operator: '?=' });
    else if (fallback) {
      const isAbsent = binary('~==', holder, constant('null', GENERATED), target);
      bindings.push(ifThen(isAbsent, [assign(holder, fallback, target)]));
    }
    if (!hasRest) out.write(rest ? `...${holder.name}` : holder.name, holder.start);
    return rest ? { type: 'Spread', start, end, value: holder } : holder;
  });
  if (hasRest) bindings.unshift(assign(array(holders, GENERATED), generated('arguments'), parameters[0]));
  return { bindings, fields: [] };
}
