import type * as Js from 'acorn';

// The engine converts the operands, whatever they are. These types only quiet the checker.
type Binary = (left: number, right: number) => unknown;

const BINARY: Record<Js.BinaryOperator, Binary> = {
  '==': (left, right) => left == right,
  '!=': (left, right) => left != right,
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '>>>': (left, right) => left >>> right,
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '&': (left, right) => left & right,
  in: (left, right: unknown) => left in (right as object),
  instanceof: (left: unknown, right: unknown) => left instanceof (right as typeof Object),
};

const UNARY: Record<Exclude<Js.UnaryOperator, 'delete'>, (operand: number) => unknown> = {
  '-': (operand) => -operand,
  '+': (operand) => +operand,
  '!': (operand) => !operand,
  '~': (operand) => ~operand,
  typeof: (operand) => typeof operand,
  void: () => undefined,
};

export const binary = (operator: string, left: unknown, right: unknown): unknown =>
  BINARY[operator as Js.BinaryOperator](left as number, right as number);

export const unary = (operator: keyof typeof UNARY, operand: unknown): unknown => UNARY[operator](operand as number);

export const isLogical = (operator: string): boolean => operator === '&&' || operator === '||' || operator === '??';

/** Whether the left side of a logical operator is its result. */
export const decides = (operator: string, left: unknown): boolean =>
  operator === '??' ? left !== undefined && left !== null : Boolean(left) === (operator === '||');

/** The value before and after `++` or `--`. */
export function update(operator: Js.UpdateOperator, operand: unknown): [before: unknown, after: unknown] {
  let number = operand as number;
  const before = operator === '++' ? number++ : number--;
  return [before, number];
}
