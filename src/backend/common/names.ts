// Names for the variables that the source does not have, taken from what they hold.
import type * as Tree from '../../tree/nodes.js';

/** Methods that give much the same thing as they are called on. */
const PASSING = new Set(
  'apply call concat entries filter flat map reverse slice sort splice split toArray toString trim values'.split(' '),
);
const VERB = /^(?:get|find|list|read|load|fetch|make|create|build|parse|collect|compute|to)(?=[A-Z_])/;

function asNoun(word: string): string {
  const noun = word
    .replace(/^[_$]+/, '')
    .replace(VERB, '')
    .replace(/^_/, '');
  if (noun === noun.toUpperCase()) return noun.toLowerCase().replace(/_(\w)/g, (_, next: string) => next.toUpperCase());
  return noun.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (initial) => initial.toLowerCase());
}

/** A word for the value of some code, or an empty string. */
export function nameFor(node: Tree.Node | null | undefined): string {
  const word = asNoun(wordFor(node));
  return /^[a-z]/i.test(word) && word.length > 1 ? word : '';
}

function wordFor(node: Tree.Node | null | undefined): string {
  switch (node?.type) {
    case 'Identifier':
      return node.name;
    case 'Parens':
      return wordFor(node.body.body.at(-1));
    case 'Assign':
      return wordFor(node.target);
    case 'Unary':
      return node.operator === 'await' || node.operator === 'new' ? wordFor(node.operand) : '';
    case 'Binary':
      return ['?', '||'].includes(node.operator)
        ? wordFor(node.left)
        : node.operator === '&&'
          ? wordFor(node.right)
          : '';
    case 'Chain': {
      const { links } = node;
      for (let index = links.length - 1; index >= 0; index--) {
        const link = links[index];
        if (link.type === 'Index') return link.index.type === 'String' ? wordIn(link.index.text) : '';
        if (link.type !== 'Member' || link.name === 'prototype') continue;
        if (links[index + 1]?.type !== 'Call' || !PASSING.has(link.name)) return link.name;
      }
      return wordFor(node.head);
    }
    default:
      return '';
  }
}

const wordIn = (text: string): string => (/^[a-z]\w*$/i.test(text) ? text : '');

export function plural(word: string): string {
  if (word === '' || /[^s]s$/.test(word)) return word && `${word}List`;
  if (/child$/i.test(word)) return `${word}ren`;
  return /(?:s|x|ch|sh)$/.test(word) ? `${word}es` : word.replace(/(?<![aeiou])y$/, 'ie') + 's';
}

export const suffixed = (word: string, suffix: string): string =>
  word.toLowerCase().endsWith(suffix.toLowerCase()) ? '' : word && word + suffix;
