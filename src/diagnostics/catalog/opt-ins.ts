import { defineError, defineWarning } from '../define.js';

const addDirective = (directive: string): string => `add the line 'using ${directive}' at the top of the file`;

export const missingDirective = defineError(
  'RW601',
  'Types, decorators or `extract` are used without their directive.',
  (what: string, directive: string) => ({
    message: `${what} needs 'using ${directive}'`,
    help: addDirective(directive),
  }),
);

export const readAsCoffeeScript = defineWarning(
  'RW602',
  'Code that looks like types or `extract` has no directive, and so has the meaning that CoffeeScript gives it.',
  (word: string, directive: string) => ({
    message: `without 'using ${directive}', this ${
      word === '<' ? 'compares the class' : `calls a function named '${word}', which the file does not define`
    }`,
    help: addDirective(directive),
  }),
);

export const badDirective = defineError(
  'RW603',
  'A syntax directive has arguments that it does not take, or is not a statement.',
  (directive: string) => ({
    message: `'using ${directive}' must be a statement of its own, with ${
      directive === 'JSX' ? 'at most a function and a fragment' : 'nothing'
    } after it`,
    help: `write ${directive === 'JSX' ? "'using JSX' or 'using JSX, createElement'" : `'using ${directive}'`} on a line of its own`,
  }),
);

export const badType = defineError(
  'RW604',
  'A type is missing or malformed.',
  (found: string) => `expected a type, but found ${found}`,
);

export const enumNeedsValue = defineError('RW605', 'A member of an enum follows a string and has no value.', () => ({
  message: 'this member follows a string, so it cannot be numbered',
  help: "give it a value with '='",
}));

export const repeatedEnumMember = defineError(
  'RW606',
  'An enum has two members of one name.',
  (name: string) => `this enum already has a member '${name}'`,
);

export const misplacedParameterProperty = defineError(
  'RW607',
  'A parameter has a modifier such as `private`, but is not a plain parameter of a constructor.',
  () => ({
    message: "only a constructor's named parameter can have a modifier",
    help: 'remove the modifier, or write @name to assign the parameter',
  }),
);

export const misplacedDecorator = defineError(
  'RW608',
  'A decorator stands above something other than a class or a member.',
  (isConstructor: boolean) =>
    isConstructor
      ? { message: 'a constructor cannot be decorated', help: 'put the decorator above the class' }
      : {
          message: 'a decorator goes above a class or one of its members',
          help: 'to wrap a function, write @{wrapper} above its declaration',
        },
);

export const extractNeedsName = defineError(
  'RW609',
  'A key after `extract` cannot be the name of a variable.',
  (key: string) => ({
    message: `${key} cannot be the name of a variable`,
    help: `write ${key} as name`,
  }),
);

export const restNotLast = defineError(
  'RW610',
  'An item after `extract []` follows the one with `...`.',
  () => "the item with '...' must be the last",
);
