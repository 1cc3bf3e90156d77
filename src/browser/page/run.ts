import type { Move, Output, Point, Progress, Runnable, RunnerReply, RunnerRequest } from '../../documents/protocol.js';
import { element } from './dom.js';
import { GuardedWorker } from './guarded-worker.js';
import { Mappings } from './mappings.js';
import type { ShownOutput } from './output-view.js';
import { questionElement } from './question-view.js';

export const RUN_LIMIT_MS = 3000;

export interface RunListener {
  /** `places` are the output's calls, as points in the entry's source. */
  onOutput(output: ShownOutput, places: Point[]): void;
  onProgress(progress: Progress): void;
  onStuck(): void;
}

/** One run of a program, with the canvases and questions that are tied to its worker. */
export class Run {
  private readonly worker: GuardedWorker<RunnerRequest, RunnerReply>;
  private readonly mappings: Mappings;
  private readonly canvases = new Map<number, HTMLCanvasElement>();
  private readonly questions: HTMLFieldSetElement[] = [];

  constructor(
    script: string,
    runnable: Runnable,
    private readonly listener: RunListener,
  ) {
    this.mappings = new Mappings(runnable.script);
    this.worker = new GuardedWorker(script, RUN_LIMIT_MS, {
      onReply: (reply: RunnerReply) => this.receive(reply),
      onStuck: () => {
        this.end();
        listener.onStuck();
      },
    });
    this.worker.send({ kind: 'run', program: runnable.program });
  }

  move(move: Move): void {
    this.worker.send({ kind: 'move', move });
  }

  setBreakpoints(lines: number[]): void {
    this.worker.send({ kind: 'breakpoints', lines });
  }

  end(): void {
    this.worker.end();
    for (const question of this.questions) question.disabled = true;
  }

  private receive(reply: RunnerReply): void {
    if (reply.kind === 'progress') this.listener.onProgress(reply);
    else if (reply.kind === 'painting')
      this.canvases.get(reply.canvas)?.getContext('2d')?.putImageData(reply.pixels, 0, 0);
    else this.listener.onOutput({ ...reply, element: this.elementOf(reply) }, this.placesOf(reply));
  }

  private placesOf({ calls, lines }: Output): Point[] {
    if (lines) return lines.map((line) => [line - 1, 0]);
    return calls.map((call) => this.mappings.sourceOf(call)).filter((place) => place !== undefined);
  }

  private elementOf({ text, question, canvas, width, height }: Output): HTMLElement | undefined {
    if (question) {
      const { id } = question;
      this.questions.push(
        questionElement(text, question, (values) => this.worker.send({ kind: 'answer', id, values })),
      );
      return this.questions.at(-1);
    }
    if (canvas === undefined) return undefined;
    const traits = { width, height, role: 'img', ariaLabel: 'A drawing that the program makes' };
    return this.canvases.set(canvas, Object.assign(element('canvas', 'output-canvas'), traits)).get(canvas);
  }
}
