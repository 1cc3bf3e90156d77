import { defineError, defineWarning } from '../define.js';

export const NESTING_LIMIT = 300;
export const OPERATOR_LIMIT = 1500;

const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };

export const expected = defineError(
  'RW201',
  'The code does not follow the grammar.',
  (what: string, found: string) => `expected ${what}, but found ${found}`,
);

export const unclosedBracket = defineError('RW202', 'A bracket is opened and never closed.', (opener: string) => ({
  message: `this '${opener}' is never closed`,
  help: `add '${CLOSERS[opener] ?? '}'}' before its block ends`,
}));

export const unopenedBracket = defineError(
  'RW203',
  'A closing bracket matches no opening one.',
  (closer: string, opener?: string) =>
    opener
      ? `expected '${CLOSERS[opener]}' to close '${opener}', but found '${closer}'`
      : `this '${closer}' closes nothing`,
);

export const mixedIndentation = defineError(
  'RW204',
  'Indentation mixes tabs, spaces or other white space.',
  (found: string, usual: string) => ({
    message: `mixed indentation: this line has ${found} where ${usual} belongs`,
    help: 'indent with only spaces or only tabs',
  }),
);

export const unindented = defineError('RW205', 'A line is indented less than the first line of the file.', () => ({
  message: 'this line is indented less than the first line of the file',
  help: 'start the first line at the margin',
}));

export const strayDedent = defineWarning(
  'RW206',
  'A dedent matches no open block, so the line leaves the inner one.',
  (width: number, level: number) => ({
    message: `this line is indented by ${width}, which matches no open block; it belongs to the block indented by ${level}`,
    help: 'line it up with the block that it is meant to be in',
  }),
);

export const strayBackslash = defineError(
  'RW207',
  'A backslash stands in the middle of a line.',
  () => 'a backslash in code must be the last thing on its line',
);

export const commentAfterAt = defineWarning('RW208', '`@#name` is `@` and a comment, not a private field.', () => ({
  message: "'#' starts a comment here, so this is just '@'",
  help: 'there are no private fields; write @_name, or put a space before the comment',
}));

export const ternaryLookalike = defineWarning('RW209', '`a ? b : c` is not a conditional.', () => ({
  message: "'a ? b : c' means 'a ? {b: c}', not a choice between b and c",
  help: "write 'if a then b else c', or put the object in braces",
}));

export const badTarget = defineError(
  'RW210',
  'The target of an assignment is not a name, a property or a pattern.',
  (what: string) => `cannot assign to ${what}`,
);

export const badLoop = defineError('RW211', "A loop's clauses do not go together.", (reason: string) => reason);

export const badRegex = defineError(
  'RW212',
  'JavaScript would refuse a regex or its flags.',
  (reason: string) => `this regex is not valid: ${reason[0].toLowerCase()}${reason.slice(1)}`,
);

export const badMeta = defineError(
  'RW213',
  '`new.` or `import.` is followed by the wrong name.',
  (keyword: string, name: string) => `the only property of '${keyword}' is ${name}`,
);

export const badExport = defineError(
  'RW214',
  '`export` stands before something that declares no name.',
  (name?: string) => ({
    message: "expected an assignment, a named class or function, 'default' or '{ ... }' after 'export'",
    help: name && `write export { ${name} }`,
  }),
);

export const reservedWord = defineError(
  'RW215',
  'A word that JavaScript reserves is used as a name.',
  (word: string) => ({
    message: `'${word}' is a reserved word`,
    help: `choose another name, such as ${word}_`,
  }),
);

export const nestedTooDeeply = defineError(
  'RW216',
  `Code is nested past the limit of ${NESTING_LIMIT} levels, or past what the stack holds.`,
  (past: 'limit' | 'stack' = 'limit') => ({
    message: `this is nested too deeply${past === 'limit' ? `; the limit is ${NESTING_LIMIT} levels` : ' for the stack'}`,
    help: 'give the inner parts names of their own',
  }),
);

export const extraImportBinding = defineError(
  'RW217',
  'An import list has more names than modules.',
  (count: number) => `this name has no module: the list has only ${count}`,
);

export const badDeclaration = defineError('RW218', 'A property is declared as if it were a variable.', () => ({
  message: 'only a name or a pattern can be declared',
  help: "assign to a property with '='",
}));

export const braceBlock = defineError('RW219', 'A block is written in braces where none can be.', () => ({
  message: 'these braces make an object, not a block',
  help: 'remove the braces and indent the body',
}));

export const slashComment = defineError('RW220', 'A comment is written `//`.', () => ({
  message: "'//' is floor division, not a comment",
  help: 'start a comment with #',
}));

export const accessorKeyword = defineError(
  'RW221',
  '`get` or `set` stands before a key in a class.',
  (word: string) => ({
    message: `'${word}' before a key would call a function named ${word}`,
    help: `write '${word} name(${word === 'set' ? 'value' : ''})' over an indented body, or put the call's arguments in parentheses`,
  }),
);

export const misplacedAnnotation = defineError(
  'RW222',
  '`@{...}` is empty, or stands above something other than a function declaration.',
  (isEmpty: boolean) => ({
    message: isEmpty ? 'this annotation names no macro' : 'an annotation goes on a function declaration only',
    help: "write @{Macro} on the line above 'function name(...)'",
  }),
);

export const secondAnnotation = defineError('RW223', 'A function has two annotations.', () => ({
  message: 'a function can have only one annotation',
  help: 'pass one macro to the other as an argument: @{First, Second}',
}));

export const tooManyOperators = defineError(
  'RW224',
  `One expression has more than ${OPERATOR_LIMIT} operators in a row.`,
  () => ({
    message: `this expression is too long; the limit is ${OPERATOR_LIMIT} operators in a row`,
    help: 'split it into several statements, or join an array',
  }),
);
