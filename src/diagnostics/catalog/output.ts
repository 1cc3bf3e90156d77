import { defineError, defineWarning } from '../define.js';

export const misplaced = defineError(
  'RW250',
  'A statement stands where it has no meaning, such as `continue` outside a loop.',
  (message: string, help?: string) => ({ message, help }),
);

export const duplicateExport = defineError(
  'RW251',
  'A name is exported twice.',
  (name: string) => `'${name}' is exported twice`,
);

const FIXES: [RegExp, string][] = [
  [/before calling super/, "call super first, then use '@'"],
  [/without calling super/, 'call super() in the constructor'],
  [/has not been declared before/, "give it a value with '=' first"],
  [/pure statement in an expression/, "write it as a statement of its own, such as 'return unless a'"],
  [/inside bound/, "write the function with '->'"],
  [/^unexpected =/, "write 'key: value' in an object; '=' gives a default, in a pattern only"],
];

export const refused = defineError(
  'RW252',
  'The code breaks a rule of classes, patterns, parameters or scope.',
  (reason: string) => ({
    message: reason.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase()),
    help: FIXES.find(([pattern]) => pattern.test(reason))?.[1],
  }),
);

export const invalidOutput = defineError(
  'RW253',
  'The JavaScript for this code would not be valid.',
  (reason: string) => `JavaScript does not allow this: ${reason[0].toLowerCase()}${reason.slice(1)}`,
);

export const internalError = defineError('RW254', 'rewc itself failed on a file.', (reason: string) => ({
  message: `rewc failed on this file: ${reason}`,
  help: 'this is a fault in rewc; please report it, with the file',
}));

export const secondConstructor = defineError(
  'RW255',
  'A class has two constructors.',
  () => 'a class can have only one constructor',
);

export const lostNegation = defineWarning(
  'RW256',
  '`not in` after `unless`, `until` or a bare `when` means the opposite of what it says, as in CoffeeScript 2.7.',
  () => ({
    message: 'CoffeeScript 2.7 loses one negation here, so this tests the opposite of what it says',
    help: "put the test in parentheses, '(a not in b)', to get what it says",
  }),
);

export const backendLacksStyle = defineError(
  'RW257',
  '`--backend coffeescript` is asked for the modern style.',
  () => ({
    message: "the 'coffeescript' back end writes only the classic style",
    help: "leave out '--backend coffeescript' to use '--style modern'",
  }),
);
