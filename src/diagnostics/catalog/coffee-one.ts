// CoffeeScript 1, and the way from it to version 2.
import { defineError, defineWarning } from '../define.js';

export const awaitIsName = defineWarning(
  'RW919',
  'Under `--coffee 1`, `await` is used and nothing defines it.',
  () => ({
    message: "in CoffeeScript 1 'await' is an ordinary name, and this file does not define it",
    help: "if the keyword is meant, the file is CoffeeScript 2: build it without '--coffee 1'",
  }),
);

export const backendLacksVersion = defineError(
  'RW920',
  '`--backend coffeescript` is asked for CoffeeScript 1.',
  () => ({
    message: "the 'coffeescript' back end writes only CoffeeScript 2",
    help: "leave out '--backend coffeescript' to use '--coffee 1'",
  }),
);
