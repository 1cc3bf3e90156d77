// Runs a program's work, and holds it where it is told to pause.
import type * as Js from 'acorn';
import { addBuiltIns } from './built-ins.js';
import {
  Escape,
  raise,
  type Callable,
  type Context,
  type Done,
  type Place,
  type Routine,
  type Then,
  type Work,
} from './context.js';
import { call } from './evaluate/calls.js';
import { executeBody } from './evaluate/statements.js';
import type { Steppable } from './prepare.js';
import { Scope } from './scope.js';
import { asksForStrict } from './syntax.js';
import { Tasks } from './tasks.js';

/** What a program finds around it. */
export interface Surroundings {
  /** Its `this`. */
  self: unknown;
  /** Variables such as `require`, which come before the globals. */
  variables: Record<string, unknown>;
  importModule: Callable;
}

export interface Controller {
  shouldPause(place: Place, isDebugger: boolean): boolean;
  onPause(place: Place): void;
  onContinuation(value: unknown): void;
  onError(error: unknown, place: Place | undefined): void;
  onFinish(): void;
}

export class Machine {
  /** What the machine runs in place of a call, and of a `new`, of these functions. */
  readonly routines = new WeakMap<object, Routine>();
  readonly constructors = new WeakMap<object, Routine>();
  readonly tasks = new Tasks(this);
  readonly importModule: Callable;
  /** That of the native code which is running, if the program has called any. */
  current: Context | undefined;
  /** The unfinished calls from native code. It waits for their values, so nothing can pause inside one. */
  private readonly entries: object[] = [];
  private readonly queue: Work[] = [];
  private readonly top: Context;
  private state: 'held' | 'idle' | 'busy' | 'ended' = 'held';
  private pausedAt: Place | undefined;
  private thrown: { error: unknown; place: Place } | undefined;

  constructor(
    readonly program: Steppable,
    { self, variables, importModule }: Surroundings,
    private readonly controller: Controller,
  ) {
    this.importModule = importModule;
    const frame = { name: '(top level)', caller: undefined, depth: 1, lastLine: 0 };
    const outer = new Scope(undefined, frame);
    for (const [name, value] of Object.entries({ callCC: this.expose(this.callCC.bind(this)), ...variables }))
      outer.bindings.set(name, { value, isHidden: true });
    const scope = new Scope(outer, frame);
    this.top = {
      machine: this,
      scope,
      place: { frame, line: 0, scope },
      receiver: { self },
      isStrict: asksForStrict(program.tree),
      depth: 0,
      coroutine: undefined,
      fail: (error) => void this.fail(error),
      leave: () => undefined,
      jump: undefined,
    };
    addBuiltIns(this);
    this.queue.push(() => executeBody(program.tree, this.top));
  }

  get isIdle(): boolean {
    return this.state === 'idle';
  }

  /** The context of a callback that nothing in the program is waiting for. */
  get detached(): Context {
    const frame = { name: '(top level)', caller: undefined, depth: 0, lastLine: 0 };
    return { ...this.top, place: { ...this.top.place, frame } };
  }

  /** Starts the program, or goes on from a pause. */
  release(): void {
    if (this.state !== 'held') return;
    this.state = 'idle';
    this.drain();
  }

  end(): void {
    this.state = 'ended';
    this.queue.length = 0;
    this.tasks.cancel();
  }

  /** Runs work at once, or when the pause is over. */
  schedule(work: Work): void {
    if (this.state === 'ended') return;
    this.queue.push(work);
    if (this.entries.length === 0) this.drain();
  }

  /** The machine stays ready after this, since native code may still call the program. */
  checkForEnd(): void {
    if (this.isIdle && !this.tasks.arePending) this.controller.onFinish();
  }

  /** Calls a function as a task of its own, in which it can pause. */
  callLater(callback: unknown, values: unknown[]): void {
    this.schedule(() => call(callback, undefined, values, this.detached, () => undefined));
  }

  fail(error: unknown, place = this.placeOf(error)): void {
    if (this.state === 'ended') return;
    this.end();
    this.controller.onError(error, place);
  }

  /** An error that is thrown on keeps its first place. */
  noteThrow(error: unknown, place: Place): void {
    if (!(error instanceof Object && this.placeOf(error))) this.thrown = { error, place };
  }

