import type { Output, Point } from '../../protocol.js';
import { sendToPage } from '../channel.js';

/** Beyond these, a loop that prints would swamp the page. */
const MOST = { outputs: 2000, characters: 500_000, documents: 50 };

/** Sends the program's output to the page, each piece with the calls that led to it. */
export class Printer {
  /** The address of the program's script, by which its calls are known in a stack trace. */
  scriptUrl = '';
  private readonly sent = { outputs: 0, characters: 0, documents: 0 };
  private isCutOff = false;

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

  /** Errors are never cut off. `where` serves for a thrown value that has no stack. */
  printError(text: string, stack: string | undefined, where: string): void {
    const calls = this.callsIn(stack);
    this.send({ kind: 'error', text, calls: calls.length > 0 ? calls : this.callsIn(where) });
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
