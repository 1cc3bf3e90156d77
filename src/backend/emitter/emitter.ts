import type { Span } from '../../source/source-file.js';
import type { Chain, Locals } from '../../tree/nodes.js';
import type { Job } from '../backend.js';
import { refuse } from '../common/checks.js';
import type { Piece, Writer } from '../print/writer.js';
import { Frame } from './frame.js';
import { Scope } from './scope.js';

/** What is declared at the top of a file that uses it. */
const HELPERS = {
  bind: 'function(method, self) { return function() { return method.apply(self, arguments); }; }',
  boundMethodCheck:
    "function(instance, Constructor) { if (!(instance instanceof Constructor)) { throw new Error('Bound instance method accessed before binding'); } }",
  construct:
    "function(Class, args) { function Blank() {} Blank.prototype = Class.prototype; var self = new Blank(), result = Class.apply(self, args); return result && (typeof result === 'object' || typeof result === 'function') ? result : self; }",
  extend:
    'function(Child, Parent) { for (var name in Parent) if ({}.hasOwnProperty.call(Parent, name)) Child[name] = Parent[name]; function Blank() {} Blank.prototype = Parent.prototype; (Child.prototype = new Blank()).constructor = Child; Child.__super__ = Parent.prototype; return Child; }',
  hasProp: '{}.hasOwnProperty',
  indexOf: '[].indexOf',
  modulo: 'function(a, b) { return (+a % (b = +b) + b) % b; }',
  slice: '[].slice',
  splice: '[].splice',
};

/** The modern style has no variable for a built-in method. */
const WRITTEN_OUT: Partial<Record<Helper, string>> = {
  hasProp: '({}).hasOwnProperty',
  indexOf: HELPERS.indexOf,
  slice: HELPERS.slice,
  splice: HELPERS.splice,
};

type Helper = keyof typeof HELPERS;

/** The state of writing one tree. The constructs are in the other files of this folder. */
export class Emitter {
  readonly out: Writer;
  readonly fileScope: Scope;
  scope: Scope;
  frame = new Frame(false, 'this', null);
  /** The piece that the current statement follows. */
  statementStart: Piece | null = null;
  /** While code is written for a second time, the variables that `holdFor` gave the first time. */
  keptNames: Map<Span, string> | null = null;
  /** Whether to write CoffeeScript 1's meaning. The constructs that differ are in `version-one`. */
  readonly isVersionOne: boolean;
  /** Whether `...` takes anything with a length, as in version 1. `--loose` assumes that it is an array. */
  readonly spreadsByIndex: boolean;
  /** Whether `modern` has lowered the tree, and today's operators are wanted. Those are in `modern`. */
  readonly isModern: boolean;
  /** In the modern style, the piece after which the current statement can declare a variable for itself. */
  statementTop: { piece: Piece; scope: Scope } | null = null;
  /** In version 1, the innermost method: what its `super` calls, and its own function. */
  heir: { inherited: Chain; frame: Frame } | null = null;
  private readonly helperNames = new Map<Helper, string>();

  constructor(readonly job: Job) {
    this.out = job.out;
    this.isVersionOne = job.isVersionOne;
    this.spreadsByIndex = job.isVersionOne && job.style !== 'loose';
    this.isModern = job.style !== 'classic';
    this.scope = this.fileScope = new Scope(null, job.program.names);
    this.enter(job.program.locals);
    this.frame.isTopLevel = true;
  }

  /** Whether what comes next opens a statement, where `{`, `function` and `class` would not start an expression. */
  get startsStatement(): boolean {
    return this.out.last === this.statementStart;
  }

  get nothing(): string {
    return this.isModern ? 'undefined' : 'void 0';
  }

  /** Starts the body of the current scope's function. */
  enter(locals: Locals | undefined): void {
    this.scope.locals = locals;
    if (this.isModern) for (const name of locals?.atTop.keys() ?? []) this.scope.own(name, 'var');
  }

  /** The name of a helper in this file. */
  helper(helper: Helper): string {
    let name = (this.isModern ? WRITTEN_OUT[helper] : undefined) ?? this.helperNames.get(helper);
    if (name === undefined) {
      this.helperNames.set(helper, (name = this.fileScope.freeName(helper)));
      this.fileScope.own(name, 'helper');
    }
    return name;
  }

  get helperDefinitions(): string[] {
    return Array.from(this.helperNames, ([helper, name]) => `${name} = ${HELPERS[helper]}`);
  }

  refuse(reason: string, at: Span): void {
    refuse(this.job, reason, at.start);
  }
}
