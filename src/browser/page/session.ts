import type {
  Compiled,
  CompileRequest,
  Move,
  Output,
  Progress,
  Runnable,
  WorkerScripts,
} from '../../documents/protocol.js';
import { GuardedWorker } from './guarded-worker.js';
import { Run, RUN_LIMIT_MS, type RunListener } from './run.js';
import { StepPanel, type PanelListener } from './step-panel.js';

const COMPILE_LIMIT_MS = 10_000;
const TYPING_PAUSE_MS = 300;

const stopped = (text: string): Output => ({ kind: 'error', text: `Stopped: ${text}`, calls: [] });
const RUN_STOPPED = stopped(`the program was busy for ${RUN_LIMIT_MS / 1000} seconds. Is there an endless loop?`);
const COMPILE_STOPPED = stopped('compiling took too long. Is there an endless loop in a preset or a macro?');

export interface SessionListener extends Pick<RunListener, 'onOutput'>, Pick<PanelListener, 'markLine' | 'numberOf'> {
  /** Compiles and runs whatever the editors now hold. */
  update(): Promise<void>;
  /** Lines of the entry, counted from 1. */
  readonly breakpoints: number[];
}

/** How a run that is stepped begins. */
interface FirstMove {
  move: Move;
  /** Breakpoints that last only until the first pause. */
  lines: number[];
}

/** A page's compiler and its running program. */
export class Session {
  readonly panel: StepPanel;
  private compiler: GuardedWorker<CompileRequest, Compiled> | undefined;
  private running: Run | undefined;
  private deliver: ((compiled: Compiled | undefined) => void) | undefined;
  private updates = Promise.resolve();
  private timer: number | undefined;
  private version = 0;
  /** Of the latest update, if it steps. */
  private firstMove: FirstMove | undefined;
  private canMove = false;

  constructor(
    private readonly scripts: WorkerScripts,
    private readonly listener: SessionListener,
  ) {
    this.panel = new StepPanel({
      onMove: (move) => this.move(move),
      onStop: () => this.schedule(0),
      markLine: (line) => listener.markLine(line),
      numberOf: (line) => listener.numberOf(line),
    });
  }

  /** Updates after a pause in typing. Updates never overlap, and one that is overtaken while it waits is dropped. */
  schedule(delayMs = TYPING_PAUSE_MS, firstMove?: FirstMove): void {
    const version = ++this.version;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.updates = this.updates
        .then(async () => {
          if (version !== this.version) return;
          this.running?.end();
          this.running = undefined;
          this.firstMove = firstMove;
          this.rest(firstMove ? 'Running…' : 'Ready');
          await this.listener.update();
          if (firstMove && !this.running) this.rest('Not run, because of an error');
        })
        .catch(reportError);
    }, delayMs);
  }

  /** Runs the program again, by steps. */
  startStepping(move: Move, lines: number[] = []): void {
    this.panel.open();
    this.schedule(0, { move, lines });
  }

  onBreakpoint(): void {
    this.panel.open();
    if (this.canMove) this.running?.setBreakpoints(this.listener.breakpoints);
  }

  /** Gives undefined, after an output that says why, if the compiler had to be stopped. */
  async compile(request: Omit<CompileRequest, 'withSteps'>): Promise<Compiled | undefined> {
    this.compiler ??= new GuardedWorker(this.scripts.compiler, COMPILE_LIMIT_MS, {
      onReply: (compiled: Compiled) => this.deliver?.(compiled),
      onStuck: () => {
        this.compiler = undefined;
        this.deliver?.(undefined);
      },
    });
    this.compiler.send({ ...request, withSteps: this.firstMove !== undefined });
    const compiled = await new Promise<Compiled | undefined>((resolve) => (this.deliver = resolve));
    if (!compiled) this.listener.onOutput(COMPILE_STOPPED, []);
    return compiled;
  }

  run(runnable: Runnable): void {
    this.running = new Run(this.scripts.runner, runnable, {
      onOutput: (output, places) => this.listener.onOutput(output, places),
      onProgress: (progress) => this.showProgress(progress),
      onStuck: () => {
        // If the program ran out of memory, it took the compiler's process with it.
        this.compiler?.end();
        this.compiler = undefined;
        this.rest('Stopped');
        this.listener.onOutput(RUN_STOPPED, []);
      },
    });
    if (!this.firstMove) return;
    this.canMove = true;
    this.running.setBreakpoints([...this.listener.breakpoints, ...this.firstMove.lines]);
    this.running.move(this.firstMove.move);
  }

  private move(move: Move): void {
    if (!this.canMove) return this.startStepping(move);
    this.running?.setBreakpoints(this.listener.breakpoints);
    this.running?.move(move);
    this.panel.showRunning();
  }

  private showProgress(progress: Progress): void {
    this.canMove = progress.state === 'paused';
    this.panel.showProgress(progress);
  }

  private rest(status: string): void {
    this.canMove = false;
    this.panel.showStatus(status);
  }
}
