// Scope analysis. As in CoffeeScript, an assignment declares its name in the enclosing function unless an outer scope
// has it by then; a use means the innermost declaration wherever that stands, as JavaScript hoists them all.
import { identifier } from '../tree/builders.js';
import type * as Tree from '../tree/nodes.js';
import { walkPattern } from '../tree/patterns.js';
import { forEachChild } from '../tree/walk.js';
import { outlineOfBackticks } from './javascript.js';
import { EVERY_NODE, type Filter } from './word-filter.js';

export interface Binding {
  readonly kind: 'variable' | 'parameter' | 'declaration' | 'function' | 'import' | 'embedded';
  readonly scope: Scope;
}

export class Scope {
  readonly bindings = new Map<string, Binding>();
  /** The nearest scope of a function, a class body or the file, which may be this one. */
  readonly home: Scope;

  constructor(
    readonly parent: Scope | undefined,
    /** The function, the class, or for the file and for blocks with declarations, the block. */
    readonly node: Tree.Node,
  ) {
    this.home = parent && node.type === 'Block' ? parent.home : this;
  }

  lookUp(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.parent?.lookUp(name);
  }

  declare(name: string, kind: Binding['kind']): void {
    if (!this.bindings.has(name)) this.bindings.set(name, { kind, scope: this });
  }
}

const isBlockScoped = (node: Tree.Expression): boolean => node.type === 'Declaration' && node.kind !== 'var';

/** Scopes as a rewriter sees them. */
export type ReadonlyScopes = Readonly<
  Omit<Scopes, 'places' | 'writes' | 'chains' | 'assigned' | 'implicitArguments'>
> & {
  readonly places: ReadonlyMap<Tree.Identifier, Scope>;
  readonly writes: ReadonlySet<Tree.Identifier>;
  readonly chains: ReadonlyMap<Tree.Identifier, Tree.Chain>;
  readonly assigned: ReadonlyMap<Tree.Chain, Tree.Expression>;
  readonly implicitArguments: ReadonlyMap<Tree.Parameter, Tree.Identifier>;
};

export class Scopes {
  readonly top: Scope;
  /** The scope around each identifier, including those that declare. */
  readonly places = new Map<Tree.Identifier, Scope>();
  /** The identifiers that declare or change their name. */
  readonly writes = new Set<Tree.Identifier>();
  /** The chain that an identifier heads, if it does. */
  readonly chains = new Map<Tree.Identifier, Tree.Chain>();
  /** What is assigned to such a chain, if anything is. */
  readonly assigned = new Map<Tree.Chain, Tree.Expression>();
  /** The argument that `do (name) ->` passes, which the tree does not hold. */
  readonly implicitArguments = new Map<Tree.Parameter, Tree.Identifier>();
  private readonly values = new Map<Tree.Node, Tree.Expression>();
  private scope: Scope;
  private writesByBinding: Map<Binding | undefined, Tree.Identifier[]> | undefined;

  /** With `only`, other names are ignored, which makes the analysis much cheaper. */
  constructor(
    private readonly program: Tree.Program,
    private readonly only?: ReadonlySet<string>,
    private readonly mayHoldName: Filter = EVERY_NODE,
  ) {
    this.top = this.scope = new Scope(undefined, program.body);
    if (only?.size !== 0) program.body.body.forEach(this.visit);
  }

  bindingOf(name: Tree.Identifier): Binding | undefined {
    return this.places.get(name)?.lookUp(name.name);
  }

  /** Whether the program uses this name without binding it. False for an identifier that the analysis never saw. */
  isFree(name: Tree.Identifier): boolean {
    const scope = this.places.get(name);
    return scope !== undefined && scope.lookUp(name.name) === undefined;
  }

  freeNames(): Set<string> {
    const names = new Set<string>();
    for (const [{ name }, scope] of this.places) if (!names.has(name) && !scope.lookUp(name)) names.add(name);
    return names;
  }

  /** The value that a variable is given, if it is given only one. */
  soleValueOf(name: Tree.Identifier): Tree.Expression | undefined {
    const writes = this.writesTo(name);
    return writes.length === 1 ? this.values.get(writes[0]) : undefined;
  }

  /** Each free use of a name, with the chain that it heads, if it does. */
  usesOf(wanted: string): (Tree.Chain | undefined)[] {
    const uses: (Tree.Chain | undefined)[] = [];
    for (const [name, scope] of this.places) {
      if (name.name === wanted && !scope.lookUp(wanted)) uses.push(this.chains.get(name));
    }
    return uses;
  }

  /** Every identifier that declares or changes the same variable as this one. */
  writesTo(name: Tree.Identifier): Tree.Identifier[] {
    if (!this.writesByBinding) {
      const groups = (this.writesByBinding = new Map<Binding | undefined, Tree.Identifier[]>());
      for (const write of this.writes) {
        const binding = this.bindingOf(write);
        if (binding && !groups.get(binding)?.push(write)) groups.set(binding, [write]);
      }
    }
    return this.writesByBinding.get(this.bindingOf(name)) ?? [];
  }

  private note(name: Tree.Identifier): boolean {
    if (this.only && !this.only.has(name.name)) return false;
    this.places.set(name, this.scope);
    return true;
  }

  private noteWrite(name: Tree.Identifier): boolean {
    if (!this.note(name)) return false;
    this.writes.add(name);
    return true;
  }

  private readonly assign = this.assignName.bind(this);

