// The third step: walks the lowered tree, notes where each variable is used, and has each function's declared.
import type * as Tree from '../../tree/nodes.js';
import { walkPattern } from '../../tree/patterns.js';
import { forEachChild } from '../../tree/walk.js';
import type { Job } from '../backend.js';
import { declaresNatively } from '../common/declarations.js';
import { withoutParens } from '../common/shapes.js';
import { readBackticks } from './backticks.js';
import { declareVariables } from './declare.js';
import { isQuiet } from './early-calls.js';
import { leadOf } from './queries.js';
import { Access, Body, HEAD, Usage } from './sites.js';
import { Home, homeOf, type Variable } from './variables.js';

export class Uses {
  private readonly usages = new Map<Home, Usage>();
  private home: Home;
  private usage: Usage;
  /** The counter of the loop whose head is being walked, which that head has accounted for. */
  private counter = '';
  private lead: Tree.Assign | undefined;

  constructor(private readonly job: Job) {
    const { program } = job;
    this.home = homeOf(program);
    this.usage = this.open(this.home, program.body);
    this.walk(this.usage.top);
    declareVariables(this.usage, job);
  }

  private open(home: Home, block: Tree.Block): Usage {
    const usage = new Usage(new Body(block, null, null), home.kind === 'class');
    this.usages.set(home, usage);
    return usage;
  }

  private within(home: Home, block: Tree.Block): void {
    const { home: outer, usage: outerUsage, counter } = this;
    this.home = home;
    this.counter = '';
    // Nothing is assigned in the function of a `map`.
    if (home.kind === 'immediate') block.body.forEach(this.visit);
    else {
      const usage = (this.usage = this.open(home, block));
      this.walk(usage.top);
      declareVariables(usage, this.job);
      this.usages.delete(home);
    }
    this.home = outer;
    this.usage = outerUsage;
    this.counter = counter;
  }

  private note(name: string, access: Access, isInBackticksFunction = false): void {
    const variable = this.home.lookUp(name);
    if (!variable || name === this.counter) return;
    const usage = variable.home === this.home ? this.usage : this.usages.get(variable.home);
    const isCaptured = isInBackticksFunction || usage !== this.usage;
    usage?.note(variable, isCaptured && access > Access.Write ? Access.Write : access, isCaptured);
  }

  private bind(target: Tree.Node, access: Access): void {
    if (target.type === 'Identifier') return this.note(target.name, access);
    walkPattern(target, () => {}, this.visit);
    walkPattern(target, ({ name }) => this.note(name, access));
  }

  private define(target: Tree.Expression): void {
    this.bind(target, declaresNatively(target, this.job.isVersionOne) ? Access.Define : Access.Write);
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

  private test(node: Tree.Expression | null): void {
    if (!node) return;
    this.lead = leadOf(node);
    this.visit(node);
  }

  private statement(node: Tree.Expression): void {
    switch (node.type) {
      case 'Assign':
        if (node.operator !== '=' || node.target.type === 'Parens') break;
        this.visit(node.value);
        return this.define(node.target);
      case 'Class':
        return this.class(node, Access.Define);
      case 'If':
        for (const { test, body } of node.branches) {
          this.visit(test);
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
    }
    this.visit(node);
  }

  private loop(node: Tree.Loop): void {
    const { target, value, constants, test, update } = node;
    const isOwn = target !== null && node.declares === null;
    if (value) this.visit(value);
    for (const constant of constants) this.visit(constant.value);
    if (isOwn && node.kind === 'count' && target.type === 'Identifier') this.counter = target.name;
    this.test(test);
    if (update) this.visit(update);
    this.counter = '';
    this.block(node.body, node, true, () => {
      if (isOwn) this.define(target);
      if (isOwn && update) this.bind(target, Access.Write);
    });
  }

  private class(node: Tree.ClassLiteral, access: Access): void {
    if (node.parent) this.visit(node.parent);
    this.within(homeOf(node), node.body);
    if (node.name && !node.isUnassigned) this.bind(node.name, access);
  }

  private readonly visit = this.visitNode.bind(this);

  private visitNode(node: Tree.Node): void {
    switch (node.type) {
      case 'Identifier':
        return this.note(node.name, Access.Read);
      case 'Chain':
        this.visit(node.head);
        for (const link of node.links) {
          if (link.type === 'Call') link.args.forEach(this.visit);
          else if (link.type !== 'Member') forEachChild(link, this.visit);
        }
        return;
      case 'String':
      case 'Number':
      case 'Constant':
      case 'This':
      case 'Import':
      case 'ExportList':
        return;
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
        if (node.isWrapped) return this.block(node, node);
        break;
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

  private function(node: Tree.FunctionLiteral): void {
    const { home, usage } = this;
    if (node.parameters.some(({ target, fallback }) => fallback || target.type !== 'Identifier')) {
      // A default sees what is around the function, but runs only when that is called.
      this.usage = new Usage(usage.top, false);
      this.home = new Home(home, 'function');
      for (const { target } of node.parameters)
        walkPattern(target, ({ name }) => (this.home.mention(name).kind = 'given'));
      for (const { target, fallback } of node.parameters) {
        walkPattern(target, () => {}, this.visit);
        if (fallback) this.visit(fallback);
      }
      this.home = home;
      this.usage = usage;
    }
    this.within(homeOf(node), node.body);
  }
}