  placeOf(error: unknown): Place | undefined {
    return this.thrown && Object.is(this.thrown.error, error) ? this.thrown.place : undefined;
  }

  /** Comes before each statement. */
  reach(node: Js.Node, around: Context, then: Then<Context>): Work {
    const line = node.type === 'FunctionDeclaration' ? undefined : this.program.lines.get(node);
    if (!line) return () => then(around);
    const { frame } = around.place;
    const context = at(line, around);
    const [isNew, isDebugger] = [frame.lastLine !== line, node.type === 'DebuggerStatement'];
    frame.lastLine = line;
    const work: Done = () => then(context);
    if (!isNew && !isDebugger) return work;
    if (this.entries.length > 0 || !this.controller.shouldPause(context.place, isDebugger)) return work;
    this.pausedAt = context.place;
    this.queue.unshift(work);
    return undefined;
  }

  /** Comes after each turn of a loop. */
  reachAgain(loop: Js.Node, context: Context, done: Done): Work {
    if (this.program.lines.has(loop)) context.place.frame.lastLine = 0;
    return this.reach(loop, context, done);
  }

  /** A call is a step of its own if it is further down than its statement has come. */
  reachCall(node: Js.Node, context: Context, then: Then<Context>): Work {
    const line = this.program.lines.get(node);
    if (!line || line === context.place.line) return then(context);
    return line > context.place.frame.lastLine ? this.reach(node, context, then) : then(at(line, context));
  }

  /** A function by which native code can call a routine. */
  expose(routine: Routine): Callable {
    const enter = this.enter.bind(this, routine);
    // A method takes `this`, but not `new`.
    const { method } = {
      method(this: unknown, ...values: unknown[]): unknown {
        return enter(this, values);
      },
    };
    this.routines.set(method, routine);
    return method;
  }

  /** Runs a routine to its end, for native code. */
  enter(routine: Routine, self: unknown, values: unknown[], newTarget?: Callable): unknown {
    const { current } = this;
    const entry: { value?: unknown; hasFailed?: boolean } = {};
    const finish: Then = (value) => void (entry.value = value);
    const fail: Then = (error) => void Object.assign(entry, { value: error, hasFailed: true });
    this.entries.push(entry);
    try {
      this.work(() => routine(self, values, { ...(current ?? this.detached), fail }, finish, newTarget), entry);
    } finally {
      this.entries.pop();
      this.current = current;
    }
    if (entry.hasFailed) throw entry.value;
    return entry.value;
  }

  private drain(): void {
    if (!this.isIdle) return;
    this.state = 'busy';
    while (this.queue.length > 0 && !this.pausedAt) {
      try {
        this.work(this.queue.shift(), undefined);
      } catch (error) {
        // The engine's own stack can still overflow, outside any operation of the program's.
        this.fail(error);
      }
    }
    this.current = undefined;
    if (this.state !== 'busy') return;
    const place = this.pausedAt;
    this.pausedAt = undefined;
    this.state = place ? 'held' : 'idle';
    if (place) this.controller.onPause(place);
    else this.tasks.onIdle();
  }

  private work(first: Work, entry: object | undefined): void {
    for (let work = first; work && (entry || this.state === 'busy');) {
      try {
        work = work();
      } catch (error) {
        if (!(error instanceof Escape) || error.entry !== entry) throw error;
        work = error.work;
      }
    }
  }

  private callCC(_: unknown, [receive]: unknown[], context: Context, then: Then): Work {
    if (typeof receive !== 'function') return raise(new TypeError('callCC needs a function'), context);
    const entry = this.entries.at(-1);
    const continuation = this.expose((_, [value], caller) => {
      if (entry && !this.entries.includes(entry))
        return raise(new Error('This continuation was taken inside a call from native code, which is over'), caller);
      this.controller.onContinuation(value);
      context.place.frame.lastLine = context.place.line;
      const work: Done = () => then(value);
      if (entry === this.entries.at(-1)) return work;
      if (entry || this.state === 'busy') throw new Escape(entry, work);
      queueMicrotask(() => this.schedule(work));
      return undefined;
    });
    return call(receive, undefined, [continuation], context, then);
  }
}

function at(line: number, context: Context): Context {
  const { place, scope, receiver } = context;
  return { ...context, place: { frame: place.frame, line, scope, receiver } };
}
