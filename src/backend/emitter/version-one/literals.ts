// CoffeeScript 1 writes ES5. An interpolation is a sum, so it asks an object for `valueOf` before `toString`.
import { spellCodePoints } from '../../../parser/regexes.js';
import { assign, block, chain, GENERATED, longhand } from '../../../tree/builders.js';
import type * as Tree from '../../../tree/nodes.js';
import { quoted } from '../../common/literals.js';
import { isThisMember } from '../../common/shapes.js';
import { linkOf } from '../class-members.js';
import type { Emitter } from '../emitter.js';
import { writeExpression } from '../expressions.js';
import { numberCode } from '../literals.js';
import { writeObject } from '../objects.js';
import { close, Form, open, Place } from '../precedence.js';
import { generated, hold } from '../temporaries.js';

export const oldStringCode = (node: Tree.StringLiteral): string => spellCodePoints(quoted(node), '');

export const oldNumberCode = (node: Tree.NumberLiteral): string =>
  /^0[bo][0-7]+$/.test(node.text) && Number.isFinite(Number(node.text))
    ? `0x${Number(node.text).toString(16)}`
    : numberCode(node);

const textCode = (text: string): string =>
  oldStringCode({ type: 'String', ...GENERATED, text, quote: '"', heredoc: false });

/** The texts of a tagged template, which are raw as they would be between quotes. */
export const taggedTexts = (node: Tree.StringLiteral | Tree.Template): string[] =>
  (node.type === 'String' ? [oldStringCode(node)] : node.texts.map(textCode)).map((code) => code.slice(1, -1));

/** Whether code is sure to give no object. */
function isPrimitive(node: Tree.Expression): boolean {
  if (node.type === 'Block') return node.body.length === 1 && isPrimitive(node.body[0]);
  if (node.type === 'Parens') return isPrimitive(node.body);
  if (node.type === 'Unary') return !['new', 'do', 'await'].includes(node.operator);
  if (node.type === 'Binary') return !['&&', '||', '?', 'extends'].includes(node.operator);
  return ['String', 'Number', 'Constant', 'Template', 'Existence', 'Update'].includes(node.type);
}

export const isSameAsTemplate = ({ isModern, job }: Emitter, { values }: Tree.Template): boolean =>
  isModern && (job.style === 'loose' || values.every(isPrimitive));

export function writeSum(emitter: Emitter, { texts, values, start }: Tree.Template, place: Place): void {
  const { out } = emitter;
  const isOpen = open(out, Form.Expansion, place);
  // One of the first two terms must be a string.
  if (texts[0] || !texts[1]) out.write(`${textCode(texts[0])}${values.length > 0 ? ' + ' : ''}`, start);
  values.forEach((value, index) => {
    if (index > 0) out.write(' + ', start);
    const body = value.type === 'Block' ? value : block([value], value);
    writeExpression(emitter, { type: 'Parens', start: value.start, end: value.end, body }, Place.Operand);
    if (texts[index + 1]) out.write(` + ${textCode(texts[index + 1])}`, start);
  });
  close(out, isOpen);
}

type Item = Tree.ObjectLiteral['properties'][number];

const isInterpolated = (item: Item): boolean => (item.type === 'Property' ? item.key : item.value).type === 'Template';

/** From the first key with an interpolation on, the properties are assigned. */
export function writeOldObject(emitter: Emitter, node: Tree.ObjectLiteral): void {
  const properties = node.properties.map((item) => spelledOut(emitter, item));
  const first = node.properties.findIndex(isInterpolated);
  const later = properties.slice(first);
  if (first < 0 || emitter.job.style === 'loose' || !later.every((item) => item.type === 'Property' && !item.static))
    return writeObject(emitter, { ...node, properties }, false);

  const { out } = emitter;
  const object = generated(emitter.scope.temporary('obj'));
  out.write(`(${object.name} = `, node.start);
  writeObject(emitter, { ...node, properties: properties.slice(0, first) }, false);
  out.depth++;
  for (const item of later as Tree.Property[]) {
    out.write(',');
    out.line();
    writeExpression(emitter, assign(chain(object, linkOf(item.key)), item.value, item), Place.Item);
  }
  out.depth--;
  out.write(`, ${object.name})`);
}

function spelledOut(emitter: Emitter, item: Item): Item {
  if (item.type !== 'Shorthand' || item.fallback) return item;
  const { value, start, end } = item;
  if (value.type === 'Identifier') return longhand(item, value.name, value);
  if (value.type === 'String' || value.type === 'Number')
    return { type: 'Property', start, end, key: value, static: false, value };
  if (value.type !== 'Template') return isThisMember(value) ? longhand(item, value.links[0].name, value) : item;
  const { first, again } = hold(emitter, value);
  const key: Tree.ComputedKey = { type: 'ComputedKey', start, end, value: first };
  return { type: 'Property', start, end, key, static: false, value: again };
}
