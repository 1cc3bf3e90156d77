// CoffeeScript 1, and the way from it to version 2.
import { defineError } from '../define.js';

export const backendLacksVersion = defineError(
  'RW920',
  '`--backend coffeescript` is asked for CoffeeScript 1.',
  () => ({
    message: "the 'coffeescript' back end writes only CoffeeScript 2",
    help: "leave out '--backend coffeescript' to use '--coffee 1'",
  }),
);
