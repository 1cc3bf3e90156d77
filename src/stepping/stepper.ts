// The controls of a machine, which the library and the pages share.
import type { Place } from './context.js';
import { Machine, type Surroundings } from './machine.js';
import type { Steppable } from './prepare.js';
import { describeFrame, placesFrom, type StackFrame } from './stack.js';

export type StepperState = 'ready' | 'running' | 'paused' | 'finished' | 'failed' | 'aborted';

/** What each event's listener is given. */
export interface StepperEvents {
  paused: [frame: StackFrame];
  resumed: [];
  finish: [];
  /** The stack is that of the `throw`. */
  error: [error: unknown, stack: StackFrame[]];
  'cont-invoked': [value: unknown];
}

/** Each way of going on gives the state in which the program next comes to rest. */
export interface Stepper {
  readonly state: StepperState;
  /** The lines that can take a breakpoint, in order. */
  readonly lines: number[];
  /** Runs to the next line, into a call if there is one. */
  step(): Promise<StepperState>;
  /** Runs to the next line of this function or of a caller, or to a breakpoint. */
  stepOver(): Promise<StepperState>;
  /** Runs to the next line of a caller, or to a breakpoint. */
  stepOut(): Promise<StepperState>;
  /** Runs to a breakpoint or a `debugger`. */
  continue(): Promise<StepperState>;
  /** Ends the program and its timers. */
  abort(): void;
  /** Gives whether the line now has a breakpoint. Throws if it is not one of `lines`. */
  toggleBreakpoint(line: number): boolean;
  /** The calls, innermost first, where the program is paused or has failed. */
  getStack(): StackFrame[];
  getTopFrame(): StackFrame | undefined;
  /** Gives a function that removes the listener. */
  on<Name extends keyof StepperEvents>(name: Name, listener: (...values: StepperEvents[Name]) => void): () => void;
}

type Listener = (...values: never) => void;

export class MachineStepper implements Stepper {
  state: StepperState = 'ready';
  readonly lines: number[];
  breakpoints = new Set<number>();
  private readonly machine: Machine;
  private readonly listeners = new Map<string, Set<Listener>>(
    ['paused', 'resumed', 'finish', 'error', 'cont-invoked'].map((name) => [name, new Set()]),
  );
  private waiting: { resolve(state: StepperState): void; reject(error: unknown): void }[] = [];
  private place: Place | undefined;
  /** The program pauses at any line of a frame that is no deeper than this. */
  private pauseDepth = 0;

  constructor(
    private readonly program: Steppable,
    surroundings: Surroundings,
  ) {
    this.lines = [...program.stops].sort((a, b) => a - b);
    this.machine = new Machine(program, surroundings, {
      shouldPause: ({ frame, line }, isDebugger) =>
        !this.isOver && (isDebugger || this.breakpoints.has(line) || frame.depth <= this.pauseDepth),
      onPause: (place) => {
        this.rest('paused', place);
        this.emit('paused', describeFrame(place, program.names));
      },
      onContinuation: (value) => this.emit('cont-invoked', value),
      onError: (error, place) => {
        // An error that nobody listens for must not pass unseen.
        if (this.listeners.get('error')?.size === 0) {
          if (this.waiting.length === 0) void Promise.reject(error);
          for (const { reject } of this.waiting) reject(error);
        }
        this.rest('failed', place);
        this.emit('error', error, this.getStack());
      },
      onFinish: () => {
        if (this.isOver) return;
        this.rest('finished');
        this.emit('finish');
      },
    });
  }

  /** The lines of the calls that led to the native code which is running, innermost first. */
  get callingLines(): number[] {
    return placesFrom(this.machine.current?.place).map(({ line }) => line);
  }

  /** Lets the host call one of the program's functions at any time, and the program pause in it. */
  adopt(callback: unknown): (...values: unknown[]) => void {
    this.machine.tasks.waitFor(new Promise(() => undefined));
    return (...values) => this.machine.callLater(callback, values);
  }

  step(): Promise<StepperState> {
    return this.run(Infinity);
  }

  stepOver(): Promise<StepperState> {
    return this.run(this.place?.frame.depth ?? 1);
  }

  stepOut(): Promise<StepperState> {
    return this.run((this.place?.frame.depth ?? 1) - 1);
  }

  continue(): Promise<StepperState> {
    return this.run(-1);
  }

  abort(): void {
    this.machine.end();
    if (!this.isOver) this.rest('aborted');
  }

  toggleBreakpoint(line: number): boolean {
    if (!this.program.stops.has(line)) {
      const next = this.lines.find((each) => each > line);
      throw new RangeError(`line ${line} has no code to pause at${next ? `; the next is line ${next}` : ''}`);
    }
    if (!this.breakpoints.delete(line)) this.breakpoints.add(line);
    return this.breakpoints.has(line);
  }

  getStack(): StackFrame[] {
    return placesFrom(this.place).map((place) => describeFrame(place, this.program.names));
  }

  getTopFrame(): StackFrame | undefined {
    const [place] = placesFrom(this.place);
    return place && describeFrame(place, this.program.names);
  }

  on<Name extends keyof StepperEvents>(name: Name, listener: (...values: StepperEvents[Name]) => void): () => void {
    const listeners = this.listeners.get(name);
    if (!listeners) throw new TypeError(`\`${name}\` is not one of ${[...this.listeners.keys()].join(', ')}`);
    if (typeof listener !== 'function') throw new TypeError('the listener must be a function');
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  private get isOver(): boolean {
    return this.state === 'finished' || this.state === 'failed' || this.state === 'aborted';
  }

  private run(pauseDepth: number): Promise<StepperState> {
    if (this.isOver) return Promise.resolve(this.state);
    const { state } = this;
    const rested = new Promise<StepperState>((resolve, reject) => this.waiting.push({ resolve, reject }));
    this.pauseDepth = pauseDepth;
    this.state = 'running';
    this.place = undefined;
    // Not at once, so that a listener which steps again does not deepen the stack.
    if (state !== 'running') queueMicrotask(() => this.machine.release());
    if (state === 'paused') this.emit('resumed');
    return rested;
  }

  private rest(state: StepperState, place?: Place): void {
    this.state = state;
    this.place = place;
    for (const { resolve } of this.waiting.splice(0)) resolve(state);
  }

  private emit<Name extends keyof StepperEvents>(name: Name, ...values: StepperEvents[Name]): void {
    for (const listener of [...(this.listeners.get(name) ?? [])]) Reflect.apply(listener, undefined, values);
  }
}
