import { defineError } from '../define.js';

const PLAIN_FORMS: Record<string, string | undefined> = {
  '“': '"',
  '”': '"',
  '„': '"',
  '‘': "'",
  '’': "'",
  '–': '-',
  '—': '-',
  '−': '-',
  '…': '...',
};

export const strayCharacter = defineError(
  'RW101',
  'A character that cannot stand in code, such as a curly quote or a zero-width space.',
  (description: string, character: string) => ({
    message: `${description} cannot stand in code`,
    help: PLAIN_FORMS[character] ? `write ${PLAIN_FORMS[character]} instead` : 'delete it, or put it in a string',
  }),
);

export const unclosed = defineError(
  'RW102',
  'A string, regex, block comment or piece of JavaScript has no end.',
  (what: string, delimiter: string) => ({
    message: `this ${what} is never closed`,
    help: `end it with ${delimiter}`,
  }),
);

export const badNumber = defineError(
  'RW103',
  'A number has a leading zero or a capital prefix.',
  (text: string, fix: string) => ({ message: `${text} is not a valid number`, help: fix }),
);

export const badEscape = defineError(
  'RW104',
  'An escape in a string or regex is octal or incomplete.',
  (escape: string, isOctal: boolean) => ({
    message: isOctal ? `the octal escape ${escape} is not allowed` : `${escape} is not a valid escape`,
    help: 'write \\xHH, \\uHHHH or \\u{H...} up to 10FFFF, or \\\\ for a backslash',
  }),
);

export const slashStarComment = defineError('RW105', 'A comment is written `/* ... */`.', () => ({
  message: "'/*' does not start a comment here",
  help: 'write ### ... ### for a block comment, or # for a line',
}));

export const badElement = defineError(
  'RW106',
  'A JSX element is malformed or never closed.',
  (expected: string) => `expected ${expected} in this JSX element`,
);
