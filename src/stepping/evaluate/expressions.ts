import type * as Js from 'acorn';
import { attempt, raise, valuesOf, type Context, type Then, type Trail, type Work } from '../context.js';
import { call, evaluateCall, evaluateNew } from './calls.js';
import { evaluateClass } from './classes.js';
import { awaitValue, evaluateYield } from './coroutines.js';
import { createFunction } from './functions.js';
import { collect } from './iteration.js';
import { evaluateObject } from './objects.js';
import { binary, decides, isLogical, unary, update } from './operators.js';
import { assign } from './patterns.js';
import { read, refer, selfOf } from './references.js';

/** `name` is what a function or class without one is called. */
export function evaluate(node: Js.AnyNode, context: Context, then: Then, name = ''): Work {
  switch (node.type) {
    case 'Literal':
      return then(node.regex ? new RegExp(node.regex.pattern, node.regex.flags) : node.value);
    case 'Identifier':
      return attempt(context, () => read(node.name, context.scope), then);
    case 'ThisExpression':
      return attempt(context, () => selfOf(context), then);
    case 'MetaProperty':
      return then(context.receiver.newTarget);
    case 'TemplateLiteral':
      return evaluateList(node.expressions, context, (values) => attempt(context, () => fill(node, values), then));
    case 'TaggedTemplateExpression':
      return evaluateTagged(node, context, then);
    case 'ArrayExpression':
      return evaluateList(node.elements, context, (values) => {
        // A hole's index is known only where nothing is spread before it.
        if (!node.elements.some((element) => element?.type === 'SpreadElement'))
          node.elements.forEach((element, index) => element ?? Reflect.deleteProperty(values, index));
        return then(values);
      });
    case 'ObjectExpression':
      return evaluateObject(node, context, then);
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return then(createFunction(node, context, { name }));
    case 'ClassExpression':
      return evaluateClass(node, name, context, then);
    case 'MemberExpression':
    case 'CallExpression':
      return evaluateLink(node, context, then);
    case 'ChainExpression':
      return evaluateLink(node.expression, context, then, () => then(undefined));
    case 'NewExpression':
      return evaluateNew(node, context, then);
    case 'ImportExpression':
      return evaluateList([node.source, ...(node.options ? [node.options] : [])], context, (values) =>
        call(context.machine.importModule, undefined, values, context, then),
      );
    case 'UnaryExpression':
      return evaluateUnary(node, context, then);
    case 'UpdateExpression':
      return refer(node.argument, context, (target) => {
        const change = (): unknown => {
          const [before, after] = update(node.operator, target.get());
          target.set(after);
          return node.prefix ? after : before;
        };
        return attempt(context, change, then);
      });
    case 'BinaryExpression':
    case 'LogicalExpression':
      return () => evaluate(node.left, context, (left) => combine(node.operator, left, node.right, context, then));
    case 'AssignmentExpression':
      return evaluateAssignment(node, context, then);
    case 'ConditionalExpression':
      return evaluate(node.test, context, (test) => evaluate(test ? node.consequent : node.alternate, context, then));
    case 'SequenceExpression':
      return evaluateList(node.expressions, context, (values) => then(values.at(-1)));
    case 'AwaitExpression':
      return evaluate(node.argument, context, (value) => awaitValue(value, context, then));
    case 'YieldExpression':
      return evaluateYield(node, context, then);
    default:
      return raise(new SyntaxError(`${node.type} cannot be stepped through`), context);
  }
}

/** Evaluates a part of a chain, which `skip` ends if a `?.` finds nothing. */
export function evaluateLink(node: Js.AnyNode, context: Context, then: Then, skip?: Work): Work {
  if (node.type === 'CallExpression') return () => evaluateCall(node, context, then, skip);
  if (node.type !== 'MemberExpression') return evaluate(node, context, then);
  return refer(node, context, ({ get }) => attempt(context, get, then), skip);
}

export function evaluateList(nodes: (Js.AnyNode | null)[], context: Context, then: Then<unknown[]>): Work {
  const from = (index: number, before: Trail): Work => {
    if (index === nodes.length) return then(valuesOf(before));
    const node = nodes[index];
    const add: Then<unknown[]> = (values) => () => from(index + 1, { values, before });
    if (!node) return add([undefined]);
    if (node.type !== 'SpreadElement') return evaluate(node, context, (value) => add([value]));
    return evaluate(node.argument, context, (iterable) => collect(iterable, context, add));
  };
  return from(0, undefined);
}

const fill = ({ quasis }: Js.TemplateLiteral, values: unknown[]): string =>
  quasis.map(({ value, tail }, index) => (tail ? value.cooked : `${value.cooked}${values[index]}`)).join('');

/** A tag gets the same array each time that one template is evaluated. */
const templates = new WeakMap<Js.Node, readonly unknown[]>();

function evaluateTagged({ tag, quasi }: Js.TaggedTemplateExpression, context: Context, then: Then): Work {
  if (!templates.has(quasi)) {
    const cooked = quasi.quasis.map(({ value }) => value.cooked ?? undefined);
    const raw = Object.freeze(quasi.quasis.map(({ value }) => value.raw));
    templates.set(quasi, Object.freeze(Object.defineProperty(cooked, 'raw', { value: raw })));
  }
  return refer(tag, context, ({ self, get }) =>
    attempt(context, get, (callee) =>
      evaluateList(quasi.expressions, context, (values) =>
        call(callee, self, [templates.get(quasi), ...values], context, then),
      ),
    ),
  );
}

function evaluateUnary({ operator, argument }: Js.UnaryExpression, context: Context, then: Then): Work {
  if (operator === 'delete') return refer(argument, context, ({ remove }) => attempt(context, remove, then));
  const isUndeclared =
    argument.type === 'Identifier' && !context.scope.find(argument.name) && !(argument.name in globalThis);
  if (operator === 'typeof' && isUndeclared) return then('undefined');
  return evaluate(argument, context, (operand) => attempt(context, () => unary(operator, operand), then));
}

function combine(operator: string, left: unknown, right: Js.AnyNode, context: Context, then: Then): Work {
  if (isLogical(operator)) return decides(operator, left) ? then(left) : evaluate(right, context, then);
  return evaluate(right, context, (value) => attempt(context, () => binary(operator, left, value), then));
}

function evaluateAssignment({ operator, left, right }: Js.AssignmentExpression, context: Context, then: Then): Work {
  if (left.type === 'ArrayPattern' || left.type === 'ObjectPattern')
    return evaluate(right, context, (value) => assign(left, value, context, () => then(value)));
  return refer(left, context, (target) => {
    const store: Then = (value) => attempt(context, () => (target.set(value), value), then);
    const [plain, name] = [operator.slice(0, -1), left.type === 'Identifier' ? left.name : ''];
    if (!plain) return evaluate(right, context, store, name);
    return attempt(context, target.get, (old) => {
      if (!isLogical(plain)) return combine(plain, old, right, context, store);
      return decides(plain, old) ? then(old) : evaluate(right, context, store, name);
    });
  });
}
