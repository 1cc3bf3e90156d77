// A key in a JSX tag's name. The tokenizer has matched the tags by now, so only a value that is a name can stand there.
import { TAG_NAMES } from '../runtime/markup/elements.js';
import { Token } from '../tokenizer/token.js';
import { Declarations } from './declarations.js';

const tagNamePattern = (): RegExp => /^[\p{ID_Start}$_][\p{ID_Continue}$-]*(?:\.[\p{ID_Continue}$]+)*$/u;

/** The opening or closing tag with its keys replaced, or undefined if it has none. */
export function withTagReplaced({ kind, text, start, end }: Token, declarations: Declarations): Token | undefined {
  const [, opening = '', written = '', closing = ''] = /^(<\/?)([^\s>]+)(.*)$/s.exec(text) ?? [];
  // HTML's own names are no variables.
  if (TAG_NAMES.includes(written)) return undefined;
  const seen = new Set<string>();
  let name = written;
  for (;;) {
    const key = [name, name.split('.')[0]].find((each) => !seen.has(each) && declarations.replacementOf(each));
    const declaration = key === undefined ? undefined : declarations.replacementOf(key);
    const value = declaration?.value.text
      .trim()
      .replace(/^(['"])(.*)\1$/, '$2')
      .replace(/^@/, 'this.');
    if (key === undefined || declaration?.preset !== undefined || !value || !tagNamePattern().test(value)) break;
    seen.add(key);
    name = value + name.slice(key.length);
  }
  return name === written ? undefined : new Token(kind, opening + name + closing, start, end);
}
