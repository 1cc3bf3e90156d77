// The first step: which function each variable belongs to, and how it is used.
//
// A name belongs to the first function that assigns it, in the order in which the emitter meets code. That is the order
// of the statements, but inside one it has many turns. So this walk notes where it is in doubt, and is then run again on
// what a trial run of the emitter found.
import type * as Tree from '../../tree/nodes.js';
import { walkPattern } from '../../tree/patterns.js';
import { forEachChild } from '../../tree/walk.js';
import { declaredBy, declaresTwice, type Declared } from '../common/declarations.js';
import { isPattern, isPlainPattern, isThisMember, withoutParens } from '../common/shapes.js';
import { argumentsOfDo, holds } from '../common/wrappers.js';
import { readBackticks } from './backticks.js';
import { callbacksForEffect } from './callbacks.js';
import { forEachOperand, isConstructor, mentions } from './queries.js';
import { Home, type Fate, type Variable } from './variables.js';

const REASONS = {
  eval: 'eval may use these',
  fragment: 'backticks hold parts of statements',
  hidden: 'the class has this name too',
  declared: 'backticks declare it too',
};

const mayAssign = ({ type }: Tree.Node): boolean => type === 'Assign' || type === 'Function' || type === 'Class';

export class Resolver {
  isInDoubt = false;
  /** The loops whose own code assigns their counter. They go by their starts, since a class's are copied. */
  readonly disturbed = new Set<number>();
  /** The expressions that need no lowering and only read, with what they read. The later steps skip them. */
  readonly plain = new Map<Tree.Node, Variable[]>();
  private readonly reads: Variable[] = [];
  /** Counts the nodes that keep an expression from being plain. */
  private others = 0;
  private home: Home;
  /** What the open blocks declare for themselves. */
  private readonly lexical: ReadonlySet<string>[] = [];
  private clock = 0;
  /** When a function last took a name for its own. */
  private readonly takenAt = new Map<string, number>();
  /** Whether an assignment here may belong to the function around this one. */
  private isInHeading = false;
  /** The class whose name its statement has assigned. */
  private named: Tree.ClassLiteral | null = null;

  /** With `hasTrial`, each function's `locals` say what the emitter found. */
  constructor(
    private readonly program: Tree.Program,
    private readonly hasTrial: boolean,
    private readonly isLoose: boolean,
  ) {
    this.home = this.homeFor(program, null, 'file');
    this.body(program.body.body, 'dropped');
    this.close();
  }

  private homeFor(node: { locals?: Tree.Locals }, parent: Home | null, kind: Home['kind']): Home {
    const home = new Home(parent, kind);
    if (this.hasTrial) home.found = node.locals?.found ?? [];
    return (node.locals = home);
  }

  /** Hands what is not the function's own to the one around it. */
  private close(isHoisted = false): void {
    const { home } = this;
    const { parent } = home;
    for (const name of home.found ?? []) {
      const variable = this.program.names.has(name) ? home.mention(name) : null;
      if (variable?.kind === 'outer') variable.kind = 'assigned';
    }
    if (home.variables.get('eval')?.kind === 'outer') home.obstacle = REASONS.eval;
    for (const variable of home.variables.values()) {
      const { name, kind } = variable;
      if (kind === 'assigned' && (home.obstacle || variable.isShadowed) && !home.atTop.get(name))
        home.atTop.set(name, home.obstacle);
      if (kind === 'assigned') home.hasAssigned = true;
      else if (home.atTop.size > 0) home.atTop.delete(name);
      if (kind !== 'outer' || !parent) continue;
      const outer = (variable.outer = parent.mention(name));
      outer.mentions += variable.mentions;
      outer.writes += variable.writes;
      outer.isCaptured = true;
      outer.isWrittenElsewhere ||= variable.writes > 0;
      outer.isShadowed ||= variable.isShadowed;
      outer.isValueUsed ||= variable.isValueUsed;
      outer.startsAssigned &&= !isHoisted;
      if (variable.callers) for (const caller of variable.callers) (outer.callers ??= []).push(caller);
    }
    if (parent) this.home = parent;
  }

  private read(name: string): Variable {
    const variable = this.home.mention(name);
    variable.mentions++;
    variable.isValueUsed = true;
    this.reads.push(variable);
    return variable;
  }

  private write(name: string): Variable {
    const variable = this.home.mention(name);
    if (variable.mentions++ === 0) variable.startsAssigned = true;
    variable.writes++;
    return variable;
  }

  private isInSight(name: string): boolean {
    if (this.lexical.length > 0 && this.lexical.some((names) => names.has(name))) return true;
    for (let home: Home | null = this.home; home; home = home.parent) {
      const variable = home.variables.get(name);
      if (!variable || variable.kind === 'outer') continue;
      if (home !== this.home && home.statement >= 0 && variable.unorderedIn === home.statement) this.isInDoubt = true;
      return true;
    }
    return name === 'arguments';
  }

