// JavaScript takes most parameters as they are. The rest get their values at the top of the body: `@name`, whatever
// follows `...`, and a pattern with `...` before its end.
import { array, assign, binary, constant, GENERATED, identifier } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { checkParameters } from '../common/checks.js';
import { forEachTarget } from '../common/targets.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { FieldParameters } from './field-parameters.js';
import { writeTarget } from './patterns.js';
import { Place } from './precedence.js';
import { isPattern, isPlainPattern } from '../common/shapes.js';
import { ifThen } from './soaks.js';
import { generated } from './temporaries.js';
import { writeAnnotation } from './typescript.js';

/** The statements that open a function's body. */
export interface Prelude {
  /** These give parameters their values. */
  bindings: Tree.Expression[];
  /** These copy the `@` parameters to `this`. */
  fields: Tree.Assign[];
}

const NOTHING: Prelude = { bindings: [], fields: [] };

const isSimple = ({ target, fallback, rest }: Tree.Parameter): boolean =>
  target.type === 'Identifier' && fallback === null && !rest;

const isComplex = (target: Tree.Expression): boolean => isPattern(target) && !isPlainPattern(target);

export function writeParameters(emitter: Emitter, written: Tree.Parameter[]): Prelude {
  const { out, scope } = emitter;
  if (written.length === 0) return NOTHING;
  if (!checkParameters(emitter.job, written)) return NOTHING;
  if (written.every(isSimple)) {
    for (let index = 0; index < written.length; index++) {
      const { name, start } = written[index].target as Tree.Identifier;
      scope.own(name, 'parameter');
      if (index > 0) out.write(', ');
      out.write(name, start);
      if (emitter.job.keepsTypes) writeAnnotation(emitter, written[index]);
    }
    return NOTHING;
  }

  const fields = new FieldParameters(emitter);
  const plan = new Plan(emitter);
  for (const parameter of written.map((parameter) => fields.rename(parameter))) plan.add(parameter);
  const bindings = plan.finish();
  scope.inParameters = true;
  plan.signature.forEach((parameter, index) => {
    const { target, fallback, rest, start } = parameter;
    if (index > 0) out.write(', ');
    if (rest) out.write('...', start);
    writeTarget(emitter, target);
    writeAnnotation(emitter, parameter);
    if (!fallback) return;
    out.write(' = ', start);
    writeExpression(emitter, fallback, Place.Item);
  });
  scope.inParameters = false;
  return { bindings, fields: fields.assignments };
}

/** Sorts parameters into those that JavaScript sees and the statements that do the rest. */
class Plan {
  readonly signature: Tree.Parameter[] = [];
  private readonly bindings: Tree.Expression[] = [];
  /** The variable that holds the arguments from `...` on, and the parameters that come out of its end. */
  private rest: Tree.Identifier | null = null;
  private readonly trailing: Tree.Expression[] = [];
  /** Once one parameter is assigned in the body, all later ones are, so that defaults are evaluated in order. */
  private inBody = false;

  constructor(private readonly emitter: Emitter) {}

  add(parameter: Tree.Parameter): void {
    const { scope } = this.emitter;
    const { target, fallback } = parameter;
    if (parameter.rest || target.type === 'Expansion') return this.addRest(parameter);
    const holder = isComplex(target) ? generated(scope.temporary('arg')) : target;
    this.inBody ||= holder !== target;
    if (this.inBody) this.assignInBody(parameter, holder);
    if (this.rest) {
      this.trailing.push(holder);
      if (fallback && holder === target) this.bindings.push(defaulting(target, fallback));
      if (target.type === 'Identifier') scope.own(target.name, 'var');
      return;
    }
    if (this.emitter.isModern && holder.type === 'Identifier') scope.own(holder.name, 'parameter');
    if (holder === target)
      forEachTarget(target, (part) => part.type === 'Identifier' && scope.own(part.name, 'parameter'));
    this.signature.push(this.inBody ? { ...parameter, target: holder, fallback: null } : parameter);
  }

  finish(): Tree.Expression[] {
    const { rest, trailing, bindings } = this;
    if (!rest || trailing.length === 0) return bindings;
    const pattern = array([{ type: 'Spread', ...GENERATED, value: rest }, ...trailing], GENERATED);
    return [assign(pattern, rest, GENERATED), ...bindings];
  }

  private addRest(parameter: Tree.Parameter): void {
    const { scope } = this.emitter;
    const { target } = parameter;
    const isNamed = target.type === 'Identifier';
    this.rest = isNamed ? target : identifier(scope.temporary(isPattern(target) ? 'arg' : 'args'), parameter);
    scope.own(this.rest.name, 'parameter');
    if (isPattern(target)) this.bindings.push(assign(target, this.rest, target));
    if (isComplex(target)) this.bindings.push(assign(target, this.rest, target));
    this.signature.push({ ...parameter, target: this.rest, rest: true });
  }

  private assignInBody({ target, fallback }: Tree.Parameter, holder: Tree.Expression): void {
    if (fallback) return void this.bindings.push(defaulting(target, fallback));
    this.bindings.push({ type: 'Declaration', ...GENERATED, kind: 'var', target, value: holder });
  }
}

/** CoffeeScript 2.7 tests a pattern itself for `undefined`, not the argument. */
function asTested(target: Tree.Expression): Tree.Expression {
  if (target.type !== 'Array') return target;
  const elements = target.elements.map((item) =>
    item.type === 'Spread' ? { ...item, isTarget: true } : asTested(item),
  );
  return { ...target, elements };
}

const defaulting = (target: Tree.Expression, fallback: Tree.Expression): Tree.If =>
  ifThen(binary('==', asTested(target), constant('undefined', GENERATED), GENERATED), [
    assign(target, fallback, target),
  ]);
