import { assign } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { quoted } from '../common/literals.js';
import type { KeyedShorthand } from '../common/targets.js';
import { writeAssign } from './assignments.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { writeTarget } from './patterns.js';
import { close, openIf, Place } from './precedence.js';
import { isThisMember } from '../common/shapes.js';
import { hold } from './temporaries.js';

type Property = Tree.ObjectLiteral['properties'][number];

const hasColon = ({ type }: Property): boolean => type === 'Property';

/** An object has a line for each property if any is written with a colon. */
export function writeObject(emitter: Emitter, node: Tree.ObjectLiteral, isPattern: boolean): void {
  const { out } = emitter;
  const properties = isPattern ? withRestLast(node.properties) : node.properties;
  const second = isPattern && node.properties.filter(isRest)[1];
  if (second) emitter.refuse("a pattern can have only one '...'", second);
  const isOpen = openIf(out, emitter.startsStatement);
  const isTall = properties.some(hasColon);
  out.write('{', node.implicit ? undefined : node.start);
  out.depth++;
  for (let index = 0; index < properties.length; index++) {
    if (index > 0) out.write(isTall ? ',' : ', ');
    if (isTall) out.line();
    const property = properties[index];
    if (property.type === 'Property') writeProperty(emitter, property, isPattern);
    else if (property.type === 'Shorthand') writeShorthand(emitter, property, isPattern);
    else if (isPattern) writeTarget(emitter, property);
    else writeExpression(emitter, property, Place.Item);
  }
  out.depth--;
  if (isTall) out.line();
  out.write('}');
  close(out, isOpen);
}

const isRest = ({ type }: Property): boolean => type === 'Spread';

/** JavaScript wants the `...` of a pattern at its end. */
export const withRestLast = (properties: Property[]): Property[] =>
  properties.some(isRest) ? [...properties.filter((item) => !isRest(item)), ...properties.filter(isRest)] : properties;

function writeProperty(emitter: Emitter, node: Tree.Property, isPattern: boolean): void {
  const { out } = emitter;
  const { key, value } = node;
  if (node.static) emitter.refuse('invalid object key', node);
  if (key.type === 'ComputedKey' || key.type === 'Template') {
    // The value's variables are met before the key's.
    const code = out.aside(() => writeValue(emitter, value, isPattern));
    writeKey(emitter, key);
    out.write(': ');
    out.append(code);
  } else {
    writeKey(emitter, key);
    out.write(': ');
    writeValue(emitter, value, isPattern);
  }
}

function writeValue(emitter: Emitter, value: Tree.Expression, isPattern: boolean): void {
  if (isPattern) writeTarget(emitter, value);
  else writeExpression(emitter, value, Place.Item);
}

function writeKey(emitter: Emitter, key: Tree.Key): void {
  const { out } = emitter;
  if (key.type === 'PropertyName') return out.write(key.name, key.start);
  if (key.type === 'String') return out.write(quoted(key), key.start);
  if (key.type === 'Number') return writeExpression(emitter, key, Place.Item);
  out.write('[', key.start);
  writeExpression(emitter, key.type === 'Template' ? key : key.value, Place.Item);
  out.write(']');
}

function writeShorthand(emitter: Emitter, node: Tree.Shorthand | KeyedShorthand, isPattern: boolean): void {
  const { out } = emitter;
  const { value, fallback, start, end } = node;
  if (fallback && !isPattern && !('key' in node)) return emitter.refuse('unexpected =', node);
  if (value.type === 'ComputedKey' || value.type === 'Template') {
    const { first, again } = hold(emitter, value.type === 'Template' ? value : value.value);
    writeKey(emitter, { type: 'ComputedKey', start, end, value: first });
    out.write(': ');
    return writeExpression(emitter, again, Place.Item);
  }
  if (value.type === 'String' || value.type === 'Number') {
    writeKey(emitter, value);
    out.write(': ');
    return writeKey(emitter, value);
  }
  if ('key' in node) {
    out.write(`${node.key}: `, start);
    writeExpression(emitter, value, Place.Item);
    out.write(' = ', start);
    return fallback ? writeExpression(emitter, fallback, Place.Item) : undefined;
  }
  if (isThisMember(value)) {
    out.write(value.links[0].name, value.links[0].start);
    out.write(': ');
  }
  if (fallback) writeAssign(emitter, assign(value, fallback, node), Place.Item, true);
  else writeExpression(emitter, value, Place.Item);
}