  private readonly assign = this.assignName.bind(this);

  private assignName({ name, annotation }: Tree.Identifier & Tree.Binder): void {
    const variable = this.write(name);
    variable.annotation ??= annotation;
    if (this.hasTrial) return;
    this.isInDoubt ||= this.isInHeading;
    if (this.isInSight(name)) return;
    const { statement } = this.home;
    variable.kind = 'assigned';
    variable.unorderedIn = statement;
    if (statement >= 0 && (this.takenAt.get(name) ?? -1) >= statement) this.isInDoubt = true;
    this.takenAt.set(name, this.clock);
  }

  private readonly give = this.giveName.bind(this);

  private giveName({ name }: Tree.Identifier): void {
    const variable = this.home.mention(name);
    // Only the emitter can say whether this is an error.
    if (variable.kind === 'assigned') this.isInDoubt = true;
    variable.kind = 'given';
  }

  private body(statements: Tree.Expression[], fate: Fate, isTop = true): void {
    const declared = declaredBy(statements);
    if (declared) this.openBlock(declared, isTop && !declaresTwice(statements, declared));
    const last = statements.length - 1;
    for (let index = 0; index <= last; index++) this.statement(statements[index], index === last ? fate : 'dropped');
    if (declared) this.lexical.pop();
  }

  private openBlock({ hoisted, lexical }: Declared, isTop: boolean): void {
    for (const name of hoisted) {
      const variable = this.home.mention(name);
      if (variable.kind === 'outer') variable.kind = 'assigned';
    }
    for (const name of lexical) {
      const variable = this.home.mention(name);
      if (isTop) variable.kind = 'given';
      else variable.isShadowed = true;
    }
    this.lexical.push(lexical);
  }

  private block(node: Tree.Block | null, fate: Fate): void {
    if (node) this.body(node.body, fate, false);
  }

  /** Starts or goes on with the expressions of one statement. */
  private expression(node: Tree.Node | null, fate: Fate = null): void {
    if (!node) return;
    const { home } = this;
    const { statement } = home;
    if (statement < 0) home.statement = ++this.clock;
    const { reads, others } = this;
    const { length } = reads;
    if (fate === null) this.visit(node);
    else this.unused(node, fate);
    if (this.others === others && node.type !== 'Identifier') this.plain.set(node, reads.slice(length));
    if (statement < 0) reads.length = length;
    home.statement = statement;
  }

  private statement(node: Tree.Expression, fate: Fate): void {
    switch (node.type) {
      case 'Assign':
        if (node.operator !== '=' || node.target.type === 'Chain' || node.target.type === 'Parens') break;
        if (node.target.type === 'Identifier') this.assignName(node.target);
        else this.pattern(node.target);
        this.expression(node.value);
        if (node.target.type === 'Identifier' && node.value.type === 'Function' && fate === 'dropped')
          (node.value.locals as Home).result = this.home.mention(node.target.name);
        return;
      case 'Block':
        return this.block(node, fate);
      case 'If':
        for (const { test, body } of node.branches) {
          this.expression(test);
          this.block(body, fate);
        }
        return this.block(node.otherwise, fate);
      case 'Switch':
        this.expression(node.subject);
        for (const { tests, body } of node.cases) {
          for (const test of tests) this.expression(test);
          this.block(body, fate);
        }
        return this.block(node.otherwise, fate);
      case 'Try':
        this.block(node.body, fate);
        if (node.caught) walkPattern(node.caught, this.assign, (part) => this.expression(part));
        this.block(node.handler, fate);
        return this.block(node.finalizer, 'dropped');
      case 'For':
        return this.loop(node, fate);
      case 'While':
        // The emitter meets the body first.
        if (this.home.statement < 0 && holds(node.test, mayAssign)) return this.expression(node);
        this.expression(node.test);
        this.expression(node.guard);
        return this.block(node.body, fate);
      case 'Class':
        if (node.name?.type !== 'Identifier') break;
        this.assign(node.name);
        this.named = node;
        break;
      case 'Return':
        this.others++;
        return this.expression(node.value);
      case 'ExportDeclaration':
        this.others++;
        return this.export(node.declaration);
    }
    this.expression(node, fate);
  }

  private pattern(target: Tree.Expression): void {
    walkPattern(target, this.assign);
    walkPattern(target, ignore, (part) => this.expression(part));
  }

  private export(node: Tree.Expression): void {
    this.statement(node, null);
    const target = 'target' in node ? node.target : 'name' in node && typeof node.name === 'object' ? node.name : null;
    if (!target) return;
    walkPattern(target, ({ name }) => {
      const variable = this.home.mention(name);
      variable.isExported = true;
      if (variable.kind === 'outer') variable.kind = 'assigned';
    });
  }

