// The third step: walks a lowered function, and notes where each of its variables is used.
import type * as Tree from '../../tree/nodes.js';
import { walkPattern } from '../../tree/patterns.js';
import { forEachChild } from '../../tree/walk.js';
import type { Job } from '../backend.js';
import { declaresNatively } from '../common/declarations.js';
import { withoutParens } from '../common/shapes.js';
import { readBackticks } from './backticks.js';
import { declareVariables } from './declare.js';
import { isQuiet } from './early-calls.js';
import type { Lowering } from './lowering.js';
import { forEachOperand, leadOf } from './queries.js';
import { Access, Body, HEAD, Usage } from './sites.js';
import { homeOf, type Home, type Variable } from './variables.js';

/** Declares the variables of a function whose body has been lowered. */
export function declareIn({ job, resolver }: Lowering, home: Home, body: Tree.Block): void {
  if (home.hasAssigned) declareVariables(new Uses(home, body, job, resolver.plain).usage, job);
}

class Uses {
  readonly usage: Usage;
  /** The names that do not mean the function's variables here, such as a loop's counter in its own head. */
  private readonly hidden: string[] = [];
  private isInClass = false;
  private lead: Tree.Assign | undefined;

  constructor(
    private readonly home: Home,
    body: Tree.Block,
    private readonly job: Job,
    private readonly plain: ReadonlyMap<Tree.Node, Variable[]>,
  ) {
    this.usage = new Usage(new Body(body, null, null), home.kind === 'class');
    this.walk(this.usage.top);
  }

  private note(name: string, access: Access, isInFunction = false): void {
    const variable = this.home.variables.get(name);
    if (!variable || variable.kind === 'outer' || (this.hidden.length > 0 && this.hidden.includes(name))) return;
    const isCaptured = isInFunction || this.isInClass;
    this.usage.note(variable, isCaptured && access > Access.Write ? Access.Write : access, isCaptured);
  }

  private hiding(names: string[], action: () => void): void {
    this.hidden.push(...names);
    action();
    this.hidden.length -= names.length;
  }

  private bind(target: Tree.Node, access: Access): void {
    if (target.type === 'Identifier') return this.note(target.name, access);
    walkPattern(target, () => {}, this.visit);
    walkPattern(target, ({ name }) => this.note(name, access));
  }

  private define(target: Tree.Expression): void {
    this.bind(target, declaresNatively(target, this.job) ? Access.Define : Access.Write);
  }

  private walk(body: Body, head?: () => void): void {
    const { usage } = this;
    const { site } = usage;
    const statements = body.block.body;
    usage.bodies.push(body);
    usage.site = { body, index: HEAD };
    head?.();
    for (let index = 0; index < statements.length; index++) {
      const statement = statements[index];
      const inner = statement.type === 'ExportDeclaration' ? statement.declaration : statement;
      usage.site = { body, index: inner.type === 'FunctionDeclaration' && !inner.function.bound ? 0 : index };
      if (body === usage.top) {
        usage.topIndex = index;
        usage.holder = this.holderOf(inner);
      }
      this.statement(inner);
    }
    usage.site = site;
  }

  private holderOf(node: Tree.Expression): Variable | null {
    const name =
      node.type === 'Assign'
        ? node.target
        : node.type === 'Class' || node.type === 'FunctionDeclaration'
          ? node.name
          : null;
    const variable = name?.type === 'Identifier' ? this.home.lookUp(name.name) : undefined;
    if (variable?.home !== this.home || variable.isShadowed || this.home.atTop.has(variable.name)) return null;
    return (variable.kind === 'assigned' || node.type === 'FunctionDeclaration') && isQuiet(node) ? variable : null;
  }

  private block(node: Tree.Block | null, owner: Tree.Node, isLoop = false, head?: () => void): void {
    if (node) this.walk(new Body(node, this.usage.site, owner, isLoop), head);
  }

  private expression(node: Tree.Node): void {
    const reads = this.plain.get(node);
    if (!reads) return this.visit(node);
    // A class's statement may have moved here from another home.
    for (const { name, kind, home } of reads) if (kind !== 'outer' || home !== this.home) this.note(name, Access.Read);
  }

  private test(node: Tree.Expression | null): void {
    if (!node) return;
    this.lead = leadOf(node);
    this.visit(node);
  }

