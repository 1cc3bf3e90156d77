import { badNumber } from '../diagnostics/catalog/tokens.js';
import type { Scanner } from './scanner.js';
import { Kind } from './token.js';

const digits = (digit: string): string => `${digit}+(?:_${digit}+)*`;
const DECIMAL = digits('\\d');
const WHOLE = `(?:0x${digits('[\\da-f]')}|0o${digits('[0-7]')}|0b${digits('[01]')})n?|${DECIMAL}n`;
// A dot needs a digit after it, so that `1..3` is a range and `1.toString` a property.
const NUMBER = new RegExp(`${WHOLE}|(?:${DECIMAL}(?:\\.${DECIMAL})?|\\.${DECIMAL})(?:e[+-]?${DECIMAL})?`, 'iy');

export function scanNumber(scanner: Scanner): void {
  NUMBER.lastIndex = scanner.offset;
  NUMBER.test(scanner.text);
  const end = NUMBER.lastIndex;
  const text = scanner.text.slice(scanner.offset, end);
  const fix = text.length > 1 ? fixFor(text) : undefined;
  if (fix) scanner.reject(badNumber(text, fix), end);
  else scanner.emit(Kind.Number, end, text);
}

function fixFor(text: string): string | undefined {
  if (text.endsWith('N')) return `write ${text.slice(0, -1)}n`;
  if (text[0] !== '0') return undefined;
  if (/^0[XOB]/.test(text)) return `write 0${text[1].toLowerCase()}${text.slice(2)}`;
  if (!/^0[\d_]/.test(text)) return undefined;
  const plain = text.replace(/^[0_]+(?=\d)/, '');
  return /^[0-7]+$/.test(text) ? `write ${plain}, or 0o${plain} if it is octal` : `write ${plain}`;
}
