// What a template compiled by `rewc/coffeekup` carries with it.
import { isRecord } from './attributes.js';
import { currentWriter, writingTo } from './current.js';
import { declarationOf } from './doctypes.js';
import { kindOf, type ElementKind } from './elements.js';
import { escapeHtml } from './escape.js';
import { words, type Word } from './vocabulary.js';
import { rejectUnfinished, Writer, type RenderOptions } from './writer.js';

/** What was settled when the template was compiled. The options are defaults, which the data overrides. */
export interface Settings extends RenderOptions {
  doctypes: Record<string, string>;
  selfClosing: string[];
}

interface Vocabulary {
  /** The words that are no tags. */
  words: Record<string, Word>;
  /** What stands for the runtime's `words` in a function from a file with `using MARKUP`. */
  markupWords: Record<string, Word>;
  tagNamed(name: string): Word;
}

type Body = (this: object, vocabulary: Vocabulary) => unknown;

class CoffeeKupWriter extends Writer {
  constructor(
    data: object,
    options: RenderOptions,
    private readonly selfClosing: ReadonlySet<string>,
  ) {
    super(data, options);
  }

  protected override kindOf(name: string): ElementKind {
    if (this.selfClosing.has(name)) return 'void';
    const kind = kindOf(name);
    return kind === 'void' ? 'ordinary' : kind;
  }
}

/** Gives the function from data to HTML. */
export function renderer(settings: Settings, body: Body): (data?: RenderOptions | null) => string {
  const vocabulary = vocabularyWith(new Map(Object.entries(settings.doctypes)));
  const selfClosing = new Set(settings.selfClosing);
  return (given) => {
    const data = given ?? {};
    if (Object(data) !== data) throw new TypeError(`a template's data must be an object, but this is ${typeof data}`);
    const options = { format: data.format ?? settings.format, autoescape: !!(data.autoescape ?? settings.autoescape) };
    const writer = new CoffeeKupWriter(data, options, selfClosing);
    rejectUnfinished(writingTo(writer, () => body.call(data, vocabulary)));
    return writer.html;
  };
}

function vocabularyWith(doctypes: ReadonlyMap<string, string>): Vocabulary {
  const doctype = givingNull((name) => words.raw(declarationOf(name, doctypes)));
  const text = givingNull((...values) => values.forEach((value) => words.raw(value)));
  const tag = givingNull((name, ...args) => words.tag(name, ...withShortcut(args)));
  return {
    words: {
      capture: words.capture,
      coffeescript: givingNull(words.coffeescript),
      comment: givingNull(words.comment),
      doctype,
      h: (value) => escapeHtml(String(value ?? '')),
      ie: givingNull(words.ie),
      tag,
      text,
    },
    markupWords: { ...words, doctype, text },
    tagNamed: (name) => givingNull((...args) => currentWriter().element(name, withShortcut(args))),
  };
}

function givingNull(word: Word): Word {
  return (...args) => (word(...args), null);
}

/** To CoffeeKup, a string before other arguments is always an id and classes, and the first class needs no dot. */
function withShortcut(args: unknown[]): unknown[] {
  const [first, ...rest] = args;
  if (typeof first !== 'string' || rest.length === 0) return args;
  if (first === '') return rest;
  // An empty text tells the writer that the shortcut is not the element's content.
  return [/^[#.]/.test(first) ? first : `.${first}`, ...rest, ...(rest.every(isRecord) ? [''] : [])];
}
