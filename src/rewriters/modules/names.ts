// Looks free names up in namespaces and the context, and reads imported names from their modules. A name that the
// program binds is left alone, unless it comes from outside a namespace that may hide it.
import { binary, block, call, GENERATED, identifier, member, parens, string } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { replaceChildren } from '../../tree/walk.js';
import { code, conditional, declaration, isIdentifierName, longhand, quote } from './edits.js';
import type { Aliases } from './imports.js';
import { namespaceUse, regionOf, type Region } from './namespaces.js';
import { COMMONJS_NAMES } from './survey.js';
import type { Unit } from './unit.js';

/** `guarded` is a use that must not throw if the name is nowhere, as under `typeof`. */
interface Role {
  guarded?: boolean;
  called?: boolean;
}

const NEVER_LOOKED_UP = new Set([...COMMONJS_NAMES, 'arguments', 'eval', 'std', 'using', 'pub', '__using__']);

/** What `in` would find on any object or function. */
const INHERITED =
  /^(?:constructor|toString|toLocaleString|valueOf|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|name|length|prototype|call|apply|bind|caller|__\w+__)$/;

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

  readonly visit = (node: Tree.Node): Tree.Node => {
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
  };

  private guarded(node: Tree.Expression): Tree.Expression {
    const inner = node.type === 'Parens' && node.body.body.length === 1 ? node.body.body[0] : node;
    const replaced = inner.type === 'Identifier' ? this.lookUp(inner, { guarded: true }) : inner;
    return replaced !== inner ? replaced : (this.visit(node) as Tree.Expression);
  }

  private visitBlock(node: Tree.Block): Tree.Block {
    const { regions, variables } = this;
    this.variables = [];
    node.body.forEach((statement, index) => {
      const isUsing = statement.type === 'Chain' && this.unit.isDialect;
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
      const argument = this.unit.scopes.implicitArguments.get(parameter);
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
    const use = this.unit.uses('namespace') ? namespaceUse(node, this.unit) : undefined;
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

  private visitUsing(
    node: Tree.Chain,
    use: NonNullable<ReturnType<typeof namespaceUse>>,
    rest?: () => Tree.Block,
  ): Tree.Chain {
    const { unit, waiting } = this;
    const inside = regionOf(use.call, unit);
    const after = rest && !use.hasCallback ? regionOf(rest(), unit) : undefined;
    this.waiting = [...waiting, inside];
    this.visit(use.call);
    this.waiting = waiting;
    this.variables.push(inside.variable, ...(after ? [after.variable] : []));
    if (after) this.regions = [...this.regions, after];

    const settings = `${inside.variable} = inside;${after ? ` ${after.variable} = after;` : ''}`;
    const [group, ...others] = use.call.args;
    use.call.args = [
      group,
      code(`(inside${after ? ', after' : ''}) => { ${settings} }`),
      code(String(use.isInline)),
      ...others,
    ];
    node.head = identifier(unit.runtime('namespace', 'enterNamespace'), node.head);
    node.links.slice(1).forEach(this.visit);
    return node;
  }

  private lookUp(node: Tree.Identifier, role: Role): Tree.Expression {
    const { scopes, context, isDialect } = this.unit;
    const { name } = node;
    if (!scopes.places.has(node)) return node;
    const binding = scopes.bindingOf(node);
    if (!binding && context.runtimeImports.has(name)) return node;
    if (!binding) this.used.add(name);
    if (binding ? scopes.writes.has(node) : !isDialect || NEVER_LOOKED_UP.has(name)) return node;

    const hiding = this.regions.filter(({ own }) => !binding || !own.has(binding)).reverse();
    if (hiding.length > 0) this.lookedUp.add(name);
    const holders = hiding.map(({ variable }) => variable);
    if (!binding) holders.push(this.unit.constant('rewContext', () => `${this.unit.record()}.context`));
    const test = (holder: string, index: number): Tree.Expression =>
      index < hiding.length && INHERITED.test(name)
        ? code(`${this.unit.runtime('namespace', 'offers')}(${holder}, ${quote(name)})`, node)
        : binary('of', string(name, node), identifier(holder, node), node);
    const choose = (
      pick: (holder: Tree.Identifier, index: number) => Tree.Expression,
      otherwise: Tree.Expression,
    ): Tree.Parens =>
      parens(
        [
          conditional(
            holders.map((holder, index) => [test(holder, index), pick(identifier(holder, node), index)]),
            otherwise,
            node,
          ),
        ],
        node,
      );

    // Only `+=` and its like can write to a free name. Reading it first throws if it is nowhere.
    if (scopes.writes.has(node))
      return member(
        choose((holder) => holder, code(`(${name}, globalThis)`, node)),
        name,
        node,
      );
    const plain = this.plainValue(node, { ...role, called: role.called && holders.length === 0 });
    if (holders.length === 0) return plain;
    return choose(
      (holder, index) =>
        role.called && index < hiding.length
          ? call(identifier(this.unit.runtime('namespace', 'methodOf'), node), [holder, string(name, node)], node)
          : member(holder, name, node),
      plain,
    );
  }

  /** The name's value where nothing hides it. */
  private plainValue(node: Tree.Identifier, { guarded, called }: Role): Tree.Expression {
    const binding = this.unit.scopes.bindingOf(node);
    const alias = binding && this.aliases.get(binding);
    // `app` is undefined outside an app, unless the host has one.
    if (!binding && (guarded || node.name === 'app')) {
      return code(`(typeof ${node.name} === "undefined" ? void 0 : ${node.name})`, node);
    }
    if (!alias) return node;
    // An imported function is not called as a method of its module.
    if (called) return code(`(0, ${alias.code})`, node);
    return isIdentifierName(alias.name)
      ? member(identifier(alias.holder, node), alias.name, node)
      : code(alias.code, node);
  }
}
