// The tree that the parser builds and the rewriters change. As in CoffeeScript, statements are expressions too.
// A pattern is an `ArrayLiteral` or `ObjectLiteral` on the left of an assignment, with an `Assign` for each default.
import type { Span } from '../source/source-file.js';
import type { Token } from '../tokenizer/token.js';

export interface Program {
  body: Block;
  comments: Comment[];
  /** What the parser was given, trivia included. A compile-time macro gets its function's source from these. */
  tokens: Token[];
  /** The `#!` line, if the file starts with one. */
  shebang: string | null;
  /** Every identifier's name. Rewriters skip files that lack theirs, and add those they make so that none collide. */
  names: Set<string>;
  /** Which of the rarer nodes occur (modules, declarations, annotations, classes, JSX, jumps, pipes and more), to the same end. */
  features: Set<Node['type'] | 'Await' | 'Pipe' | 'AssignInClass' | 'NestedModuleSyntax'>;
  /** The directives that change the file's syntax, such as `using TYPES`. */
  optIns?: ReadonlySet<OptIn>;
  /** Whether it has syntax of rew's that leaves no node of its own, such as a block in braces. */
  isLiberal?: boolean;
  /** Whether it has errors, and lacks the statements that held them. */
  isRepaired?: boolean;
  /** What is known from the types that were erased. */
  types?: ErasedTypes;
  locals?: Locals;
}

/** What the modern style and the emitter tell each other of the variables of a function, a class's body or the file. */
export interface Locals {
  /** Those that are declared at its top, each with the reason why it must be a `var`, if it must. */
  readonly atTop: ReadonlyMap<string, string | null>;
  /** Those that the classic style declares there. */
  found: string[] | null;
  /** Whether its code, or that of the functions in it, has a name. */
  mentions(name: string): boolean;
}

export interface ErasedTypes {
  /** The names that `declare` says the host has. */
  ambient: ReadonlySet<string>;
  /** The names under which types were exported. */
  exported: ReadonlySet<string>;
  /** If the types were kept: each module's name in them, with its quotes. A rewriter may change its text. */
  specifiers?: TypeWord[];
}

/** A piece of TypeScript. One that starts with a line feed is a line break, with indentation to add to the output's. */
export interface TypeWord {
  text: string;
  start: number;
}

export type TypeText = TypeWord[];

/** What TypeScript says of a parameter, a variable or a member. */
export interface Annotation {
  modifiers: string[];
  /** `?` or `!` */
  mark?: TypeText;
  type?: TypeText;
  /** Whether a declaration in the output has it. */
  isWritten?: boolean;
}

/** The target of an assignment or a declaration, a loop's variable, or a `catch`'s. */
export interface Binder {
  annotation?: Annotation;
}

export interface Signature extends Partial<Pick<Annotation, 'modifiers' | 'mark'>> {
  typeParameters?: TypeText;
  /** `this: T` */
  self?: TypeText;
  result?: TypeText;
  /** Whether the function stands for the block of a namespace. */
  isNamespace?: boolean;
}

export interface ClassHeading {
  isAbstract?: boolean;
  typeParameters?: TypeText;
  parentArguments?: TypeText;
  implemented?: TypeText;
  /** Those that are left to TypeScript. */
  decorators?: TypeScript[];
}

/** TypeScript's own syntax, in a tree whose types are kept. There is one more text than there are values. */
export interface TypeScript extends Span {
  type: 'TypeScript';
  /** A `statement` may also be a member of a class. What is `whole` holds together anywhere. */
  form: 'statement' | 'cast' | 'suffixed' | 'whole';
  texts: TypeText[];
  values: Expression[];
  /** The member, enum or namespace that it declares. A `field` has no value. */
  declares?: { name: string; kind: 'field' | 'container' | 'other'; isStatic?: boolean };
  /** The members of an enum or a namespace, from all its blocks. Its code can use them by their names alone. */
  members?: string[];
  /** Whether it is the projection's own code, whose errors the user could not mend. */
  isUnchecked?: boolean;
}

export type OptIn = 'JSX' | 'TYPES' | 'DECORATORS' | 'EXTRACT';

export interface Comment extends Span {
  /** The text without its hashes. */
  text: string;
  block: boolean;
  /** `above` and `beside` refer to the line that holds the code at `anchor`; `before` and `after` to that token. */
  placement: 'above' | 'beside' | 'before' | 'after';
  anchor: number;
}

export interface Block extends Span {
  type: 'Block';
  body: Expression[];
  /** In the Rust edition: whether it is indented or in braces, and so has variables of its own. */
  indented?: boolean;
  /** In the modern style: whether it stands in an expression, and is the body of a function that is called there. */
  isWrapped?: boolean;
  /** In the modern style: whether it is a statement in braces. */
  isBraced?: boolean;
}

