import { assign, block, call, chain, func, GENERATED, member } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { writeAccessor } from './chains.js';
import type { Member, MethodMember } from './class-members.js';
import { DROPPED } from './destination.js';
import type { Emitter } from './emitter.js';
import { Frame, type Method } from './frame.js';
import { checkNotGenerator, keywordsOf, withFields, writeInFrame, type Arrange } from './functions.js';
import { writeStatement } from './statements.js';
import { checkConstructor } from './super.js';
import { generated } from './temporaries.js';
import { modifiersOf, writeOpening, writeText } from './typescript.js';

/** What a method needs to know of its class. */
export interface Owner {
  name: string | null;
  hasParent: boolean;
  /** The methods that the constructor binds to each instance. */
  bound: MethodMember[];
  /** In a subclass, what a bound method checks its `this` against, in case the parent's constructor called it. */
  reference: Tree.Expression | null;
  /** What `this` is written as where the class stands. */
  outerSelf: string;
}

const THIS: Tree.This = { type: 'This', ...GENERATED };

export function writeMember(emitter: Emitter, node: Member, owner: Owner): void {
  const { out, frame: outer } = emitter;
  if (node.type !== 'Method') return writeStatement(emitter, node, DROPPED);
  out.line();
  const { key, stable, isStatic, isConstructor, func } = node;
  const method: Method = { isConstructor, key, stable, afterSuper: [], fields: null };
  const self = !func.bound ? 'this' : isStatic && !outer.isArrow ? (owner.name ?? 'this') : owner.outerSelf;
  const frame = new Frame(func.bound, self, method);
  const keywords = out.reserve('', node.start);
  writeText(emitter, func.signature?.mark);
  writeOpening(emitter, func);
  const arrange = isConstructor ? asConstructor(emitter, func, method, owner) : asMethod(emitter, node, owner);
  writeInFrame(emitter, func, frame, ') {', arrange);

  if (isConstructor && (func.bound || frame.awaits || frame.yieldsAt !== null))
    emitter.refuse(
      `a constructor cannot be ${func.bound ? 'bound' : frame.awaits ? 'async' : 'a generator'}`,
      node.key,
    );
  else if (func.bound) checkNotGenerator(emitter, frame);
  const modifiers = func.signature
    ? modifiersOf(emitter, func.signature.modifiers, isStatic)
    : isStatic
      ? 'static '
      : '';
  keywords.text = modifiers + keywordsOf(frame, 'method');
  // The key comes last, because a `super` in the body may have changed it.
  const name = out.aside(() =>
    key.type === 'Member' ? out.write(key.name, key.start) : writeAccessor(emitter, method.key),
  );
  out.insert(keywords, name);
  node.key = method.key;
}

function asMethod(emitter: Emitter, { func, isStatic }: MethodMember, { reference }: Owner): Arrange {
  if (!func.bound || isStatic || !reference || emitter.job.style === 'loose') return withFields;
  const check = call(generated(emitter.helper('boundMethodCheck')), [THIS, reference], GENERATED);
  return (prelude, body) => withFields({ ...prelude, bindings: [check, ...prelude.bindings] }, body);
}

function asConstructor(emitter: Emitter, func: Tree.FunctionLiteral, method: Method, owner: Owner): Arrange {
  return ({ bindings, fields }, body) => {
    const variables = new Map(fields.map(({ target, value }) => [fieldName(target), (value as Tree.Identifier).name]));
    const setUp = [...owner.bound.map(binding), ...fields];
    if (checkConstructor(emitter, func, owner.hasParent, variables)) {
      method.afterSuper = setUp;
      method.fields = variables.size > 0 ? variables : null;
      return { statements: [...bindings, ...body], returns: false };
    }
    if (owner.hasParent && fields.length > 0 && !emitter.job.program.isRepaired)
      emitter.refuse("a subclass cannot have '@' parameters without calling super", fields[0]);
    return { statements: [...bindings, ...setUp, ...body], returns: false };
  };
}

const fieldName = (target: Tree.Expression): string => ((target as Tree.Chain).links[0] as Tree.Member).name;

function binding({ key }: MethodMember): Tree.Assign {
  const method = chain(THIS, key);
  return assign(method, call(member(method, 'bind', GENERATED), [THIS], GENERATED), GENERATED);
}

/** The constructor of a class that has none, but has methods to bind or an `external` function to call. */
export function defaultConstructor(hasParent: boolean, external: Tree.Identifier | null): MethodMember {
  const all = generated('arguments');
  const body: Tree.Expression[] = [];
  if (hasParent)
    body.push(call({ type: 'Super', ...GENERATED }, [{ type: 'Spread', ...GENERATED, value: all }], GENERATED));
  if (external) {
    const value = call(member(generated(external.name), 'apply', GENERATED), [THIS, all], GENERATED);
    body.push({ type: 'Return', ...GENERATED, value, marker: null });
  }
  return {
    type: 'Method',
    start: GENERATED.start,
    key: { type: 'Member', ...GENERATED, name: 'constructor', soak: false },
    stable: true,
    isStatic: false,
    isConstructor: true,
    func: func([], block(body, GENERATED), false, GENERATED),
  };
}