  private loop(node: Tree.For, fate: Fate): void {
    const bound = [node.first, node.second].flatMap((each) =>
      each?.type === 'Identifier' ? this.home.mention(each.name) : [],
    );
    const before = bound.map(({ mentions, mentionsInOwnLoops }) => mentions - mentionsInOwnLoops);
    const counter = node.source.type === 'Range' ? bound.at(0) : node.second ? bound.at(-1) : undefined;
    const writes = counter && counter.writes + 1;
    for (const target of [node.first, node.second])
      if (target) walkPattern(target, this.assign, (part) => this.expression(part));
    this.expression(node.source);
    this.expression(node.step);
    this.expression(node.guard);
    this.block(node.body, fate);
    if (counter?.writes !== writes) this.disturbed.add(node.start);
    bound.forEach((variable, index) => {
      if (!mentions(node.source, variable.name)) variable.mentionsInOwnLoops = variable.mentions - before[index];
    });
  }

  /** Code whose value goes at most to the function's caller. */
  private unused(node: Tree.Node, fate: Fate): void {
    if (node.type === 'Unary' && node.operator === 'await') return this.unused(node.operand, fate);
    if (node.type === 'Chain' && node.head.type === 'Identifier' && node.links.length === 1) {
      const [link] = node.links;
      if (link.type !== 'Call') return this.visit(node);
      const variable = this.home.mention(node.head.name);
      variable.mentions++;
      this.reads.push(variable);
      if (fate instanceof Home) (variable.callers ??= []).push(fate);
      link.args.forEach(this.visit);
      return this.noteCallbacks(node);
    }
    this.visit(node);
    if (node.type === 'Unary' && node.operator === 'do' && node.operand.type === 'Function' && fate === 'dropped')
      (node.operand.locals as Home).result = 'dropped';
  }

  private noteCallbacks(node: Tree.Chain): void {
    if (this.isLoose) for (const callback of callbacksForEffect(node)) (callback.locals as Home).result = 'dropped';
  }

  private readonly visit = this.visitNode.bind(this);

  private visitNode(node: Tree.Node): void {
    switch (node.type) {
      case 'Identifier':
        return void this.read(node.name);
      case 'Chain':
        forEachOperand(node, this.visit);
        return this.noteCallbacks(node);
      case 'String':
      case 'Number':
      case 'Constant':
      case 'Regex':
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
        return this.visit(node.body.body.length === 1 ? node.body.body[0] : node.body);
      case 'This':
        // At the top of a CommonJS file it is another name for the exports.
        return void (this.home.kind === 'file' && this.home.mention('this'));
      case 'Template':
        return node.values.forEach(this.visit);
      case 'Existence':
        return this.visit(node.operand);
      case 'Assign':
        if (node.target.type !== 'Chain') break;
        this.visit(node.target);
        return this.visit(node.value);
      case 'Unary':
        if (node.operator !== 'do') return this.visit(node.operand);
    }
    this.others++;
    this.visitOther(node);
  }

  private visitOther(node: Tree.Node): void {
    switch (node.type) {
      case 'Assign':
        if (node.operator === '=') walkPattern(withoutParens(node.target), this.assign, this.visit);
        else this.update(node.target);
        return this.visit(node.value);
      case 'Update':
        return this.update(node.target);
      case 'Function':
        return this.function(node, false);
      case 'Unary':
        return this.call(node.operand);
      case 'Block':
      case 'If':
      case 'Switch':
      case 'Try':
      case 'For':
      case 'While':
        return this.statement(node, null);
      case 'Class':
        return this.class(node);
      case 'Declaration':
        walkPattern(node.target, ({ name }) => (node.kind === 'var' ? this.write(name) : this.read(name)), this.visit);
        return node.value ? this.visit(node.value) : undefined;
      case 'FunctionDeclaration':
        return this.function(node.function, false, true);
      case 'ImportSpecifier':
        return this.give(node.local);
      case 'ExportList':
        for (const { local } of (node.source ? null : node.specifiers) ?? []) this.read(local.name).isExported = true;
        return;
      case 'JsxElement':
        this.read(node.name.split('.')[0]);
        break;
      case 'Embedded':
        return this.backticks(node);
    }
    forEachChild(node, this.visit);
  }

  private update(node: Tree.Expression): void {
    const target = withoutParens(node);
    if (target.type !== 'Identifier') return this.visit(target);
    const variable = this.read(target.name);
    variable.writes++;
    // Some of these operators are refused for a name that is not declared.
    if (!this.isInSight(target.name) || variable.unorderedIn === this.home.statement) this.isInDoubt = true;
  }