export interface Identifier extends Span {
  type: 'Identifier';
  name: string;
  /** Whether the modern style made it up, as the variable of a loop. */
  isInvented?: boolean;
}

/** A name after a dot or before a colon. */
export interface PropertyName extends Span {
  type: 'PropertyName';
  name: string;
}

export interface NumberLiteral extends Span {
  type: 'Number';
  text: string;
}

export interface Constant extends Span {
  type: 'Constant';
  value: 'true' | 'false' | 'null' | 'undefined' | 'Infinity' | 'NaN';
}

/** Read its value with `stringValue`. */
export interface StringLiteral extends Span {
  type: 'String';
  /** What stood between the quotes, with escapes as written and lines already joined or unindented. */
  text: string;
  quote: "'" | '"';
  /** Whether it had triple quotes. */
  heredoc: boolean;
}

/** A string with interpolations. There is one more text than there are values. */
export interface Template extends Span {
  type: 'Template';
  texts: string[];
  values: Expression[];
}

export interface RegexLiteral extends Span {
  type: 'Regex';
  pattern: string;
  flags: string;
}

/** JavaScript that goes into the output as it is. Rewriters use it for what the tree cannot say. */
export interface Embedded extends Span {
  type: 'Embedded';
  code: string;
  /** Whether it only makes a getter for an export of CommonJS. */
  isExporter?: boolean;
}

export interface This extends Span {
  type: 'This';
}

/** The head of a chain whose first link is a call, a member or an index. */
export interface Super extends Span {
  type: 'Super';
}

/** `import.meta`, `new.target`, or the `import` that heads a dynamic import's chain. */
export interface Meta extends Span {
  type: 'Meta';
  name: 'import.meta' | 'new.target' | 'import';
}

/** `a.b(c)[d]`, kept flat so that its length costs no stack. `a::b` has a member `prototype`; `@a` a head `This`. */
export interface Chain extends Span {
  type: 'Chain';
  head: Expression;
  /** Never empty. */
  links: Link[];
}

export type Link = Member | Index | Slice | Call | Tag;

/** The kept types that stand before a link. */
interface Linked extends Span {
  nonNull?: TypeText;
  typeArguments?: TypeText;
}

export interface Member extends Linked {
  type: 'Member';
  name: string;
  soak: boolean;
}

export interface Index extends Linked {
  type: 'Index';
  index: Expression;
  soak: boolean;
}

export interface Slice extends Linked {
  type: 'Slice';
  from: Expression | null;
  to: Expression | null;
  exclusive: boolean;
  soak: boolean;
}

export interface Call extends Linked {
  type: 'Call';
  args: Expression[];
  soak: boolean;
  /** Whether it was written without parentheses. */
  implicit: boolean;
  /** Whether its one argument stood before `|>`, and so is evaluated before what is called. */
  piped?: boolean;
}

/** The string of a tagged template. */
export interface Tag extends Linked {
  type: 'Tag';
  template: StringLiteral | Template;
  soak: boolean;
}

export interface ArrayLiteral extends Span {
  type: 'Array';
  elements: Expression[];
}

export interface Spread extends Span {
  type: 'Spread';
  value: Expression;
}

/** A lone `...` in a pattern or among parameters. */
export interface Expansion extends Span {
  type: 'Expansion';
}

/** The gap in `[a, , b]`. */
export interface Hole extends Span {
  type: 'Hole';
}

export interface Range extends Span {
  type: 'Range';
  from: Expression;
  to: Expression;
  exclusive: boolean;
}

export interface ObjectLiteral extends Span {
  type: 'Object';
  properties: (Property | Shorthand | Spread)[];
  /** Whether it was written without braces. Such objects hold the members in a class's body. */
  implicit: boolean;
}

export interface ComputedKey extends Span {
  type: 'ComputedKey';
  value: Expression;
}

export type Key = PropertyName | StringLiteral | Template | NumberLiteral | ComputedKey;

export interface Property extends Span, Binder {
  type: 'Property';
  key: Key;
  /** Whether the key was written `@key`, as a static member is. */
  static: boolean;
  value: Expression;
  /** Whether it is a class's field, written `name: Type = value`, which each instance has a copy of. */
  field?: boolean;
  decorators?: Expression[];
}

/** A property without a colon: `{a}`, `{@a}`, `{'a'}`, `{[a]}`, or in a pattern `{a = 1}`. */
export interface Shorthand extends Span {
  type: 'Shorthand';
  value: Expression | ComputedKey;
  fallback: Expression | null;
}

export interface Parameter extends Span, Binder {
  type: 'Parameter';
  /** A name, `@name`, a pattern, an `Expansion` or an `Extract`. */
  target: Expression;
  fallback: Expression | null;
  rest: boolean;
  /** Whether it has a modifier such as `private`, and so is also a property of the instance. */
  field?: boolean;
}

