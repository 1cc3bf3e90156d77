import type * as Tree from '../../tree/nodes.js';
import { Level, type Base } from '../generator/coffeescript.js';
import { protect } from '../generator/fragments.js';
import type { Piece } from '../generator/own-nodes.js';
import { lower } from './lower.js';
import { located, type Lowering } from './lowering.js';

type LiteralNode =
  | Tree.StringLiteral
  | Tree.Template
  | Tree.NumberLiteral
  | Tree.Constant
  | Tree.RegexLiteral
  | Tree.Embedded
  | Tree.This;

export function lowerLiteral(lowering: Lowering, node: LiteralNode): Base {
  return located(createLiteral(lowering, node), node);
}

function createLiteral(lowering: Lowering, node: LiteralNode): Base {
  const { nodes } = lowering;
  switch (node.type) {
    case 'String':
      return nodes.createLiteral(
        'StringLiteral',
        node.heredoc ? `\`${escapeFor('`', node.text)}\`` : quoted(node),
        node.text,
      );
    case 'Template':
      return lowerTemplate(lowering, node);
    case 'Number':
      return overflows(node.text)
        ? new nodes.InfinityLiteral(node.text)
        : new nodes.NumberLiteral(node.text, { parsedValue: 0 });
    case 'Regex':
      return nodes.createLiteral(
        'RegexLiteral',
        `/${escapeFor('/', node.pattern) || '(?:)'}/${node.flags}`,
        node.pattern,
      );
    case 'Embedded':
      return Object.assign(new nodes.PassthroughLiteral(''), { value: protect(node.code) });
    case 'This':
      return new nodes.ThisLiteral();
    case 'Constant':
      if (node.value === 'null') return new nodes.NullLiteral();
      if (node.value === 'undefined') return new nodes.UndefinedLiteral();
      if (node.value === 'NaN') return new nodes.NaNLiteral();
      return node.value === 'Infinity' ? new nodes.InfinityLiteral(node.value) : new nodes.BooleanLiteral(node.value);
  }
}

const overflows = (text: string): boolean => text.length > 4 && Number(text.replaceAll('_', '')) === Infinity;

export const quoted = ({ quote, text }: Tree.StringLiteral): string => quote + escapeFor(quote, text) + quote;

export function lowerTemplate(lowering: Lowering, node: Tree.Template | Tree.StringLiteral): Base {
  const texts = node.type === 'String' ? [node.text] : node.texts;
  const pieces: Piece[] = [];
  texts.forEach((text, index) => {
    if (node.type === 'Template' && index > 0) pieces.push(lower(lowering, node.values[index - 1]));
    pieces.push(`${index === 0 ? '`' : '}'}${escapeFor('`', text)}${index === texts.length - 1 ? '`' : '${'}`);
  });
  return located(new lowering.nodes.Pieces(pieces, Level.Paren), node);
}

// eslint-disable-next-line no-control-regex
const MAY_NEED_ESCAPING = /[\x01-\x04\n\r\u2028\u2029'"`/$]|\\0/;
const ESCAPABLE = /\\?(?:[\n\r\u2028\u2029]|\$\{)|\\[^]|['"`/]/g;
const BREAKS: Record<string, string | undefined> = {
  '\n': '\\n',
  '\r': '\\r',
  '\u2028': '\\u2028',
  '\u2029': '\\u2029',
};

/** Escapes what cannot stand between two of `delimiter`, and leaves the user's own escapes as they are. */
function escapeFor(delimiter: string, text: string): string {
  if (!MAY_NEED_ESCAPING.test(text)) return text;
  const isTemplate = delimiter === '`';
  const escaped = text.replace(ESCAPABLE, (match, offset: number) => {
    if (match === delimiter || (match === '${' && isTemplate)) return `\\${match}`;
    // What comes after `\0` must not make it an octal escape.
    if (match === '\\0')
      return (offset + 2 === text.length ? isTemplate : /\d/.test(text[offset + 2])) ? '\\x00' : match;
    const last = match[match.length - 1];
    return last === '\n' && isTemplate ? last : (BREAKS[last] ?? match);
  });
  return protect(escaped);
}
