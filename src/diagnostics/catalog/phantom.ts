import { defineError } from '../define.js';

const FORMS = {
  declare: '#declare key "NAME" = value;',
  alias: '#alias name = text',
  include: '#include ./file.coffee',
};

export type DirectiveName = keyof typeof FORMS;

export const malformedDirective = defineError(
  'RW301',
  'A `#declare`, `#alias` or `#include` lacks a part, or has one too many.',
  (directive: DirectiveName, expected: string) => ({
    message: `malformed #${directive}: expected ${expected}`,
    help: `write it like ${FORMS[directive]} or, if this is prose, put a space after the #`,
  }),
);

export const unknownTokenType = defineError(
  'RW302',
  'A `#declare` names a token type that does not exist.',
  (name: string, types: readonly string[]) => ({
    message: `malformed #declare: '${name}' is not a token type`,
    help: types.includes(name.toUpperCase()) ? `write ${name.toUpperCase()}` : `write key, ${types.join(', ')}`,
  }),
);

export const impossibleKey = defineError(
  'RW303',
  'A key could never match a token of its type.',
  (key: string, type: string, shape: string) => ({
    message: `the key "${key}" can never match a token of type ${type}`,
    help: `the key must be ${shape}`,
  }),
);

export const badDeclarator = defineError(
  'RW304',
  'A declarator has its marks in the wrong order, or nothing to call.',
  (name: string, reason: 'marks' | 'builder') =>
    reason === 'marks'
      ? { message: `the marks after the declarator ${name} are out of order`, help: `write "=${name}!*"` }
      : { message: `the declarator ${name} needs a function to call`, help: 'put its name after the =' },
);

export const badDefine = defineError(
  'RW305',
  'A declaration given by `-D` or `define` is malformed.',
  (name: string, reason: string, help: string | undefined) => ({ message: `in -D ${name}: ${reason}`, help }),
);

export const missingInclude = defineError(
  'RW310',
  'An included file, or one in the `headers` setting, does not exist.',
  (name: string) => ({
    message: `cannot find ${name} to include`,
    help: 'a path starts from the folder of the file that names it',
  }),
);

export const includeNotSource = defineError('RW311', 'An included file is not source.', (name: string) => ({
  message: `cannot include ${name}, which is not a source file`,
  help: 'include a .coffee, .litcoffee or .coffee.md file; load anything else with imp',
}));

export const includeCycle = defineError(
  'RW312',
  'A file includes itself, directly or through others.',
  (names: string[]) => ({
    message: `include cycle: ${names.join(' includes ')}`,
    help: 'move what these files share into one that includes none of them',
  }),
);

export const appNotInstalled = defineError('RW313', 'An included app is not installed.', (name: string) => ({
  message: `cannot find the app ${name} to include`,
  help: `install it in $REWC_APPS/${name}/app or, if this is a file, write ./${name}`,
}));

export const presetSyntax = defineError(
  'RW320',
  'A preset is never closed, or is not valid JavaScript.',
  (reason: string | undefined) =>
    reason === undefined
      ? { message: 'this preset is never closed', help: 'start each of its lines with #, and end the last with }' }
      : { message: `this preset is not valid JavaScript: ${reason}` },
);

export const presetThrew = defineError(
  'RW321',
  'A preset threw an exception.',
  (key: string, thrown: string) => `the preset for "${key}" threw ${thrown}`,
);

export const presetResult = defineError('RW322', 'A preset returned no source text.', (key: string, what: string) => ({
  message: `the preset for "${key}" returned ${what}`,
  help: "return source text, '' to erase the token, or token.value to keep it",
}));

export const presetIndex = defineError(
  'RW323',
  'A preset gave `setIndex` or a hook an index that it cannot reach.',
  (key: string, taker: string, given: string, first: number, last: number) => ({
    message: `the preset for "${key}" gave ${taker} the index ${given}`,
    help: `give a whole number from ${first}, the match, to ${last}, the last token`,
  }),
);

export const presetRefused = defineError(
  'RW324',
  'A preset is used under `--no-compile-time-code`.',
  (key: string) => ({
    message: `"${key}" is a preset, which --no-compile-time-code does not allow to run`,
    help: 'declare a plain value instead, or allow compile-time code if you trust this source',
  }),
);

export const presetTimeout = defineError(
  'RW325',
  'A preset, or all those of one file together, ran for too long.',
  (key: string, seconds: number, scope: string) => ({
    message: `the preset for "${key}" passed the time limit of ${seconds} seconds for ${scope}`,
    help: 'look for a loop that never ends',
  }),
);

export const limitPassed = defineError(
  'RW330',
  'Replacements or includes grew past a limit.',
  (limit: number, unit: string) => ({
    message: `expanding this passes the limit of ${limit.toLocaleString('en-US')} ${unit}`,
    help: 'look for declarations or includes that multiply one another',
  }),
);
