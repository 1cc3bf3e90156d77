import type { Span } from '../../source/source-file.js';
import type * as Tree from '../../tree/nodes.js';
import { overflows, templatePart } from '../common/literals.js';
import type { Writer } from '../print/writer.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { close, Form, open, Place } from './precedence.js';

/** `Infinity`, `NaN` and `undefined` are variables to JavaScript, which a program could hide. */
const INFINITY = '2e308';
const NAN = '0/0';

export const numberCode = ({ text }: Tree.NumberLiteral): string => (overflows(text) ? INFINITY : text);

export function writeConstant(out: Writer, { value, start }: Tree.Constant, place: Place): void {
  if (value !== 'undefined' && value !== 'NaN') return out.write(value === 'Infinity' ? INFINITY : value, start);
  const isOpen = open(out, value === 'NaN' ? Form.Expansion : Form.Operator, place);
  out.write(value === 'NaN' ? NAN : 'void 0', start);
  close(out, isOpen);
}

/** The code of something that `isNumber`. */
export function signedCode(node: Tree.Expression): string {
  if (node.type === 'Unary') return node.operator + signedCode(node.operand).replace(NAN, `(${NAN})`);
  return node.type === 'Number' ? numberCode(node) : node.type === 'Constant' && node.value === 'NaN' ? NAN : INFINITY;
}

export function writeTemplate(emitter: Emitter, texts: string[], values: Tree.Expression[], { start }: Span): void {
  for (let index = 0; index < texts.length; index++) {
    if (index > 0) writeExpression(emitter, values[index - 1], Place.Enclosed);
    emitter.out.literal(templatePart(texts, index), start);
  }
}