  private assignName(name: Tree.Identifier): void {
    if (!this.noteWrite(name) || this.scope.lookUp(name.name) || this.program.types?.ambient.has(name.name)) return;
    this.scope.home.declare(name.name, 'variable');
  }

  private declare(target: Tree.Node, scope: Scope, kind: Binding['kind']): void {
    walkPattern(target, (name) => this.noteWrite(name) && scope.declare(name.name, kind), this.visit);
  }

  private within(node: Tree.Node, action: () => void): void {
    const outer = this.scope;
    this.scope = new Scope(outer, node);
    action();
    this.scope = outer;
  }

  private readonly visit = this.visitNode.bind(this);

  private visitNode(node: Tree.Node): void {
    switch (node.type) {
      case 'Identifier':
        return void this.note(node);
      case 'Chain':
        if (node.head.type !== 'Identifier') break;
        if (this.note(node.head)) this.chains.set(node.head, node);
        return node.links.forEach(this.visit);
      case 'Assign':
        return this.visitAssign(node);
      case 'Update':
        if (node.target.type !== 'Identifier') break;
        return void this.noteWrite(node.target);
      case 'Function':
        return this.mayHoldName(node) ? this.visitFunction(node, false) : undefined;
      case 'Unary':
        if (node.operator !== 'do' || !this.visitDo(node.operand)) break;
        return;
      case 'Block':
        if (!this.program.features.has('Declaration') || !node.body.some(isBlockScoped)) break;
        return this.within(node, () => node.body.forEach(this.visit));
      case 'Class':
        if (node.name) walkPattern(node.name, this.assign, this.visit);
        if (node.parent) this.visit(node.parent);
        return this.within(node, () => this.visit(node.body));
      case 'For':
        for (const variable of [node.first, node.second]) if (variable) walkPattern(variable, this.assign, this.visit);
        for (const part of [node.source, node.step, node.guard, node.body]) if (part) this.visit(part);
        return;
      case 'Try':
        this.visit(node.body);
        if (node.caught) walkPattern(node.caught, this.assign, this.visit);
        for (const part of [node.handler, node.finalizer]) if (part) this.visit(part);
        return;
      case 'Declaration':
        this.declare(node.target, node.kind === 'var' ? this.scope.home : this.scope, 'declaration');
        if (node.value) this.noteValue(node.target, node.value);
        return node.value ? this.visit(node.value) : undefined;
      case 'FunctionDeclaration':
        this.declare(node.name, this.scope.home, 'function');
        return this.visit(node.function);
      case 'ImportSpecifier':
        return this.declare(node.local, this.scope.home, 'import');
      case 'ExportList':
        if (node.source) return;
        break;
      case 'Embedded':
        return this.visitEmbedded(node);
      case 'TypeScript':
        if (node.declares?.kind !== 'container') break;
        this.scope.declare(node.declares.name, 'embedded');
        return this.within(node, () => {
          for (const name of node.members ?? []) this.scope.declare(name, 'embedded');
          node.values.forEach(this.visit);
        });
      case 'ExtractItem':
        if (node.target && !node.nested) walkPattern(node.target, this.assign, this.visit);
        for (const part of [node.fallback, node.nested]) if (part) this.visit(part);
        return;
    }
    forEachChild(node, this.visit);
  }

  private visitAssign({ operator, target, value }: Tree.Assign): void {
    walkPattern(target, operator === '=' ? this.assign : (name) => this.noteWrite(name), this.visit);
    if (target.type === 'Chain' && this.chains.has(target.head as Tree.Identifier)) this.assigned.set(target, value);
    else if (operator === '=') this.noteValue(target, value);
    this.visit(value);
  }

  private noteValue(target: Tree.Expression, value: Tree.Expression): void {
    // `{ url } = import.meta` is the one pattern that anything asks about.
    if (target.type === 'Object' && value.type === 'Meta') walkPattern(target, (name) => this.values.set(name, value));
    else if (!this.only) this.values.set(target, value);
  }

  private visitFunction(node: Tree.FunctionLiteral, calledAtOnce: boolean): void {
    this.within(node, () => {
      if (node.name) this.scope.declare(node.name, 'function');
      for (const { target, fallback } of node.parameters) {
        this.declare(target, this.scope, 'parameter');
        if (fallback && !calledAtOnce) this.visit(fallback);
      }
      this.visit(node.body);
    });
  }

  /** The parameters of a function after `do` take their values from the scope outside it. */
  private visitDo(operand: Tree.Expression): boolean {
    const callee = operand.type === 'Assign' ? operand.value : operand;
    if (callee.type !== 'Function') return false;
    if (operand.type === 'Assign') walkPattern(operand.target, this.assign, this.visit);
    this.visitFunction(callee, true);
    for (const parameter of callee.parameters) {
      const { target, fallback } = parameter;
      if (fallback) this.visit(fallback);
      else if (target.type === 'Identifier' && !parameter.rest) {
        const argument = identifier(target.name, target);
        if (this.note(argument)) this.implicitArguments.set(parameter, argument);
      }
    }
    return true;
  }

  /** What JavaScript in backticks declares is the program's own too. */
  private visitEmbedded(node: Tree.Embedded): void {
    if (this.only && ![...this.only].some((name) => node.code.includes(name))) return;
    for (const name of outlineOfBackticks(node).declared) this.scope.home.declare(name, 'embedded');
  }
}
