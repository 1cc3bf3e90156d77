import { defineError } from '../define.js';

export const notCoffeeScript = defineError(
  'RW940',
  'A file that is compiled through the stand-in for `coffeescript` uses the dialect.',
  () => ({
    message: 'this is not CoffeeScript',
    help: 'it belongs to the dialect, which `rewc build` compiles and `coffee` does not',
  }),
);

export const cannotSwitch = defineError(
  'RW941',
  '`rewc init` cannot replace or restore CoffeeScript in this project.',
  (reason: string, help: string) => ({ message: reason, help }),
);

export const outputIsSource = defineError(
  'RW942',
  'The `coffee` command would write over the file that it compiles.',
  (name: string) => ({
    message: `the output would replace its own source, ${name}`,
    help: 'name the file with .coffee, or give another place with -o',
  }),
);
