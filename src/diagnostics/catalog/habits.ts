// Habits from JavaScript, Python and rew's Rust edition that the dialect does not accept.
import { defineError, defineWarning } from '../define.js';

const OTHER_WORDS: Record<string, [habit: string, help: string] | undefined> = {
  void: ["there is no 'void' operator", "write 'undefined'"],
  case: ["'case' needs a colon, in a 'switch' that has no 'when'", "write 'when value' over an indented block"],
  default: ["a 'switch' with 'when' has 'else', not 'default'", "write 'else' over an indented block"],
  with: ["there is no 'with' statement", "write 'using namespace object, ->' over an indented block"],
  static: ["members are not marked 'static'", "write '@name: value' in the class"],
};

export const isForeignWord = (word: string): boolean => word in OTHER_WORDS;

export const foreignWord = defineError(
  'RW550',
  'A JavaScript keyword such as `void` or `with` is used as in JavaScript.',
  (word: string) => {
    const [message, help] = OTHER_WORDS[word] ?? [word];
    return { message, help };
  },
);

export const elseIf = defineError('RW551', '`else if` is written as one word.', (word: string) => ({
  message: `'${word}' is not a keyword`,
  help: "write 'else if'",
}));

export const countingLoop = defineError('RW552', 'A loop is written `for (start; test; step)`.', () => ({
  message: "there is no 'for (start; test; step)' loop",
  help: "write 'for i in [0...count]', or use 'while'",
}));

export const javaScriptLoop = defineError('RW553', "A loop's variable is declared or in parentheses.", () => ({
  message: "a 'for' takes no parentheses, and no 'const', 'let' or 'var'",
  help: "write 'for item in array', 'for key, value of object' or 'for item from iterable'",
}));

export const ternary = defineError('RW554', 'A choice is written `a ? b : c`.', () => ({
  message: "there is no ternary operator 'a ? b : c'",
  help: "write 'if a then b else c'",
}));

export const optionalChain = defineError('RW555', '`?.` stands before an index or a call.', (brackets: string) => ({
  message: "'?.' goes before a property's name only",
  help: `leave out the dot: a?${brackets}`,
}));

export const templateString = defineError('RW556', 'A template string is written in backticks.', () => ({
  message: 'backticks hold JavaScript, not a template string',
  help: 'write the string in double quotes, with #{value} for ${value}',
}));

export const severalDeclarations = defineError(
  'RW557',
  'One `const` or `let` declares several names.',
  (word: string) => ({
    message: `'${word}' declares one name or pattern`,
    help: `give each name a '${word}' on a line of its own`,
  }),
);

export const generatorStar = defineError('RW558', 'A generator is marked with `*`.', () => ({
  message: "a generator needs no '*'",
  help: "leave it out: a function that has 'yield' is a generator",
}));

export const keywordAsName = defineError(
  'RW561',
  "A word such as `on` or `no` is used as a variable's name.",
  (word: string, value: string) => ({
    message: `'${word}' means ${value}, so it cannot name a variable`,
    help: `choose another name; in a pattern, write { ${word}: otherName }`,
  }),
);

export const pointer = defineError(
  'RW562',
  "A pointer operator of rew's Rust edition is used.",
  (operator: string) => ({
    message: `the pointer operator '${operator}' belongs to rew's Rust edition; Node has no pointers`,
    help:
      operator === '^'
        ? "set 'edition: rust', or write Buffer.from(text) for the bytes of a string"
        : 'share an object or a Buffer instead',
  }),
);

export const foreignFunction = defineError(
  'RW563',
  "An FFI declaration of rew's Rust edition is used.",
  (word: string) => ({
    message: `'${word}' belongs to the FFI of rew's Rust edition, which rewc does not provide`,
    help: 'call native code through a Node addon, or an npm package such as koffi',
  }),
);

export const visibility = defineError(
  'RW564',
  'Something is marked `public`, `private` or `protected`.',
  (word: string) => ({
    message: `there is no '${word}' modifier in rew on Node`,
    help:
      word === 'public'
        ? "leave it out; 'pub' or 'export' shares a name with other files"
        : 'leave it out; a name stays in its file unless it is exported',
  }),
);

export const methodLookalike = defineWarning(
  'RW565',
  'What looks like a method in a class is a call, as it is in CoffeeScript.',
  (name: string) => ({
    message: `this calls a function named ${name}, as it does in CoffeeScript, since its body is missing or starts with a key`,
    help: `write '${name}: (parameters) ->'`,
  }),
);

export const functionLookalike = defineWarning(
  'RW566',
  '`fn name(...)` over an object is a call, as it is in CoffeeScript.',
  () => ({
    message: 'this calls a function named fn, as it does in CoffeeScript, since its body starts with a key',
    help: "write 'function' for 'fn', or put the object in braces",
  }),
);
