// Makers of TypeScript's own syntax, for a tree whose types are kept.
import type { Span } from '../source/source-file.js';
import { NOWHERE } from '../source/source-set.js';
import type { Expression, TypeScript, TypeText } from './nodes.js';

/** Generated text, kept text, or code that the back end writes. */
export type Part = string | TypeText | Expression | null | undefined;

export const word = (text: string, start = NOWHERE): TypeText => [{ text, start }];

export const plainText = (text: TypeText | undefined): string => text?.map((each) => each.text).join('') ?? '';

export function typeScript(form: TypeScript['form'], parts: Part[], { start, end }: Span): TypeScript {
  const texts: TypeText[] = [[]];
  const values: Expression[] = [];
  for (const part of parts) {
    if (!part) continue;
    if (typeof part === 'string' || Array.isArray(part))
      texts[values.length].push(...(typeof part === 'string' ? word(part) : part));
    else {
      values.push(part);
      texts.push([]);
    }
  }
  return { type: 'TypeScript', start, end, form, texts, values };
}
