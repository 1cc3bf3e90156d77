import type { Output, Point } from '../../documents/protocol.js';
import { sendToPage } from '../channel.js';
import { inspect } from './inspect.js';

/** Beyond these, a loop that prints would swamp the page. */
const MOST = { outputs: 2000, characters: 500_000, documents: 50 };

export const describeThrown = (thrown: unknown): string =>
  thrown instanceof Error ? String(thrown) : `Uncaught ${inspect(thrown)}`;

/** Sends the program's output to the page, each piece with the calls that led to it. */
export class Printer {
  /** Set while stepping, when the engine's stack holds no calls of the program's. */
  callingLines: (() => number[]) | undefined;
  private readonly sent = { outputs: 0, characters: 0, documents: 0 };
  private isCutOff = false;

  /** The entry's calls are known in a stack trace by the address of its script. */
  constructor(private readonly scriptUrl: string) {}

  /** Gives whether the page will show it. */
  print(kind: Output['kind'], text: string, more?: Pick<Output, 'width' | 'height' | 'canvas' | 'question'>): boolean {
    if (this.isCutOff) return false;
    const place = { calls: this.callsIn(new Error().stack), lines: this.callingLines?.() };
    this.send({ kind, text: text.slice(0, MOST.characters), ...place, ...more });
    const { sent } = this;
    sent.outputs++;
    sent.characters += text.length;
    if (kind === 'document' || kind === 'canvas') sent.documents++;
    this.isCutOff =
      sent.outputs >= MOST.outputs || sent.characters >= MOST.characters || sent.documents >= MOST.documents;
    if (this.isCutOff) this.send({ kind: 'notice', text: 'There is too much output. The rest is left out.', ...place });
    return true;
  }

  /** Errors are never cut off. The first of `stacks` that names the script gives the place. */
  printError(text: string, stacks: (string | undefined)[], skipsRest: boolean): void {
    const calls = stacks.map((stack) => this.callsIn(stack)).find(({ length }) => length > 0) ?? [];
    this.send({ kind: 'error', text, calls, skipsRest });
  }

  printErrorAt(text: string, lines: number[], skipsRest: boolean): void {
    this.send({ kind: 'error', text, calls: [], lines, skipsRest });
  }

  private send(output: Output): void {
    sendToPage(output);
  }

  /** Every engine writes a call as `url:line:column`. The script has one line before the program's code. */
  private callsIn(stack = ''): Point[] {
    return stack
      .split(`${this.scriptUrl}:`)
      .slice(1)
      .map((position) => {
        const [line, column] = position.split(':').map((number) => parseInt(number));
        return [line - 2, column - 1];
      });
  }
}
