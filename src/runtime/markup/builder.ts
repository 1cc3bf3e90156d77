import { writingTo } from './current.js';
import type { RenderOptions } from './render.js';
import { words, type Word } from './vocabulary.js';
import { Writer } from './writer.js';

/** A method for each tag and other word of markup, and `htmlOut`, the HTML so far. */
export type Builder = Record<string, Word> & { htmlOut: string };

/** Makes a builder with an output of its own. Its methods need no `this`, so views can destructure it. */
export function builder(options: RenderOptions = {}): Builder {
  const methods: Record<string, Word> = {};
  const writer = new Writer(methods, options);
  for (const [name, word] of Object.entries(words)) methods[name] = (...args) => writingTo(writer, () => word(...args));
  return Object.defineProperty(methods as Builder, 'htmlOut', {
    get: () => writer.html,
    set: (html: string) => (writer.html = html),
  });
}