  /** The parameters of a function after `do` take their values from outside it. */
  private call(operand: Tree.Expression): void {
    const callee = operand.type === 'Assign' ? operand.value : operand;
    if (callee.type !== 'Function') return this.visit(operand);
    argumentsOfDo(operand).forEach(this.visit);
    if (operand.type === 'Assign') {
      if (operand.operator === '=') walkPattern(operand.target, this.assign, this.visit);
      else this.update(operand.target);
      // This call's value may be used.
      walkPattern(operand.target, ({ name }) => this.read(name));
    }
    this.function(callee, true);
  }

  private function(node: Tree.FunctionLiteral, hasNoDefaults: boolean, isHoisted = false): void {
    const { isInHeading } = this;
    const home = (this.home = this.homeFor(node, this.home, 'function'));
    let isSimple = true;
    let isPastRest = false;
    for (const { target, fallback, rest } of node.parameters) {
      isPastRest ||= rest || target.type === 'Expansion';
      if (target.type === 'Identifier') this.giveName(target);
      else if (isPattern(target) && (isPastRest || !isPlainPattern(target))) this.assignInBody(target);
      else walkPattern(target, this.give);
      isSimple &&= target.type === 'Identifier' && (!fallback || hasNoDefaults);
    }
    if (!isSimple) this.defaults(node, hasNoDefaults);
    this.isInHeading = false;
    this.body(node.body.body, home);
    this.close(isHoisted);
    if (!isSimple) for (const name of home.atTop.keys()) this.read(name).isCaptured = true;
    this.isInHeading = isInHeading;
  }

  /** A pattern that JavaScript cannot take as a parameter is assigned, so its names may be those of outer variables. */
  private assignInBody(target: Tree.Expression): void {
    this.isInDoubt = true;
    walkPattern(target, ({ name }) => this.write(name));
  }

  /** A default cannot see the variables of the body, so one of those with the same name stays at the top. */
  private defaults({ parameters }: Tree.FunctionLiteral, isLeftOut: boolean): void {
    const { home } = this;
    this.isInHeading = true;
    for (const { target, fallback } of parameters) {
      walkPattern(target, ignore, (part) =>
        isThisMember(part) ? home.mention(`@${part.links[0].name}`) : this.expression(part),
      );
      if (!isLeftOut) this.expression(fallback);
    }
    for (const { name, kind } of home.variables.values()) if (kind === 'outer') home.atTop.set(name, null);
  }

  private class(node: Tree.ClassLiteral): void {
    const { name, parent, body } = node;
    const { isInHeading } = this;
    if (name && node !== this.named) walkPattern(name, this.assign, this.visit);
    this.isInHeading = true;
    if (parent) this.visit(parent);
    const home = (this.home = this.homeFor(node, this.home, 'class'));
    const keys = body.body.flatMap((each) => (each.type === 'Object' ? each.properties : [])).flatMap(computedKeyOf);
    this.isInDoubt ||= keys.some((key) => holds(key, mayAssign));
    this.isInHeading = false;
    this.body(body.body, 'dropped');
    for (const statement of body.body)
      for (const property of statement.type === 'Object' ? statement.properties : [])
        if (isConstructor(property)) (property.value.locals as Home).result = 'dropped';
    // The heading and the keys are evaluated before the body's statements.
    for (const each of new Set([...home.variables.keys(), ...(home.found ?? [])]))
      if ([...keys, ...(parent ? [parent] : [])].some((part) => mentions(part, each))) home.atTop.set(each, null);
    // Inside a class, its name is a variable of its own.
    const own = name?.type === 'Identifier' ? home.mention(name.name) : null;
    if (own?.kind === 'outer') own.kind = 'given';
    const hiding = name?.type === 'Chain' ? name.links.at(-1) : null;
    if (hiding?.type === 'Member' && home.variables.has(hiding.name)) home.atTop.set(hiding.name, REASONS.hidden);
    this.close();
    this.isInHeading = isInHeading;
  }

  private backticks(node: Tree.Embedded): void {
    const { home } = this;
    const { mentions: found, declared, isFragment } = readBackticks(node, this.program.names);
    if (isFragment) home.obstacle = REASONS.fragment;
    for (const name of declared) {
      home.atTop.set(name, REASONS.declared);
      home.mention(name).isShadowed = true;
    }
    for (const { name, isWrite, isCaptured } of found) {
      const variable = this.read(name);
      if (isWrite || isFragment) variable.writes++;
      variable.isExported ||= node.isExporter === true;
      variable.isCaptured ||= isCaptured || isFragment;
      variable.isWrittenElsewhere ||= (isWrite && isCaptured) || isFragment;
    }
  }
}

const ignore = (): void => {};

const computedKeyOf = (node: Tree.ObjectLiteral['properties'][number]): Tree.Node[] =>
  node.type === 'Property' && (node.key.type === 'ComputedKey' || node.key.type === 'Template') ? [node.key] : [];
