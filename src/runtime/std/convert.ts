import { Type } from './type.js';

export const int = (value: unknown): number =>
  typeof value === 'number' ? Math.trunc(value) : Number.parseInt(String(value));
int.type = new Type(0);

export const float = (value: unknown): number => Number.parseFloat(String(value));
float.type = new Type(0);

export const num = (value: unknown): number => Number(value);
num.type = new Type(0);

export const str = (value: unknown): string => String(value ?? '');
str.type = new Type('');

/** Of all strings only `'true'` is true, so that text such as `'false'` or `'0'` is not. */
export const bool = (value: unknown): boolean => (typeof value === 'string' ? value === 'true' : Boolean(value));
bool.type = new Type(false);
