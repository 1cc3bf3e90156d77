// Declarations for the parts of the `coffeescript` package's code generator that the back end uses.
import type { Declared } from '../../common/declarations.js';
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

export interface Scope {
  /** Ours: the names that blocks of this function declare with `const`, `let` or `function`, while those compile. */
  lexicalNames: ReadonlySet<string>[] | undefined;
  add(name: string, type: unknown, immediate?: boolean): void;
  type(name: string): unknown;
  check(name: string): boolean;
}

export interface ScopeClass {
  prototype: Scope;
}

/** What each node hands down to its children. */
export interface Options {
  scope: Scope;
  indent: string;
  level: Level;
  bare?: boolean;
  referencedVars?: string[];
  sharedScope?: boolean;
  chainChild?: boolean;
  /** These are meant for one node, but reach those inside it too. */
  classScope?: Scope;
  index?: string;
  name?: Base;
  step?: Base;
}

export interface Base {
  /** The package keeps lines and columns here; we keep a position. */
  locationData: number | undefined;
  children: string[];
  tab: string;
  /** Whether it starts a statement. */
  front: boolean | undefined;
  compileToFragments(options: Options, level?: Level | null): Fragment[];
  compileNode(options: Options): Fragment[];
  compileClosure(options: Options): Fragment[];
  checkForPureStatementInExpression(): void;
  makeCode(code: string): Fragment;
  joinFragmentArrays(lists: (Fragment | Fragment[])[], separator: string): Fragment[];
  wrapInBraces(fragments: Fragment[]): Fragment[];
  isStatement(options?: Options): boolean;
  jumps(context?: object): Base | false | undefined;
  makeReturn(results?: string): Base;
  unwrapAll(): Base;
  isAssignable(allowances?: object): boolean;
  /** Whether it is kept in a variable when its value is needed twice. */
  shouldCache(): boolean;
  /** On an array or an object, marks it as a pattern. */
  propagateLhs?(isPattern: boolean): void;
  contains(test: (node: Base) => boolean): Base | undefined;
  error(message: string): never;
}

export interface Literal extends Base {
  value: string;
}

export interface Block extends Base {
  expressions: Base[];
  /** Ours. */
  declared: Declared | undefined;
}

export interface Value extends Base {
  base: Base;
  properties: Base[];
}

export interface Access extends Base {
  name: Literal;
  soak: boolean | undefined;
}

export interface Call extends Base {
  /** On a constructor's `super` call, the assignments of its `@` parameters. */
  expressions: Assign[] | undefined;
}

export interface Assign extends Base {
  variable: Value;
  value: Base;
  compileDestructuring(options: Options): Fragment[];
  compileSplice(options: Options): Fragment[];
}

export interface Code extends Base {
  body: Block;
  bound: boolean;
  isAsync: boolean;
  isGenerator: boolean;
  /** A method's key. */
  name?: Base;
  checkForDuplicateParams(): void;
}

export interface Op extends Base {
  operator: string;
  first: Base;
}

export interface If extends Base {
  body: Block;
  isChain: boolean;
  elseBody: Block | null;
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
  Arr: NodeClass<Base, [elements: Base[]]>;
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
  Elision: NodeClass<Base>;
  ExecutableClassBody: NodeClass<ExecutableClassBody>;
  Existence: NodeClass<Base, [operand: Base]>;
  Expansion: NodeClass<Base>;
  ExportNamedDeclaration: NodeClass<Base, [clause: Base]>;
  For: NodeClass<Base & { await?: boolean }, [body: Block, source: ForSource]>;
  HoistTarget: NodeClass<Base & { targetFragments: { fragments: Fragment[] } }>;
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
  RegexLiteral: NodeClass<Literal, [code: string]>;
  Return: NodeClass<Base, [value: Maybe<Base>]>;
  Root: NodeClass<Base, [body: Block]>;
  Slice: NodeClass<Base & { soak?: boolean }, [range: Base]>;
  Splat: NodeClass<Base, [value: Base]>;
  StatementLiteral: NodeClass<Literal, [keyword: string]>;
  StringLiteral: NodeClass<Literal, [text: string]>;
  Super: NodeClass<Base & { accessor?: Base }, [accessor?: Base]>;
  SuperCall: NodeClass<Call, [callee: Base, args: Base[], soak: boolean]>;
  Switch: NodeClass<Base, [subject: Maybe<Base>, cases: Base[], otherwise: Maybe<Block>]>;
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