/** It is async or a generator if its body awaits or yields. */
export interface FunctionLiteral extends Span {
  type: 'Function';
  parameters: Parameter[];
  body: Block;
  /** `=>` */
  bound: boolean;
  /** Async even if the body never awaits. */
  async: boolean;
  /** The name that the function has in JavaScript, which only its own body sees. */
  name: string | null;
  locals?: Locals;
  signature?: Signature;
}

/** `function name(parameters)`: hoisted to the top of the function or file that holds it. */
export interface FunctionDeclaration extends Span {
  type: 'FunctionDeclaration';
  name: Identifier;
  function: FunctionLiteral;
  /** Whether a namespace of TypeScript's exports it. */
  isMember?: boolean;
}

/** `@{macro, args...}` with the statement under it. */
export interface Annotated extends Span {
  type: 'Annotated';
  macro: Expression;
  args: Expression[];
  statement: Expression;
}

/** Binds its names in the enclosing block (`var`: function), even if an outer scope has the same names. */
export interface Declaration extends Span {
  type: 'Declaration';
  /** Only the modern style declares a `class`, or writes a `var` where it stands, which is `hoisted`. */
  kind: 'const' | 'let' | 'var' | 'class' | 'hoisted';
  /** Whether a namespace of TypeScript's exports it. */
  isMember?: boolean;
  target: Expression;
  value: Expression | null;
}

export interface ClassLiteral extends Span {
  type: 'Class';
  /** A name or a chain, which the class is assigned to. */
  name: Expression | null;
  parent: Expression | null;
  body: Block;
  locals?: Locals;
  /** Whether a declaration holds it, so that its name only names it. */
  isUnassigned?: boolean;
  decorators?: Expression[];
  /** Whether its body must find the methods in place, even in CoffeeScript 1, where they are set in their turn. */
  hoistsMethods?: boolean;
  heading?: ClassHeading;
}

/** `source extract list`. As a parameter's target, `source` is the parameter's name, if it has one. */
export interface Extract extends Span {
  type: 'Extract';
  source: Expression | null;
  list: ExtractList;
}

export interface ExtractList extends Span {
  type: 'ExtractList';
  /** `extract?` */
  guarded: boolean;
  /** `extract []` */
  positional: boolean;
  items: ExtractItem[];
}

export interface ExtractItem extends Span {
  type: 'ExtractItem';
  /** The keys that lead to the value. Empty in a positional list. */
  path: string[];
  /** A name or `@name`. It is not assigned if there is a nested list. */
  target: Expression | null;
  fallback: Expression | null;
  rest: boolean;
  nested: ExtractList | null;
}

export interface Assign extends Span {
  type: 'Assign';
  /** `=`, or a compound operator in its symbolic form, such as `||=` or `?=`. */
  operator: string;
  target: Expression;
  value: Expression;
}

export interface Unary extends Span {
  type: 'Unary';
  operator: '!' | '~' | '+' | '-' | 'new' | 'typeof' | 'delete' | 'do' | 'await';
  operand: Expression;
}

export interface Update extends Span {
  type: 'Update';
  operator: '++' | '--';
  prefix: boolean;
  target: Expression;
}

export interface Binary extends Span {
  type: 'Binary';
  /** CoffeeScript's symbolic form: `==`, `!=`, `&&`, `?`, `//`, `in`, `of` and so on. `~==` and `~!=` are loose. */
  operator: string;
  /** `not in`, `not of`, `not instanceof` */
  negated: boolean;
  left: Expression;
  right: Expression;
}

/** `a?` */
export interface Existence extends Span {
  type: 'Existence';
  operand: Expression;
}

export interface Parens extends Span {
  type: 'Parens';
  body: Block;
}

export interface Yield extends Span {
  type: 'Yield';
  value: Expression | null;
  /** `yield from` */
  delegate: boolean;
}

export interface Return extends Span {
  type: 'Return';
  value: Expression | null;
  /** `yield return` and `await return` make the function a generator or async. */
  marker: 'yield' | 'await' | null;
}

export interface Throw extends Span {
  type: 'Throw';
  value: Expression;
}

export interface Jump extends Span {
  type: 'Jump';
  keyword: 'break' | 'continue' | 'debugger';
}

export interface Branch extends Span {
  type: 'Branch';
  test: Expression;
  /** `unless` */
  negated: boolean;
  body: Block;
}

/** An `if` with all its `else if`s, kept flat so that their number costs no stack. */
export interface If extends Span {
  type: 'If';
  branches: Branch[];
  otherwise: Block | null;
}

export interface When extends Span {
  type: 'When';
  tests: Expression[];
  body: Block;
  /** In the modern style, whether it has no `break`. */
  fallsThrough?: boolean;
}

export interface Switch extends Span {
  type: 'Switch';
  subject: Expression | null;
  cases: When[];
  otherwise: Block | null;
}

