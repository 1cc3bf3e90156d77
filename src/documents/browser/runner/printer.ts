import type { Output, Point } from '../../protocol.js';
import { sendToPage } from '../channel.js';

/** Beyond these, a loop that prints would swamp the page. */
const MOST = { outputs: 2000, characters: 500_000, documents: 50 };

/** Sends the program's output to the page, each piece with the calls that led to it. */
export class Printer {
  private readonly sent = { outputs: 0, characters: 0, documents: 0 };
  private isCutOff = false;

  /** The entry's calls are known in a stack trace by the address of its script. */
  constructor(private readonly scriptUrl: string) {}

  print(kind: Output['kind'], text: string, size?: Pick<Output, 'width' | 'height'>): void {
    if (this.isCutOff) return;
    const calls = this.callsIn(new Error().stack);
    this.send({ kind, text: text.slice(0, MOST.characters), calls, ...size });
    const { sent } = this;
    sent.outputs++;
    sent.characters += text.length;
    if (kind === 'document') sent.documents++;
    this.isCutOff =
      sent.outputs >= MOST.outputs || sent.characters >= MOST.characters || sent.documents >= MOST.documents;
    if (this.isCutOff) this.send({ kind: 'notice', text: 'There is too much output. The rest is left out.', calls });
  }

  /** Errors are never cut off. The first of `stacks` that names the script gives the place. */
  printError(text: string, stacks: (string | undefined)[], skipsRest: boolean): void {
    const calls = stacks.map((stack) => this.callsIn(stack)).find(({ length }) => length > 0) ?? [];
    this.send({ kind: 'error', text, calls, skipsRest });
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
