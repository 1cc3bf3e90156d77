import { textValue } from '../source/escapes.js';
import type { StringLiteral } from './nodes.js';

export { textValue };

export const stringValue = (node: StringLiteral): string => textValue(node.text);

/** The text that has this value. */
export const escapeText = (value: string): string => JSON.stringify(value).slice(1, -1);