export interface Try extends Span {
  type: 'Try';
  body: Block;
  /** The name or pattern after `catch`. */
  caught: Expression | null;
  handler: Block | null;
  finalizer: Block | null;
  /** Whether `caught` is the handler's own, as in JavaScript, and not a variable of the function. */
  declaresCaught?: boolean;
}

/** `loop` is a `While` whose test is `true`. */
export interface While extends Span {
  type: 'While';
  test: Expression;
  /** `until` */
  negated: boolean;
  guard: Expression | null;
  body: Block;
}

export interface For extends Span {
  type: 'For';
  kind: 'in' | 'of' | 'from';
  own: boolean;
  await: boolean;
  /** The variables in the order written. `for [1..3]` has neither. */
  first: Expression | null;
  second: Expression | null;
  source: Expression;
  step: Expression | null;
  guard: Expression | null;
  body: Block;
}

/** One of JavaScript's own loops, which the modern style makes of `For` and `While`. It has no value. */
export interface Loop extends Span {
  type: 'Loop';
  kind: 'while' | 'count' | 'in' | 'of' | 'await of';
  target: Expression | null;
  declares: 'const' | 'let' | 'var' | null;
  /** What is looped over, or where the count starts. */
  value: Expression | null;
  /** What the head of a count declares after its target. */
  constants: Assign[];
  test: Expression | null;
  negated: boolean;
  update: Expression | null;
  body: Block;
}

export interface JsxElement extends Span {
  type: 'JsxElement';
  /** As written: `div`, `UI.Button`, `svg:path`, or empty for a fragment. */
  name: string;
  attributes: (JsxAttribute | Spread)[];
  /** Null if the element closes itself. */
  children: (JsxText | JsxElement | Block)[] | null;
}

export interface JsxAttribute extends Span {
  type: 'JsxAttribute';
  name: string;
  /** A string, or `Parens` for a value in braces. */
  value: Expression | null;
}

export interface JsxText extends Span {
  type: 'JsxText';
  text: string;
}

/** `imported` is `default` for a default import and `*` for a namespace. */
export interface ImportSpecifier extends Span {
  type: 'ImportSpecifier';
  imported: string;
  local: Identifier;
}

/** One module. A multi-import list is parsed into one of these for each of its modules. */
export interface Import extends Span {
  type: 'Import';
  /** Null for `import 'x'`. */
  specifiers: ImportSpecifier[] | null;
  source: StringLiteral;
  attributes: ImportAttributes | null;
}

export interface ImportAttributes extends Span {
  type: 'ImportAttributes';
  keyword: 'assert' | 'with';
  value: ObjectLiteral;
}

/** With a `source`, `local` names an export of that module, or is `*` for `export * as name`. */
export interface ExportSpecifier extends Span {
  type: 'ExportSpecifier';
  local: Identifier;
  exported: string;
}

/** `export { a, b as c }`, with or without `from`; `export * from` has null specifiers. */
export interface ExportList extends Span {
  type: 'ExportList';
  specifiers: ExportSpecifier[] | null;
  /** Whether the modern style took it from before an assignment. */
  isSplit?: boolean;
  source: StringLiteral | null;
  attributes: ImportAttributes | null;
}

/** `export` before an `Assign` (to a name or a pattern), a named class, a function declaration or a `Declaration`. */
export interface ExportDeclaration extends Span {
  type: 'ExportDeclaration';
  declaration: Expression;
}

export interface ExportDefault extends Span {
  type: 'ExportDefault';
  value: Expression;
}

/** `package 'name'` or `package a::b`. */
export interface Package extends Span {
  type: 'Package';
  name: string;
}

export type Expression =
  | Annotated
  | ArrayLiteral
  | Assign
  | Binary
  | Block
  | Chain
  | ClassLiteral
  | Constant
  | Declaration
  | Embedded
  | Existence
  | Expansion
  | ExportDeclaration
  | ExportDefault
  | ExportList
  | Extract
  | For
  | FunctionDeclaration
  | FunctionLiteral
  | Hole
  | Identifier
  | If
  | Import
  | JsxElement
  | Jump
  | Loop
  | Meta
  | NumberLiteral
  | ObjectLiteral
  | Package
  | Parens
  | Range
  | RegexLiteral
  | Return
  | Spread
  | StringLiteral
  | Super
  | Switch
  | Template
  | This
  | Throw
  | Try
  | TypeScript
  | Unary
  | Update
  | While
  | Yield;

export type Node =
  | Expression
  | Link
  | Branch
  | ComputedKey
  | ExportSpecifier
  | ExtractItem
  | ExtractList
  | ImportAttributes
  | ImportSpecifier
  | JsxAttribute
  | JsxText
  | Parameter
  | Property
  | PropertyName
  | Shorthand
  | When;
