// Declarations for the parts of the `coffeescript` package's code generator that the back end uses.
import type { Fragment } from './fragments.js';

/** How tightly the surroundings of an expression bind, which decides its parentheses. */
export const enum Level {
  Top = 1,
  Paren,
  List,
  Condition,
  Operand,
  Access,
}

export interface Variable {
  name: string;
  type: unknown;
}

export interface Scope {
  parent: Scope | null;
  root: Scope;
  shared: boolean | undefined;
  variables: Variable[];
  /** The names that blocks of this function declare with `const`, `let` or `function`, while those blocks compile. */
  lexicalNames: ReadonlySet<string>[];
  referencedVars: ReadonlySet<string>;
  add(name: string, type: unknown, immediate?: boolean): void;
  type(name: string): unknown;
  check(name: string): boolean;
  temporary(name: string, index: number, single?: boolean): string;
  freeVariable(name: string, options?: { single?: boolean; reserve?: boolean }): string;
}

export type ScopeClass = new (
  parent: Scope | null,
  body: Block,
  method: Code | null,
  names?: ReadonlySet<string>,
) => Scope;

/** What each node hands down to its children. */
export interface Options {
  scope: Scope;
  indent: string;
  level: Level;
  bare?: boolean;
  compiling?: boolean;
  referencedVars?: ReadonlySet<string>;
  sharedScope?: boolean;
  classScope?: Scope;
  chainChild?: boolean;
  isExistentialEquals?: boolean;
  index?: string;
  name?: string;
  step?: Base;
  shouldCache?: unknown;
}

export interface Base {
  /** The package keeps lines and columns here; we keep a position. */
  locationData: number | undefined;
  children: string[];
  tab: string;
  /** Whether it starts a statement. */
  front: boolean | undefined;
  hoisted: boolean | undefined;
  /** Ours: it is a literal whose `value` is its code, whatever stands around it. */
  isFixed: boolean | undefined;
  cached: Fragment[] | undefined;
  compileToFragments(options: Options, level?: Level | null): Fragment[];
  compileNode(options: Options): Fragment[];
  compileClosure(options: Options): Fragment[];
  checkForPureStatementInExpression(): void;
  makeCode(code: string): Fragment;
  joinFragmentArrays(lists: (Fragment | Fragment[])[], separator: string): Fragment[];
  wrapInParentheses(fragments: Fragment[]): Fragment[];
  unfoldSoak(options: Options): Base | false | undefined;
  isStatement(options?: Options): boolean;
  jumps(context?: object): Base | false | undefined;
  makeReturn(results?: string): Base;
  unwrapAll(): Base;
  /** On an array or an object, marks it as a pattern. */
  propagateLhs?(isPattern: boolean): void;
  contains(test: (node: Base) => boolean): Base | undefined;
  traverseChildren(crossScope: boolean, visit: (node: Base) => unknown): void;
  updateLocationDataIfMissing(position: number | undefined): Base;
  error(message: string): never;
}

export interface Literal extends Base {
  value: string;
}

export interface Block extends Base {
  expressions: Base[];
  spaced: boolean | undefined;
  /** Ours: the names that it declares for itself, and those that it declares for its function. */
  declared: { lexical: Set<string>; hoisted: string[] } | undefined;
  compileComments(fragments: Fragment[]): Fragment[];
}

export interface Value extends Base {
  base: Base;
  properties: Base[];
  unfoldedSoak: Base | false | undefined;
  isNotCallable(): boolean;
}

export interface Access extends Base {
  name: Literal;
  soak: boolean | undefined;
}

export interface Call extends Base {
  /** On a constructor's `super` call, the assignments of its `@` parameters. */
  expressions: Assign[] | undefined;
  /** Ours: no link before it soaks, so there is nothing to unfold. */
  soakFree: boolean | undefined;
}

export interface Assign extends Base {
  variable: Value;
  value: Base;
}

export interface Code extends Base {
  body: Block;
  bound: boolean;
  isAsync: boolean;
  isGenerator: boolean;
  makeScope(parent: Scope): Scope;
  updateOptions(options: Options): void;
}

export interface Op extends Base {
  operator: string;
}

export interface If extends Base {
  body: Block;
  isChain: boolean;
  elseBody: Block | null;
}

export interface Switch extends Base {
  subject: Base | null;
  cases: Base[];
  otherwise: Block | null;
}

export interface Arr extends Base {
  objects: Base[];
}

export interface Class extends Base {
  parent: Base | null;
  body: Block;
  hasNameClash: boolean;
  walkBody(options: Options): Block | undefined;
}

export interface ExecutableClassBody extends Base {
  class: Class;
  body: Block;
}

export interface ForSource {
  source: Base;
  name: Base | null;
  index: Base | null;
  guard: Base | null;
  step: Base | null;
  own: boolean;
  await: boolean;
  object: boolean;
  from: boolean;
}

