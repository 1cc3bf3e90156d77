import { forEachChild, parentOf, type Node, type Script } from './parse.js';
import { closest, isFunction, isWritten, type Identifier } from './queries.js';

export interface Variable {
  name: string;
  /** Where it is first declared. */
  id: Identifier;
  /** The function, block or loop that it belongs to. */
  scope: Node;
  /** Its other mentions. */
  uses: Identifier[];
}

const BLOCKS = new Set<string>(
  'Program BlockStatement StaticBlock SwitchStatement ForStatement ForInStatement ForOfStatement TSModuleBlock'.split(
    ' ',
  ),
);

const isBlock = (node: Node): node is Node => BLOCKS.has(node.type);

/** Whether a name stands for a variable, and not for a property or a label. */
function isVariable(node: Node): node is Identifier {
  if (node.type !== 'Identifier' && (node.type as string) !== 'JSXIdentifier') return false;
  const parent: { type: string; computed?: boolean } & Record<string, unknown> = { ...parentOf(node) };
  if (parent.value === node || parent.local === node) return true;
  if (parent.key === node || parent.property === node) return parent.computed === true;
  return ![parent.label, parent.imported, parent.exported, parent.meta].includes(node);
}

/** Which variable each name stands for. */
class Scopes {
  readonly variables: Variable[] = [];
  readonly globals = new Map<string, Identifier[]>();
  private readonly declared = new Map<Node, Map<string, Variable>>();
  private readonly byName = new Map<Node, Variable>();

  constructor({ nodes, program }: Script) {
    for (const node of nodes) this.declareBy(node, program);
    for (const node of nodes) {
      if (this.byName.has(node) || !isVariable(node)) continue;
      const variable = this.lookUp(node.name, node);
      if (variable) this.byName.set(node, variable);
      const uses = variable?.uses ?? this.globals.get(node.name);
      if (!uses) this.globals.set(node.name, [node]);
      else if (uses.at(-1) !== node) uses.push(node);
    }
  }

  of(node: Node | null | undefined): Variable | undefined {
    return node ? this.byName.get(node) : undefined;
  }

  lookUp(name: string, from: Node): Variable | undefined {
    for (let at = from; ; at = parentOf(at)) {
      const found = this.declared.get(at)?.get(name);
      if (found || at.type === 'Program') return found;
    }
  }

  isSteady(variable: Variable): boolean {
    return !variable.uses.some((use) => isWritten(use) || (parentOf(use).type === 'VariableDeclarator' && isId(use)));
  }

  private declareBy(node: Node, program: Node): void {
    const block = (): Node => closest(node, isBlock) ?? program;
    if (isFunction(node)) for (const parameter of node.params) this.declare(parameter, node);
    switch (node.type) {
      case 'VariableDeclaration': {
        const scope = node.kind === 'var' ? (closest(node, isFunction) ?? program) : block();
        return node.declarations.forEach(({ id }) => this.declare(id, scope));
      }
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
        return this.declare(node.id, block());
      case 'FunctionExpression':
      case 'ClassExpression':
        return this.declare(node.id, node);
      case 'CatchClause':
        return this.declare(node.param, node);
      case 'ImportDeclaration':
        return node.specifiers.forEach(({ local }) => this.declare(local, program));
    }
  }

  private declare(target: Node | null | undefined, scope: Node): void {
    switch (target?.type) {
      case 'Identifier': {
        const names = this.declared.get(scope) ?? new Map<string, Variable>();
        if (names.has(target.name)) return;
        const variable = { name: target.name, id: target, scope, uses: [] };
        this.declared.set(scope, names.set(target.name, variable));
        this.byName.set(target, variable);
        return void this.variables.push(variable);
      }
      case 'AssignmentPattern':
        return this.declare(target.left, scope);
      case 'Property':
        return this.declare(target.value, scope);
      case 'ObjectPattern':
      case 'ArrayPattern':
      case 'RestElement':
        return forEachChild(target, (child) => this.declare(child, scope));
    }
  }
}

const isId = (node: Node): boolean => (parentOf(node) as { id?: Node }).id === node;

const known = new WeakMap<Script, Scopes>();

export function scopesOf(script: Script): Scopes {
  const scopes = known.get(script) ?? new Scopes(script);
  known.set(script, scopes);
  return scopes;
}
