// Looks free names up in namespaces and the context, and reads imported names from their modules. A name that the
// program binds is left alone, unless it comes from outside a namespace that may hide it.
import { hidingIn, namespaceUse, type NamespaceUse } from '../../../analysis/namespaces.js';
import type { Binding } from '../../../analysis/scopes.js';
import { block, GENERATED, identifier, longhand } from '../../../tree/builders.js';
import type * as Tree from '../../../tree/nodes.js';
import { replaceChildren } from '../../../tree/walk.js';
import { code, declaration } from '../../edits.js';
import type { Aliases } from '../loading/imports.js';
import type { Unit } from '../unit.js';
import { lookUp, type Role } from './look-up.js';

/** A stretch of the program in which one namespace is in force. */
interface Region {
  /** Holds the namespace's object. */
  variable: string;
  mayHide(binding: Binding): boolean;
}

export class Names {
  /** The free names that are still in the program. */
  readonly used = new Set<string>();
  /** The namespaces in force, outermost first. */
  private regions: Region[] = [];
  /** Those that are in force only inside functions, from the arguments of the `using` that is being visited. */
  private waiting: Region[] = [];
  /** The variables that the current block must declare for its namespaces. */
  private variables: string[] = [];

  constructor(
    private readonly unit: Unit,
    private readonly aliases: Aliases,
    /** Takes the names that are sought in a namespace. */
    private readonly lookedUp: Set<string>,
  ) {}

  readonly visit = this.visitNode.bind(this);

  private visitNode(node: Tree.Node): Tree.Node {
    switch (node.type) {
      case 'Identifier':
        return this.lookUp(node, {});
      case 'Block':
        return this.visitBlock(node);
      case 'Function':
        return this.visitFunction(node);
      case 'Chain':
        return this.visitChain(node, false);
      case 'Shorthand':
        return this.visitShorthand(node);
      case 'Existence':
        node.operand = this.guarded(node.operand);
        return node;
      case 'Binary':
        if (node.operator !== '?') break;
        node.left = this.guarded(node.left);
        node.right = this.visit(node.right) as Tree.Expression;
        return node;
      case 'Unary':
        if (node.operator === 'typeof') node.operand = this.guarded(node.operand);
        else if (node.operator === 'new' && node.operand.type === 'Chain') this.visitChain(node.operand, true);
        else break;
        return node;
      case 'Import':
      case 'ExportList':
        return node;
    }
    replaceChildren(node, this.visit);
    return node;
  }

  private guarded(node: Tree.Expression): Tree.Expression {
    const inner = node.type === 'Parens' && node.body.body.length === 1 ? node.body.body[0] : node;
    const replaced = inner.type === 'Identifier' ? this.lookUp(inner, { guarded: true }) : inner;
    return replaced !== inner ? replaced : (this.visit(node) as Tree.Expression);
  }

  private visitBlock(node: Tree.Block): Tree.Block {
    const { regions, variables } = this;
    this.variables = [];
    node.body.forEach((statement, index) => {
      const isUsing = statement.type === 'Chain' && this.unit.facts.isDialect;
      node.body[index] = isUsing
        ? this.visitChain(statement, false, () => block(node.body.slice(index + 1), node))
        : (this.visit(statement) as Tree.Expression);
    });
    for (const variable of this.variables) {
      const none = code(this.unit.runtime('namespace', 'noNames'));
      node.body.unshift(declaration('let', identifier(variable, GENERATED), none, GENERATED));
    }
    Object.assign(this, { regions, variables });
    return node;
  }

  private visitFunction(node: Tree.FunctionLiteral): Tree.Node {
    const { regions, waiting } = this;
    const passed = node.parameters.map((parameter) => {
      const argument = this.unit.facts.scopes.implicitArguments.get(parameter);
      const value = argument && this.lookUp(argument, {});
      return value === argument ? undefined : value;
    });
    if (waiting.length > 0) Object.assign(this, { regions: [...regions, ...waiting], waiting: [] });
    replaceChildren(node, this.visit);
    Object.assign(this, { regions, waiting });
    passed.forEach((value, index) => value && (node.parameters[index].fallback = value));
    return node;
  }

  private visitShorthand(node: Tree.Shorthand): Tree.Node {
    const { value } = node;
    replaceChildren(node, this.visit);
    if (value.type !== 'Identifier' || node.value === value) return node;
    return longhand(node, value.name, node.value as Tree.Expression);
  }

  /** `rest` gives the statements after it, if the chain is a statement. */
  private visitChain(node: Tree.Chain, isConstructed: boolean, rest?: () => Tree.Block): Tree.Chain {
    const use = this.unit.facts.uses('using') ? namespaceUse(node, this.unit.facts) : undefined;
    if (use) return this.visitUsing(node, use, rest);
    const { head, links } = node;
    const [{ type, soak }] = links;
    const called = (type === 'Call' || type === 'Tag') && !isConstructed;
    node.head =
      head.type === 'Identifier' ? this.lookUp(head, { guarded: soak, called }) : (this.visit(head) as Tree.Expression);
    links.forEach(this.visit);
    if (node.head.type === 'Chain' && head.type === 'Identifier') {
      Object.assign(node, { head: node.head.head, links: [...node.head.links, ...links] });
    }
    return node;
  }

  private visitUsing(node: Tree.Chain, use: NamespaceUse, rest?: () => Tree.Block): Tree.Chain {
    const { unit, waiting } = this;
    const inside = this.regionOf(use.call, use);
    const after = rest && !use.hasCallback ? this.regionOf(rest(), use) : undefined;
    this.waiting = [...waiting, inside];
    this.visit(use.call);
    this.waiting = waiting;
    this.variables.push(inside.variable, ...(after ? [after.variable] : []));
    if (after) this.regions = [...this.regions, after];

    const settings = `${inside.variable} = inside;${after ? ` ${after.variable} = after;` : ''}`;
    const bind = `(inside${after ? ', after' : ''}) => { ${settings} }`;
    if (use.isCertain) {
      use.call.args.splice(1, 0, code(bind), code(String(use.isInline)));
      node.head = identifier(unit.runtime('namespace', 'enterNamespace'), node.head);
    } else {
      node.head = code(`${unit.runtime('using', 'usingFor')}(${unit.record()}, ${bind})`, node.head);
    }
    node.links.slice(1).forEach(this.visit);
    return node;
  }

  private regionOf(root: Tree.Node, use: NamespaceUse): Region {
    return { variable: this.unit.context.freshName('rewNames'), mayHide: hidingIn(root, use, this.unit.facts) };
  }

  private lookUp(node: Tree.Identifier, role: Role): Tree.Expression {
    const { context, facts } = this.unit;
    const { scopes } = facts;
    const binding = scopes.bindingOf(node);
    if (!scopes.places.has(node) || (!binding && context.runtimeImports.has(node.name))) return node;
    if (!binding && !this.unit.lastResorts.has(node)) this.used.add(node.name);
    const hiding = this.regions.filter((region) => !binding || region.mayHide(binding));
    if (hiding.length > 0) this.lookedUp.add(node.name);
    const namespaces = hiding.map(({ variable }) => variable).reverse();
    return lookUp(this.unit, node, role, namespaces, binding && this.aliases.get(binding));
  }
}
