// Turns a call of a tag into a call of the runtime with as much of the markup as is known in strings.
// Whatever is not a literal stays an argument, in its order, so it is evaluated exactly as before.
import { startsWithShortcut } from '../../runtime/markup/arguments.js';
import { addAttribute, addShortcut, attributesToHtml, type Attributes } from '../../runtime/markup/attributes.js';
import { kindOf } from '../../runtime/markup/elements.js';
import { asWritten, hasSpecials, toHtml } from '../../runtime/markup/escape.js';
import type { Span } from '../../source/source-file.js';
import { string } from '../../tree/builders.js';
import type { Expression } from '../../tree/nodes.js';
import { constantMarkup } from './fold-constant.js';
import { entriesOf, literalValue, UNKNOWN } from './literals.js';
import type { TagCall, Words } from './words.js';

export interface Folded {
  /** The function of the runtime to call. */
  callee: 'constant' | 'element' | 'attributed';
  args: Expression[];
}

/** A tag's arguments in their usual order, each of which may be missing. */
interface Shape {
  shortcut?: string;
  attributes: [string, Expression][];
  content?: Expression;
}

export function fold(tag: TagCall, words: Words, span: Span): Folded | undefined {
  const constant = constantMarkup(tag, words, span);
  if (constant) return { callee: 'constant', args: constant };

  const kind = kindOf(tag.name);
  if (kind !== 'ordinary' && kind !== 'void') return undefined;
  const shape = shapeOf(tag.args, kind === 'void');
  const args = shape && startTag(tag.name, shape, kind === 'void' ? ' />' : '>', span);
  if (!args) return undefined;
  const callee = args.length === 1 ? 'element' : 'attributed';
  args.push(string(kind === 'void' ? '' : `</${tag.name}>`, span));
  return { callee, args: shape.content ? [...args, shape.content] : args };
}

function shapeOf(args: Expression[], isVoid: boolean): Shape | undefined {
  const rest = [...args];
  const shape: Shape = { attributes: [] };
  const first = rest.length > 0 ? literalValue(rest[0]) : UNKNOWN;
  // One that is a shortcut before mere attributes is a shortcut before anything.
  if (typeof first === 'string' && (rest.length > 1 || isVoid) && startsWithShortcut([first, {}], isVoid)) {
    shape.shortcut = first;
    rest.shift();
  }
  if (rest[0]?.type === 'Object') {
    const entries = entriesOf(rest[0]);
    if (!entries) return undefined;
    shape.attributes = entries;
    rest.shift();
  }
  if (rest.length > (isVoid ? 0 : 1) || rest[0]?.type === 'Spread') return undefined;
  return { ...shape, content: rest[0] };
}

/** The start tag as markup, broken by the value of each attribute that varies. */
function startTag(name: string, shape: Shape, end: string, span: Span): Expression[] | undefined {
  const parts: Expression[] = [];
  const names: string[] = [];
  let known: Attributes = new Map();
  let markup = `<${name}`;
  const flush = (suffix: string): void => {
    parts.push(string(markup + attributesToHtml(known) + suffix, span));
    names.push(...known.keys());
    known = new Map();
    markup = '"';
  };

  if (shape.shortcut && hasSpecials(shape.shortcut)) return undefined;
  if (shape.shortcut) addShortcut(known, shape.shortcut, toHtml);
  for (const [attribute, node] of shape.attributes) {
    const value = literalValue(node);
    if (value === UNKNOWN || dependsOnEscaping(attribute, value)) {
      flush(` ${attribute}="`);
      parts.push(node);
      names.push(attribute);
    } else {
      addAttribute(known, attribute, value, toHtml);
    }
  }
  flush(end);
  // Attributes of one name have to be merged, which only the tag itself does.
  return new Set(names).size === names.length ? parts : undefined;
}

/** Only the rendering knows whether `autoescape` is off. */
function dependsOnEscaping(name: string, value: unknown): boolean {
  const [escaped, unescaped] = [toHtml, asWritten].map((convert) => {
    const attributes: Attributes = new Map();
    addAttribute(attributes, name, value, convert);
    return attributesToHtml(attributes);
  });
  return escaped !== unescaped;
}
