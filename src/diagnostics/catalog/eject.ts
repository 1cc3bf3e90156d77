import { defineError } from '../define.js';

export const notOursToReplace = defineError(
  'RW980',
  '`rewc eject` would replace a file that it did not write, or that has changed since.',
  (path: string, wasOurs: boolean) => ({
    message: `refusing to replace ${path}, which ${wasOurs ? 'has changed since it was ejected' : 'eject did not write'}`,
    help: 'move it away, or name another folder with -o',
  }),
);

export const badPrettierSettings = defineError(
  'RW981',
  "`rewc eject` cannot use the project's settings for Prettier.",
  (reason: string) => `cannot use the settings of Prettier: ${reason}`,
);

export const cannotEject = defineError('RW982', '`rewc eject` cannot finish the code of a file.', (reason: string) => ({
  message: `cannot eject this file: ${reason}`,
  help: '`rewc build --style modern` may still compile it',
}));
