// Stands between Node's line editor and its evaluation, and hands on whole inputs, one at a time. Node's own way with
// unfinished input sees one line at a time and does not wait for an `await`, so it would tear pasted code apart.
import { Interface, type Key } from 'node:readline';
import type { REPLServer } from 'node:repl';
import { Draft, isBlank, type FindErrors } from './unfinished.js';

/** Ctrl-V, and the end of the input or Ctrl-D. They take their turn among the lines. */
const TOGGLE = Symbol('toggle');
const END = Symbol('end');

type Item = string | typeof TOGGLE | typeof END;

/** A chunk this long may have been cut from something longer, whose rest is then at most this far behind. */
const LONG_CHUNK = 1000;
const CHUNK_GAP_MILLISECONDS = 30;

export class Reader {
  /** Set while an input awaits. It stops the waiting. */
  private interrupt: (() => void) | undefined;
  private readonly queue: Item[] = [];
  private readonly draft: Draft;
  /** Whether lines are kept until Ctrl-V or Ctrl-D. */
  private isCollecting = false;
  private isInChunk = false;
  /** Whether piped input has stopped in the middle of a line, which Node keeps to itself. */
  private isInLine = false;
  private isDraining = false;
  private isClosed = false;
  private timer: NodeJS.Timeout | undefined;
  /** Hands Node one input, or a command. */
  readonly submit: (text: string) => void;
  private readonly close: () => void;
  private readonly displayPrompt: (preserveCursor?: boolean) => void;

  constructor(
    private readonly repl: REPLServer,
    findErrors: FindErrors,
  ) {
    this.draft = new Draft(findErrors);
    this.submit = this.replaceListener('line', (line) => this.add(line));
    const cancel = this.replaceListener('SIGINT', () => this.cancel(cancel));
    this.close = repl.close.bind(repl);
    repl.close = () => (this.isDraining ? this.finish() : this.add(END));
    this.displayPrompt = repl.displayPrompt.bind(repl);
    repl.displayPrompt = (preserveCursor) => {
      if (!this.isDraining || !repl.terminal) this.prompt(preserveCursor);
    };
    this.listenToInput();
  }

  /** Holds later lines back until `resume` is called. Ctrl-C calls `interrupt`. */
  pause(interrupt: () => void): void {
    this.interrupt = interrupt;
  }

  /** `report` shows how the input ended. */
  resume(report: () => void): void {
    this.interrupt = undefined;
    this.drain(report);
  }

  /** Keeps the lines that follow as one input. */
  collect(): void {
    this.isCollecting = true;
    this.repl.displayPrompt();
  }

  /** Drops the input that is being read. */
  discard(): void {
    this.draft.take();
    this.isCollecting = false;
  }

  private replaceListener(event: string, listener: (line: string) => void): (line?: string) => void {
    const { repl } = this;
    const originals = repl.listeners(event);
    repl.removeAllListeners(event).on(event, listener);
    return (line) => originals.forEach((original) => void original.call(repl, line));
  }

  /** Lines that arrive together were pasted or piped, so none is judged before the rest are there. */
  private listenToInput(): void {
    const { input } = this.repl;
    const onKey = (_text: unknown, key?: Key): void => {
      if (key?.ctrl && !key.meta && !key.shift && key.name === 'v') this.add(TOGGLE);
    };
    const beforeChunk = (): void => void (this.isInChunk = true);
    const afterChunk = (chunk: string | Buffer): void => {
      this.isInChunk = false;
      this.isInLine = !this.repl.terminal && !/[\r\n]/.test(String(chunk.slice(-1)));
      if (chunk.length < LONG_CHUNK && !this.timer) return this.drain();
      clearTimeout(this.timer);
      this.timer = setTimeout(() => ((this.timer = undefined), this.drain()), CHUNK_GAP_MILLISECONDS);
    };
    input.on('keypress', onKey).prependListener('data', beforeChunk).on('data', afterChunk);
    this.repl.on('close', () => input.off('keypress', onKey).off('data', beforeChunk).off('data', afterChunk));
  }

  private add(item: Item): void {
    this.queue.push(item);
    if (!this.isInChunk && !this.timer) this.drain();
  }