interface NodeClass<Instance, Parameters extends unknown[] = []> {
  new (...parameters: Parameters): Instance;
  prototype: Instance;
}

type Maybe<Node> = Node | null | undefined;

export interface Nodes {
  Access: NodeClass<Access, [name: Base]>;
  Arr: NodeClass<Arr, [elements: Base[]]>;
  Assign: NodeClass<
    Assign,
    [target: Base, value: Base, context?: Maybe<string>, options?: { operatorToken?: Base; moduleDeclaration?: string }]
  >;
  AwaitReturn: NodeClass<Base, [value: Maybe<Base>, options: object]>;
  Base: NodeClass<Base>;
  Block: NodeClass<Block, [expressions?: Base[]]>;
  BooleanLiteral: NodeClass<Literal, [value: string]>;
  Call: NodeClass<Call, [callee: Base, args: Base[], soak?: boolean]>;
  Catch: NodeClass<Base, [body: Block, variable: Maybe<Base>]>;
  Class: NodeClass<Class, [name: Maybe<Base>, parent: Maybe<Base>, body: Block]>;
  Code: NodeClass<Code, [parameters: Base[], body: Block | undefined]>;
  ComputedPropertyName: NodeClass<Base, [value: Base]>;
  DynamicImport: NodeClass<Base>;
  DynamicImportCall: NodeClass<Call, [callee: Base, args: Base[]]>;
  Elision: NodeClass<Base & { asReference(): Base }>;
  ExecutableClassBody: NodeClass<ExecutableClassBody>;
  Existence: NodeClass<Base, [operand: Base]>;
  Expansion: NodeClass<Base>;
  ExportNamedDeclaration: NodeClass<Base, [clause: Base]>;
  For: NodeClass<Base & { await?: boolean }, [body: Block, source: ForSource]>;
  HoistTarget: { expand(fragments: Fragment[]): Fragment[] };
  IdentifierLiteral: NodeClass<Literal, [name: string]>;
  If: NodeClass<If, [test: Base, body: Block, options: { type: string }]>;
  Index: NodeClass<Base & { soak?: boolean }, [index: Base]>;
  InfinityLiteral: NodeClass<Literal, [text: string]>;
  JSXElement: NodeClass<Base, [parts: object]>;
  Literal: NodeClass<Literal, [code: string]>;
  MetaProperty: NodeClass<Base, [meta: Base, property: Base]>;
  NaNLiteral: NodeClass<Literal>;
  NullLiteral: NodeClass<Literal>;
  NumberLiteral: NodeClass<Literal, [text: string, options: { parsedValue: number }]>;
  Obj: NodeClass<Base, [properties: Base[], implicit: boolean]>;
  Op: NodeClass<
    Op,
    [operator: string, first: Base, second?: Base, postfix?: boolean, options?: { invertOperator?: string }]
  >;
  Param: NodeClass<Base, [name: Base, fallback?: Maybe<Base>, rest?: boolean]>;
  Parens: NodeClass<Base, [body: Base]>;
  PassthroughLiteral: NodeClass<Literal, [code: string]>;
  PropertyName: NodeClass<Literal, [name: string]>;
  Range: NodeClass<Base, [from: Maybe<Base>, to: Maybe<Base>, kind: 'exclusive' | 'inclusive']>;
  RegexLiteral: NodeClass<Literal>;
  Return: NodeClass<Base, [value: Maybe<Base>]>;
  Root: NodeClass<Base, [body: Block]>;
  Slice: NodeClass<Base & { soak?: boolean }, [range: Base]>;
  Splat: NodeClass<Base, [value: Base]>;
  StatementLiteral: NodeClass<Literal, [keyword: string]>;
  StringLiteral: NodeClass<Literal>;
  Super: NodeClass<Base & { accessor?: Base }, [accessor?: Base]>;
  SuperCall: NodeClass<Call, [callee: Base, args: Base[], soak: boolean]>;
  Switch: NodeClass<Switch, [subject: Maybe<Base>, cases: Base[], otherwise: Maybe<Block>]>;
  SwitchWhen: NodeClass<Base, [tests: Base[], body: Block]>;
  TaggedTemplateCall: NodeClass<Call, [callee: Base, template: Base, soak: boolean]>;
  ThisLiteral: NodeClass<Literal>;
  Throw: NodeClass<Base, [value: Base]>;
  Try: NodeClass<Base, [body: Block, handler: Maybe<Base>, finalizer: Maybe<Block>]>;
  UndefinedLiteral: NodeClass<Literal>;
  Value: NodeClass<Value, [base: Base, properties?: Base[], tag?: 'this']>;
  While: NodeClass<
    Base & { addBody(body: Block): Base },
    [test: Base, options: { invert: boolean; guard: Maybe<Base> }]
  >;
  YieldReturn: NodeClass<Base, [value: Maybe<Base>, options: object]>;
}
