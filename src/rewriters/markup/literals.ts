// The values that the compiler can know.
import type { Expression, ObjectLiteral } from '../../tree/nodes.js';
import { stringValue } from '../../tree/strings.js';

export const UNKNOWN: unique symbol = Symbol('unknown');

const CONSTANTS = { true: true, false: false, null: null, undefined, Infinity, NaN };

/** The value of a literal, or `UNKNOWN` for anything that has to be run. */
export function literalValue(node: Expression): unknown {
  switch (node.type) {
    case 'String':
      return stringValue(node);
    case 'Number':
      return node.text.endsWith('n') ? UNKNOWN : Number(node.text.replaceAll('_', ''));
    case 'Constant':
      return CONSTANTS[node.value];
    case 'Array': {
      const elements = node.elements.map(literalValue);
      return elements.includes(UNKNOWN) ? UNKNOWN : elements;
    }
    case 'Object': {
      const entries = entriesOf(node)?.map(([name, value]) => [name, literalValue(value)]);
      return entries?.every(([, value]) => value !== UNKNOWN) ? Object.fromEntries(entries) : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

/** The properties of an object, if at run time it has just these, in this order, and is a plain set of attributes. */
export function entriesOf(object: ObjectLiteral): [string, Expression][] | undefined {
  const entries = new Map<string, Expression>();
  for (const property of object.properties) {
    const [name, value] = entryOf(property) ?? [];
    if (!name || !value || !/^[a-z][\w:.-]*$/i.test(name) || name === 'toString' || entries.has(name)) return undefined;
    entries.set(name, value);
  }
  return [...entries];
}

function entryOf(property: ObjectLiteral['properties'][number]): [string, Expression] | undefined {
  if (property.type === 'Shorthand' && property.value.type === 'Identifier' && !property.fallback)
    return [property.value.name, property.value];
  if (property.type !== 'Property' || property.static) return undefined;
  const { key, value } = property;
  if (key.type === 'PropertyName') return [key.name, value];
  return key.type === 'String' ? [stringValue(key), value] : undefined;
}
