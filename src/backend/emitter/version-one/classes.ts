// In CoffeeScript 1 a class is a function, made inside a wrapper that runs the class's body from top to bottom.
import { accessorOf } from '../../../parser/dialect/accessors.js';
import * as build from '../../../tree/builders.js';
import { GENERATED } from '../../../tree/builders.js';
import type * as Tree from '../../../tree/nodes.js';
import { reportSecondConstructor } from '../../common/checks.js';
import { declaredBy } from '../../common/declarations.js';
import { linkOf, Properties } from '../class-members.js';
import { checkStatements, endWrapperBody } from '../classes.js';
import { DROPPED } from '../destination.js';
import type { Emitter } from '../emitter.js';
import { writeExpression } from '../expressions.js';
import { Frame } from '../frame.js';
import { keywordsOf } from '../functions.js';
import { Place } from '../precedence.js';
import { writeStatement } from '../statements.js';
import { generated } from '../temporaries.js';
import { resume } from '../wrappers.js';
import type { MethodLiteral } from './functions.js';
import { callHelper } from './helpers.js';
import { ancestorOf } from './super.js';

const THIS: Tree.This = { type: 'This', ...GENERATED };

export function writeFunctionClass(emitter: Emitter, node: Tree.ClassLiteral, name: string): void {
  const { out, scope: outerScope, frame: outer } = emitter;
  const { parent } = node;
  const written = node.body.body;
  if (!checkStatements(emitter, written)) return;
  const passed = parent && out.aside(() => writeExpression(emitter, parent, Place.Item));

  const scope = (emitter.scope = outerScope.child(false));
  const frame = (emitter.frame = new Frame(false, name, null));
  const parameter = parent ? scope.freeName('superClass') : '';
  if (parent) scope.own(parameter, 'parameter');
  emitter.enter(node.locals);
  const declared = declaredBy(written);
  if (declared) scope.openBlock(declared);
  const opening = out.reserve('', node.start);
  out.depth++;

  let directives = 0;
  while (written[directives]?.type === 'String') writeStatement(emitter, written[directives++], DROPPED);
  const prologueEnd = out.last;
  const statements = new Members(emitter, node, name).inOrder(written.slice(directives));
  if (parent) statements.unshift(callHelper(emitter, 'extend', [generated(name), generated(parameter)], parent));
  for (const statement of statements) {
    writeStatement(emitter, statement, DROPPED);
    out.blankLine();
  }
  endWrapperBody(emitter, name, prologueEnd);
  emitter.scope = outerScope;
  emitter.frame = outer;

  opening.text = `(${keywordsOf(frame, 'function')}(${parameter}) {`;
  out.write('})(', node.start);
  if (passed) out.append(passed);
  out.write(')');
  resume(emitter, opening, frame);
}

/** Turns each member into the statement that sets it. */
class Members extends Properties {
  private written: Tree.Property | null = null;
  /** What binds the `=>` methods to an instance. The constructor holds this list, which grows until the body ends. */
  private readonly bindings: Tree.Expression[] = [];
  private readonly methods = new Set<Tree.Expression>();

  constructor(
    emitter: Emitter,
    private readonly node: Tree.ClassLiteral,
    private readonly name: string,
  ) {
    super(emitter);
  }

  inOrder(body: Tree.Expression[]): Tree.Expression[] {
    let statements = this.inStatements(body);
    if (this.node.hoistsMethods) {
      const isMethod = (statement: Tree.Expression): boolean => this.methods.has(statement);
      statements = [...statements.filter(isMethod), ...statements.filter((statement) => !isMethod(statement))];
    }
    return this.written && !this.external ? statements : [this.defaultConstructor(), ...statements];
  }

  protected override assignment(node: Tree.Property): Tree.Expression {
    const { key, value } = node;
    if (!node.static && key.type === 'PropertyName' && key.name === 'constructor') return this.ownConstructor(node);
    const self = build.identifier(this.name, node);
    const owner = node.static ? self : build.member(self, 'prototype', node);
    if (value.type !== 'Function') return build.assign(build.chain(owner, linkOf(key)), value, node);

    const accessor = accessorOf(key);
    const isBound = value.bound && !node.static;
    if (isBound && !accessor) {
      const method = build.chain(THIS, linkOf(key));
      this.bindings.unshift(build.assign(method, callHelper(this.emitter, 'bind', [method, THIS], key), key));
    }
    const func = isBound ? { ...value, bound: false } : value;
    const statement = accessor
      ? this.accessor(owner, accessor.name, accessor.kind === 'getter' ? 'get' : 'set', func, node.static)
      : build.assign(build.chain(owner, linkOf(key)), func, node);
    this.methods.add(statement);
    return statement;
  }

  private accessor(owner: Tree.Expression, name: string, kind: string, func: Tree.FunctionLiteral, isStatic: boolean) {
    const method: MethodLiteral = { ...func, inherited: ancestorOf(generated(this.name), isStatic) };
    const parts = [
      build.property(kind, method, func),
      build.property('configurable', build.constant('true', func), func),
    ];
    const define = build.member(build.identifier('Object', func), 'defineProperty', func);
    return build.call(define, [owner, build.string(name, func), build.object(parts, func)], func);
  }

  private ownConstructor(node: Tree.Property): Tree.Expression {
    const { key, value } = node;
    if (this.written) reportSecondConstructor(this.emitter.job, this.written, node);
    this.written = node;
    if (value.type === 'Function') {
      if (value.bound) this.emitter.refuse('a constructor cannot be bound', key);
      return this.asConstructor({ ...value, start: node.start });
    }
    this.external = build.identifier(this.emitter.scope.temporary('ctor'), key);
    return build.assign(this.external, value, node);
  }

  private get parentsConstructor(): Tree.Chain {
    return ancestorOf(generated(this.name), true);
  }

  private asConstructor(func: Tree.FunctionLiteral): MethodLiteral {
    return { ...func, bound: false, name: this.name, inherited: this.parentsConstructor, setUp: this.bindings };
  }

  private defaultConstructor(): MethodLiteral {
    const { node } = this;
    const other = this.external ?? (node.parent && this.parentsConstructor);
    const value = other && build.call(build.member(other, 'apply', node), [THIS, generated('arguments')], node);
    const body: Tree.Expression[] = value ? [{ type: 'Return', ...GENERATED, value, marker: null }] : [];
    return this.asConstructor(build.func([], build.block(body, node), false, node));
  }
}
