// What `--upgrade` lists. Where it can, a fix means the same in both versions, so that it can be made before the move.
import { defineWarning } from '../define.js';

const worded = (message: string, help: string) => ({ message, help });

export const earlyThis = defineWarning(
  'RW921',
  "With `--upgrade`: a subclass's constructor uses `this` before `super`.",
  (isArgument: boolean) =>
    isArgument
      ? worded(
          "CoffeeScript 2 refuses 'this' in the arguments of super",
          "pass a plain parameter or variable, and assign it to '@' after the call",
        )
      : worded(
          "CoffeeScript 2 refuses 'this' before super",
          "call super first; if the parent's constructor needs this, pass it as an argument or move it into a method that the parent calls",
        ),
);

export const lateParameter = defineWarning(
  'RW922',
  "With `--upgrade`: an `@` parameter would be set only after the parent's constructor, which may use it.",
  (name: string | undefined) =>
    name
      ? worded(
          `CoffeeScript 2 sets '@${name}' only after the parent's constructor, which uses it`,
          `take it as '${name}', and pass it to super for the parent to set`,
        )
      : worded(
          "CoffeeScript 2 sets '@' parameters only after the parent's constructor, which may use them",
          'pass those that the parent needs to super; take the others as plain names, and assign them after it',
        ),
);

export const missingSuper = defineWarning(
  'RW923',
  "With `--upgrade`: a subclass's constructor does not always call `super`.",
  (isSometimes: boolean) =>
    worded(
      `in CoffeeScript 2 a subclass's constructor must call super, and this one ${isSometimes ? 'may' : 'does'} not`,
      `call super ${isSometimes ? 'in every branch' : 'first'}, and check that the parent's constructor can then run`,
    ),
);

export const bareSuper = defineWarning('RW924', 'With `--upgrade`: `super` has no arguments or parentheses.', () =>
  worded("CoffeeScript 2 refuses a bare 'super'", "write 'super(arguments...)', or 'super()' to pass nothing"),
);

export const strandedSuper = defineWarning(
  'RW925',
  "With `--upgrade`: `super` stands outside a subclass's own methods.",
  (isInConstructor: boolean) =>
    isInConstructor
      ? worded(
          'CoffeeScript 2 refuses super in the constructor of a class that extends nothing',
          "name the parent in the class's first line, or remove the call",
        )
      : worded(
          "CoffeeScript 2 allows 'super' only in a method that stands directly in its class, and in the '=>' functions in that",
          "call the parent's method by name, as in 'Parent::name.apply this, arguments'",
        ),
);

export const oldExtends = defineWarning(
  'RW926',
  'With `--upgrade`: `extends` is used as an operator, or `__super__` is used.',
  (isOperator: boolean) =>
    isOperator
      ? worded(
          "CoffeeScript 2 has no 'extends' operator",
          "write 'class Child extends Parent', or call Object.setPrototypeOf on the two prototypes and on the two functions",
        )
      : worded(
          "a class of CoffeeScript 2 has no '__super__'",
          "write 'Object.getPrototypeOf(Child::)', or use super in a method",
        ),
);

const AS_FUNCTION = {
  called: worded("a class of CoffeeScript 2 cannot be called without 'new'", "write 'new' before the call"),
  guard: worded(
    "a class of CoffeeScript 2 cannot be called without 'new', so this test can no longer allow that",
    "use 'new' in every caller, or give them a function that does",
  ),
  lent: worded(
    "a class of CoffeeScript 2 cannot be run on another object with 'call' or 'apply'",
    "extend the class and call super, or move its constructor's work into a method",
  ),
  prototype: worded(
    'the prototype of a class of CoffeeScript 2 cannot be replaced',
    "add to it with 'Object.assign', or use 'extends'",
  ),
  method: worded("in CoffeeScript 2 a method cannot follow 'new'", 'make it a class, or assign it outside the class'),
  arrow: worded(
    "in CoffeeScript 2 a '=>' function cannot follow 'new'",
    "write it with '->', or call it without 'new'",
  ),
};