  private statement(node: Tree.Expression): void {
    switch (node.type) {
      case 'Assign':
        if (node.operator !== '=' || node.target.type === 'Parens') break;
        this.expression(node.value);
        return this.define(node.target);
      case 'Class':
        return this.class(node, Access.Define);
      case 'If':
        for (const { test, body } of node.branches) {
          this.expression(test);
          this.block(body, node);
        }
        return this.block(node.otherwise, node);
      case 'Switch':
        this.test(node.subject);
        for (const { tests, body } of node.cases) {
          tests.forEach(this.visit);
          this.block(body, node);
        }
        return this.block(node.otherwise, node);
      case 'Try':
        this.block(node.body, node);
        this.block(node.handler, node, false, () => node.caught && this.define(node.caught));
        return this.block(node.finalizer, node);
      case 'Loop':
        return this.loop(node);
      case 'Block':
        if (node.isBraced) return this.block(node, node);
        break;
      case 'Return':
        // Each path of such a statement returns its own value.
        if (node.value && ['If', 'Switch', 'Try', 'Loop'].includes(node.value.type)) return this.statement(node.value);
        return node.value ? this.expression(node.value) : undefined;
    }
    this.expression(node);
  }

  private loop(node: Tree.Loop): void {
    const { target, value, constants, test, update } = node;
    const isOwn = target !== null && node.declares === null;
    if (value) this.visit(value);
    for (const constant of constants) this.visit(constant.value);
    this.hiding(isOwn && node.kind === 'count' && target.type === 'Identifier' ? [target.name] : [], () => {
      this.test(test);
      if (update) this.visit(update);
    });
    this.block(node.body, node, true, () => {
      if (isOwn) this.define(target);
      if (isOwn && update) this.bind(target, Access.Write);
    });
  }

  private class(node: Tree.ClassLiteral, access: Access): void {
    if (node.parent) this.visit(node.parent);
    const { isInClass } = this;
    this.isInClass = true;
    this.hiding(homeOf(node).ownNames, () => node.body.body.forEach(this.visit));
    this.isInClass = isInClass;
    if (node.name && !node.isUnassigned) this.bind(node.name, access);
  }

  private readonly visit = this.visitNode.bind(this);

  private visitNode(node: Tree.Node): void {
    switch (node.type) {
      case 'Identifier':
        return this.note(node.name, Access.Read);
      case 'Chain':
        return forEachOperand(node, this.visit);
      case 'String':
      case 'Number':
      case 'Constant':
      case 'This':
      case 'Import':
      case 'ExportList':
        return;
      case 'Binary':
        this.visit(node.left);
        return this.visit(node.right);
      case 'Object':
        return node.properties.forEach(this.visit);
      case 'Property':
        if (node.key.type !== 'PropertyName') this.visit(node.key);
        return this.visit(node.value);
      case 'Array':
        return node.elements.forEach(this.visit);
      case 'Parens':
        return this.visit(node.body);
      case 'Assign': {
        const access = node === this.lead ? Access.Lead : Access.Write;
        if (node.operator !== '=') this.visit(node.target);
        this.visit(node.value);
        return this.bind(withoutParens(node.target), access);
      }
      case 'Update':
        this.visit(node.target);
        return withoutParens(node.target).type === 'Identifier'
          ? this.bind(withoutParens(node.target), Access.Write)
          : undefined;
      case 'Function':
        return this.function(node);
      case 'Class':
        return this.class(node, Access.Write);
      case 'Block':
        if (node.isWrapped && !this.isInClass) return this.block(node, node);
        return node.body.forEach(this.visit);
      case 'For':
        // Its body may run many times, but holds no declarations, so all is noted at the loop itself.
        for (const target of [node.first, node.second]) if (target) this.bind(target, Access.Write);
        break;
      case 'Try':
        if (node.caught) this.bind(node.caught, Access.Write);
        break;
      case 'Loop':
        if (node.target) this.bind(node.target, Access.Write);
        break;
      case 'Declaration':
        if (node.kind === 'var') this.bind(node.target, Access.Write);
        break;
      case 'JsxElement':
        this.note(node.name.split('.')[0], Access.Read);
        break;
      case 'Embedded':
        if (node.isExporter) return;
        for (const { name, isWrite, isCaptured } of readBackticks(node, this.job.program.names).mentions)
          this.note(name, isWrite ? Access.Write : Access.Read, isCaptured);
        return;
    }
    forEachChild(node, this.visit);
  }

  /** What an inner function does with our variables is known already. */
  private function(node: Tree.FunctionLiteral): void {
    const inner = homeOf(node);
    if (inner.kind === 'immediate') return this.hiding(inner.ownNames, () => node.body.body.forEach(this.visit));
    for (const { name, kind, writes } of inner.variables.values())
      // A parameter's default sees our variable, even if the body has one of that name.
      if (kind === 'outer' || inner.atTop.has(name)) this.note(name, writes > 0 ? Access.Write : Access.Read, true);
  }
}