  private cancel(cancelLine: () => void): void {
    this.queue.length = 0;
    if (this.interrupt) return this.interrupt();
    if (this.draft.isEmpty && !this.isCollecting) return this.run(cancelLine);
    this.discard();
    // Unlike Node's own handler, this does not count as a first step towards leaving.
    (this.repl as unknown as { clearLine(): void }).clearLine();
    this.prompt();
  }

  private finish(): void {
    this.isClosed = true;
    this.close();
  }

  private drain(first?: () => void): void {
    if (this.isDraining || this.interrupt || (!first && this.queue.length === 0)) return;
    this.run(() => {
      first?.();
      while (!this.interrupt && !this.isClosed && this.step());
    });
  }

  /** A terminal has shown the lines already, so it gets one prompt, when all have been dealt with. */
  private run(work: () => void): void {
    const { repl } = this;
    // What has been typed of the next line is shown again below the output.
    if (repl.terminal && repl.line) repl.output.write('\r\x1b[K');
    this.isDraining = true;
    try {
      work();
    } finally {
      this.isDraining = false;
    }
    if (repl.terminal) this.prompt(true);
  }

  /** Takes one step, and tells whether there may be another. */
  private step(): boolean {
    const { queue, draft, repl } = this;
    if (!draft.isEmpty && !this.isCollecting && this.endsDraft()) return this.submitDraft();
    const item = queue.shift();
    if (item === undefined) return false;
    if (typeof item !== 'string') this.takeSignal(item);
    else if (this.isCommand(item) || (draft.isEmpty && !this.isCollecting && isBlank(item))) this.submit(item);
    else {
      draft.lines.push(item);
      if (this.isCollecting) repl.displayPrompt();
    }
    return true;
  }

  private takeSignal(item: typeof TOGGLE | typeof END): void {
    const { draft, repl } = this;
    const wasBusy = this.isCollecting || !draft.isEmpty;
    if (item === TOGGLE && !this.isCollecting) return this.collect();
    // Ctrl-V in the middle of a line would split it.
    if (item === TOGGLE && !draft.isEmpty && !isBlank(repl.line) && this.queue.length === 0) return;
    if (item === END && !wasBusy) return this.finish();
    // Ctrl-D ends only the block, but after the end of the input nothing more can come.
    if (item === END && !(repl.terminal && repl.input.readable)) this.queue.unshift(END);
    if (item === TOGGLE && repl.terminal) repl.output.write('\r\x1b[K');
    this.isCollecting = false;
    if (draft.isEmpty) repl.displayPrompt();
    else this.submitDraft();
  }

  private submitDraft(): true {
    this.submit(this.draft.take().trimEnd());
    return true;
  }

  private endsDraft(): boolean {
    const { queue, draft, repl } = this;
    const next = queue.find((item) => typeof item !== 'string' || !isBlank(item));
    if (typeof next === 'string' && this.isCommand(next)) {
      return !draft.isUnfinished || (next.trim() !== '.break' && !draft.goesOnWith(''));
    }
    if (typeof next === 'string') return !draft.goesOnWith(next);
    // A paste may end in the middle of a line.
    if (next === undefined && (this.isInLine || (!isBlank(repl.line) && draft.goesOnWith(repl.line)))) return false;
    return !draft.isUnfinished;
  }

  /** Within an input, `.save()` is a call, and so is a word that is indented. */
  private isCommand(line: string): boolean {
    const { draft, isCollecting } = this;
    if (draft.isEmpty && !isCollecting) return /^\s*\.[a-z]/i.test(line);
    const word = /^\.(\S+)/.exec(line)?.[1];
    return word !== undefined && word in this.repl.commands;
  }

  /** Within an input, `coffee> ` becomes `....... `, and at the start of a collected one `------> `. */
  private prompt(preserveCursor?: boolean): void {
    const { repl, draft } = this;
    if (this.isClosed || this.interrupt) return;
    if (draft.isEmpty && !this.isCollecting) return this.displayPrompt(preserveCursor);
    const usual = (repl as unknown as { _initialPrompt: string })._initialPrompt;
    const [start, mark] = draft.isEmpty ? [/^[^> ]*/, '-'] : [/^[^> ]*>?/, '.'];
    Interface.prototype.setPrompt.call(
      repl,
      usual.replace(start, (word) => mark.repeat(word.length)),
    );
    repl.prompt(preserveCursor);
  }
}