export const classAsFunction = defineWarning(
  'RW927',
  'With `--upgrade`: a class is used as a plain function, or a method as a constructor.',
  (use: keyof typeof AS_FUNCTION) => AS_FUNCTION[use],
);

export const hiddenMethods = defineWarning('RW928', "With `--upgrade`: a class's methods are listed or copied.", () =>
  worded(
    "in CoffeeScript 2 a class's methods are not enumerable, so this would miss them",
    "list them with 'Object.getOwnPropertyNames', or keep a mixin's methods in a plain object",
  ),
);

export const lateBinding = defineWarning(
  'RW929',
  "With `--upgrade`: a `=>` method is taken while the parent's constructor runs.",
  (name: string) =>
    worded(
      `CoffeeScript 2 binds '${name}' only after the parent's constructor, during which '@${name}' is taken as a value`,
      `in that place, write '(args...) => @${name} args...'`,
    ),
);

export const nullDefault = defineWarning(
  'RW930',
  'With `--upgrade`: a default may be meant to replace `null`.',
  (name: string | undefined) =>
    worded(
      "in CoffeeScript 2 a default replaces only 'undefined', so 'null' would stay",
      `if it can be null, ${name ? `drop the default and then write '${name} ?= ...'` : "take it as a name, and take 'name ? ...' apart"}`,
    ),
);

export const earlyDefault = defineWarning(
  'RW931',
  'With `--upgrade`: a default uses a parameter that would not yet be set.',
  () => worded('CoffeeScript 2 evaluates this default before it sets that parameter', "set it in the body, with '?='"),
);

const IN_ARROW = {
  arguments: worded(
    "in CoffeeScript 2 a '=>' function has no 'arguments' of its own, and sees those of the function around it",
    "give it the parameter 'args...', and use that",
  ),
  _this: worded("CoffeeScript 2 makes no '_this' variable", "write 'this', or keep it in a variable of your own"),
  yield: worded(
    "CoffeeScript 2 refuses 'yield' in a '=>' function",
    "write it with '->', and call it with 'this' or bind it: '(-> ...).bind this'",
  ),
  yieldInMethod: worded(
    "CoffeeScript 2 refuses 'yield' in a '=>' method",
    "write it with '->', and bind it in the constructor: '@name = @name.bind this'",
  ),
};

export const arrowFunction = defineWarning(
  'RW932',
  'With `--upgrade`: a `=>` function uses `arguments`, `yield` or `_this`.',
  (use: keyof typeof IN_ARROW) => IN_ARROW[use],
);

export const hoistedMethod = defineWarning(
  'RW933',
  "With `--upgrade`: a class's body depends on its methods being made in their turn.",
  (how: 'key' | 'named' | 'mixin', name?: string) => {
    const first = "CoffeeScript 2 makes a class's methods before it runs the rest of the body";
    if (how === 'key') return worded(`${first}, so this name would be wrong`, "write '@::[name] = ->'");
    return worded(
      how === 'named'
        ? `${first}, so this would meet the '${name}' further down`
        : `${first}, so what this copies would replace a method further down that has the same name`,
      how === 'named'
        ? "assign the later method with '@::name = ->', or rename one of the two"
        : "assign each method that overrides the mixin's with '@::name = ->'",
    );
  },
);

const PARENTS = {
  builtIn: (name: string) =>
    worded(
      `in CoffeeScript 2 the object would be a real ${name}, made from the arguments of super, which version 1 ignores`,
      `check what the constructor passes to super${name.endsWith('Error') ? ", since it becomes the 'message'" : ''}`,
    ),
  object: () =>
    worded(
      'a class of CoffeeScript 2 can extend only a constructor',
      "copy the object's properties with 'Object.assign'",
    ),
  static: (name: string) =>
    worded(
      `in CoffeeScript 2 a subclass inherits '${name}' where it had a copy, so it would see this change`,
      `give the subclass its own '@${name}'`,
    ),
};

