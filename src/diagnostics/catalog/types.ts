import { defineError } from '../define.js';

export const needsTypeScript = defineError(
  'RW850',
  'Checking types or writing declarations needs TypeScript 7.1 or later in the project.',
  (found: string | undefined) => ({
    message: `this needs TypeScript 7.1 or later, and the project has ${found ? `version ${found}` : 'none'}`,
    help: found
      ? 'install it beside that one: npm install --save-dev typescript-7@npm:typescript@7.1.2'
      : 'install it: npm install --save-dev typescript@7.1.2',
  }),
);

export const typeScriptFailed = defineError(
  'RW851',
  'TypeScript could not be started, or stopped before it had answered.',
  (reason: string) => `TypeScript failed: ${reason}`,
);

export const typesNeedTrust = defineError(
  'RW852',
  '`--types` or `--declaration` is given with `--no-compile-time-code`.',
  () => ({
    message: "TypeScript is the project's own code, and reads outside it, so it cannot run on untrusted source",
    help: 'leave out --no-compile-time-code, or --types and --declaration',
  }),
);
