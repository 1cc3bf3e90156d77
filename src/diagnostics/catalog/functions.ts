import { defineError } from '../define.js';

export const assignedConstant = defineError('RW501', 'A constant is assigned to.', (name: string) => ({
  message: `'${name}' is a constant, so it cannot be assigned to`,
  help: `declare it with 'let ${name} = ...', or choose another name here`,
}));

export const redeclared = defineError(
  'RW502',
  'A block declares a name that it already has.',
  (name: string, what: string) => ({
    message: `'${name}' is already ${what}`,
    help: 'rename one of the two',
  }),
);

export const usedBeforeDeclaration = defineError(
  'RW503',
  'A name is used before its `const`, `let` or `:=` has run.',
  (name: string, isAssigned: boolean) => ({
    message: `'${name}' is ${isAssigned ? 'assigned' : 'used'} before its declaration`,
    help: 'a declaration holds for its whole block; move it up, or give it a name of its own',
  }),
);

export const misplacedDeclaration = defineError(
  'RW504',
  'A declaration stands inside an expression, or before a postfix `if` or loop.',
  (isPostfix: boolean) =>
    isPostfix
      ? {
          message: 'this declaration would end with its own line',
          help: 'put the condition or the loop in parentheses with the value',
        }
      : {
          message: 'a declaration must be a statement of its own',
          help: "move it to the line above, or assign with '='",
        },
);

export const badAccessor = defineError(
  'RW505',
  'A getter or setter has a form that JavaScript does not allow.',
  (message: string) => ({ message }),
);

export const markerNotImported = defineError('RW510', 'The macro marker is used without its import.', () => ({
  message: "rew::types::macro comes from '#std.types', which this file does not import",
  help: "add import '#std.types'",
}));

export const badMarker = defineError('RW511', 'The macro marker has a wrong argument or place.', (reason: string) => ({
  message: reason,
  help: "write @{rew::types::macro} or @{rew::types::macro, 'compile'} above 'function Name(name, fn)'",
}));

export const pauseInAnnotation = defineError(
  'RW512',
  'An annotation holds `await`, `yield` or `return`.',
  (keyword: string) => ({
    message: `'${keyword}' cannot stand in an annotation, which may be applied at any call of the function`,
    help: 'assign the value to a name first, and pass that',
  }),
);

export const macroRefused = defineError(
  'RW520',
  'A compile-time macro is used in a build with `--no-compile-time-code`.',
  (name: string) => `the macro ${name} runs in the compiler, which --no-compile-time-code forbids`,
);

export const macroArgument = defineError(
  'RW521',
  'An argument of a compile-time macro is not a literal.',
  (name: string) => ({
    message: `the macro ${name} runs in the compiler, so its arguments must be literals`,
    help: 'pass a number, a plain string, a regex, a constant such as true, or an array or object of those',
  }),
);

export const macroThrew = defineError('RW522', 'A compile-time macro threw.', (name: string, thrown: string) => ({
  message: `the macro ${name} threw ${thrown}`,
  help: thrown.startsWith('ReferenceError')
    ? "in the compiler, a macro sees only JavaScript's built-ins and the functions and literals named at the top level of its file"
    : undefined,
}));

export const macroLimit = defineError(
  'RW523',
  'A compile-time macro ran for too long, or its results never stop using macros.',
  (name: string, limit: string) => `the macro ${name} passed the limit of ${limit}`,
);

export const macroResult = defineError(
  'RW524',
  'A compile-time macro did not return the source of one function.',
  (name: string, what: string) => ({
    message: `the macro ${name} returned ${what}, not the source of a function`,
    help: "return a string such as '(a, b) -> a + b'",
  }),
);

export const macroSyntax = defineError(
  'RW525',
  'The source that a compile-time macro returned does not parse.',
  (name: string, reason: string, line: number, text: string) => ({
    message: `the macro ${name} returned source with an error: ${reason}`,
    help: `line ${line} of that source is: ${text}`,
  }),
);

export const macroAsValue = defineError('RW526', 'A compile-time macro is used as a value.', (name: string) => ({
  message: `the macro ${name} exists only in the compiler, so the program cannot use it as a value`,
  help: `write @{${name}} above a function declaration`,
}));