export const changedParent = defineWarning(
  'RW934',
  'With `--upgrade`: a class extends a built-in or a plain object, or relies on a copy of its static properties.',
  (how: keyof typeof PARENTS, name?: string) => PARENTS[how](name ?? ''),
);

const ITERATED = {
  like: worded('CoffeeScript 2 needs an iterator here, and this object has none', "write 'Array.from(value)'"),
  collection: worded(
    'CoffeeScript 2 would take the items of this collection, where version 1 finds none',
    "write 'Array.from(value)' if the items are meant",
  ),
  absent: worded("in CoffeeScript 2 '...' throws if this is null or undefined", "write '(value ? [])...'"),
};

export const iterates = defineWarning(
  'RW935',
  'With `--upgrade`: a splat or an array pattern takes something that is no array.',
  (what: keyof typeof ITERATED) => ITERATED[what],
);

export const skipsValueOf = defineWarning(
  'RW936',
  'With `--upgrade`: an object with `valueOf` is, or may be, interpolated.',
  (isInterpolated: boolean) =>
    worded(
      `in CoffeeScript 2 an interpolation calls 'toString', and not this${isInterpolated ? " object's" : ''} 'valueOf'`,
      "interpolate 'value.valueOf()', or give the object a 'toString' with the same result",
    ),
);

const IN_STRICT_MODE = {
  this: () =>
    worded(
      "a class of CoffeeScript 2 is strict code, where 'this' after 'do ->' is undefined and not the global object",
      "write 'globalThis', or 'do =>' if the method's own is meant",
    ),
  callee: () =>
    worded(
      "a class of CoffeeScript 2 is strict code, where 'arguments.callee' throws",
      'keep the function in a variable, and use that',
    ),
  arguments: (name: string) =>
    worded(
      `in CoffeeScript 2 the arguments here would not hold the new value of '${name}'`,
      `pass '${name}' and the other parameters by name`,
    ),
};

export const strictMode = defineWarning(
  'RW937',
  'With `--upgrade`: code relies on not being strict.',
  (what: keyof typeof IN_STRICT_MODE, name?: string) => IN_STRICT_MODE[what](name ?? ''),
);

const READINGS = {
  await: worded("'await' is a keyword in CoffeeScript 2", 'give it another name'),
  jsx: worded("CoffeeScript 2 takes this '<' for the start of a JSX tag", "put a space after '<'"),
  shebang: worded(
    "CoffeeScript 2's 'coffee' needs no '--' before a script's arguments, and warns of it",
    "remove the '--'",
  ),
  accessor: worded(
    "CoffeeScript 2 refuses this call, which looks like JavaScript's accessor",
    'put its arguments in parentheses',
  ),
  tabs: worded('CoffeeScript 2 refuses indentation that mixes tabs and spaces', 'indent the file with one of them'),
  negation: worded(
    'CoffeeScript 2 loses one negation here, and tests the opposite',
    "put the test in parentheses: '(a not in b)'",
  ),
  literate: worded(
    'CoffeeScript 2 differs on what is code here and what is prose',
    'indent all the code alike, and part it from prose and lists with a blank line',
  ),
  layout: worded(
    'CoffeeScript 2 reads this code differently',
    'line it up with the block that it belongs to, or add parentheses and braces to say where its parts end',
  ),
};

export const readsDifferently = defineWarning(
  'RW938',
  'With `--upgrade`: CoffeeScript 2 reads the text differently.',
  (what: keyof typeof READINGS) => READINGS[what],
);

export const refusedByTwo = defineWarning(
  'RW939',
  'With `--upgrade`: CoffeeScript 2 refuses the code for another reason.',
  (reason: string, help: string | undefined) =>
    worded(`CoffeeScript 2 refuses this: ${reason}`, help ?? READINGS.layout.help),
);
