import type { Compiled, CompileRequest, Output, Point, Runnable, RunRequest, WorkerScripts } from '../../protocol.js';
import { GuardedWorker } from './guarded-worker.js';
import { Mappings } from './mappings.js';

const RUN_LIMIT_MS = 3000;
const COMPILE_LIMIT_MS = 10_000;
const TYPING_PAUSE_MS = 300;

const stopped = (text: string): Output => ({ kind: 'error', text: `Stopped: ${text}`, calls: [] });
const RUN_STOPPED = stopped(`the program was busy for ${RUN_LIMIT_MS / 1000} seconds. Is there an endless loop?`);
const COMPILE_STOPPED = stopped('compiling took too long. Is there an endless loop in a preset or a macro?');

export interface SessionListener {
  /** Compiles and runs whatever the editors now hold. */
  update(): Promise<void>;
  /** `places` are the output's calls, as points in the entry's source. */
  onOutput(output: Output, places: Point[]): void;
}

/** A page's compiler and its running program. */
export class Session {
  private compiler: GuardedWorker<CompileRequest, Compiled> | undefined;
  private runner: GuardedWorker<RunRequest, Output> | undefined;
  private deliver: ((compiled: Compiled | undefined) => void) | undefined;
  private updates = Promise.resolve();
  private timer: number | undefined;
  private version = 0;

  constructor(
    private readonly scripts: WorkerScripts,
    private readonly listener: SessionListener,
  ) {}

  /** Updates after a pause in typing. Updates never overlap, and one that is overtaken while it waits is dropped. */
  schedule(delayMs = TYPING_PAUSE_MS): void {
    const version = ++this.version;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.updates = this.updates
        .then(async () => {
          if (version !== this.version) return;
          this.runner?.end();
          await this.listener.update();
        })
        .catch(reportError);
    }, delayMs);
  }

  /** Gives undefined, after an output that says why, if the compiler had to be stopped. */
  async compile(request: CompileRequest): Promise<Compiled | undefined> {
    this.compiler ??= new GuardedWorker(this.scripts.compiler, COMPILE_LIMIT_MS, {
      onReply: (compiled: Compiled) => this.deliver?.(compiled),
      onStuck: () => {
        this.compiler = undefined;
        this.deliver?.(undefined);
      },
    });
    this.compiler.send(request);
    const compiled = await new Promise<Compiled | undefined>((resolve) => (this.deliver = resolve));
    if (!compiled) this.listener.onOutput(COMPILE_STOPPED, []);
    return compiled;
  }

  run({ program, script }: Runnable): void {
    const mappings = new Mappings(script);
    const placesOf = ({ calls }: Output): Point[] =>
      calls.map((call) => mappings.sourceOf(call)).filter((place) => place !== undefined);
    this.runner = new GuardedWorker(this.scripts.runner, RUN_LIMIT_MS, {
      onReply: (output: Output) => this.listener.onOutput(output, placesOf(output)),
      onStuck: () => {
        // If the program ran out of memory, it took the compiler's process with it.
        this.compiler?.end();
        this.compiler = undefined;
        this.listener.onOutput(RUN_STOPPED, []);
      },
    });
    this.runner.send(program);
  }
}
