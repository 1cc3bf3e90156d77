import type { Move, Progress, ShownFrame } from '../../documents/protocol.js';
import { element } from './dom.js';

const MOVES: [Move, label: string, title: string][] = [
  ['step', 'Step in', 'To the next line, into a call if there is one'],
  ['stepOver', 'Step over', 'To the next line of this function'],
  ['stepOut', 'Step out', 'To the next line of the caller'],
  ['continue', 'Continue', 'To the next breakpoint'],
];

export interface PanelListener {
  onMove(move: Move): void;
  onStop(): void;
  /** Marks a line of the program, or none. */
  markLine(line: number | undefined): void;
  /** The number that the reader sees beside a line of the program. */
  numberOf(line: number): number;
}

/** The buttons that step, the call stack and the variables. */
export class StepPanel {
  readonly element = element('section', 'step-panel');
  private readonly status = element('p', 'step-status');
  private readonly stack = element('ol', 'step-stack');
  private readonly variables = element('div', 'step-variables');

  constructor(private readonly listener: PanelListener) {
    const buttons = MOVES.map(([move, label, title]) =>
      Object.assign(element('button', '', label), { title, onclick: () => listener.onMove(move) }),
    );
    const stop = element('button', '', 'Stop');
    stop.onclick = () => {
      this.element.hidden = true;
      listener.onStop();
    };
    Object.assign(this.element, { hidden: true, ariaLabel: 'Stepping' });
    Object.assign(this.variables, { role: 'group', ariaLabel: 'Variables', tabIndex: 0 });
    this.status.role = 'status';
    this.stack.ariaLabel = 'Call stack';
    this.element.append(element('div', 'step-bar', ...buttons, stop, this.status), this.stack, this.variables);
  }

  open(): void {
    this.element.hidden = false;
  }

  /** Shows a state in which the program is at no line. */
  showStatus(text: string): void {
    this.status.textContent = text;
    this.stack.replaceChildren();
    this.variables.replaceChildren();
    this.listener.markLine(undefined);
  }

  /** The stack stays, so that the panel does not flicker at each step. */
  showRunning(): void {
    this.status.textContent = 'Running…';
    this.listener.markLine(undefined);
  }

  showProgress({ state, stack, depth }: Progress): void {
    const word = { paused: 'Paused', failed: 'Failed', finished: 'Finished' }[state];
    if (stack.length === 0) return this.showStatus(word);
    this.status.textContent = `${word} at line ${this.listener.numberOf(stack[0].line)}`;
    const buttons = stack.map((frame) => {
      const place = element('span', '', `line ${this.listener.numberOf(frame.line)}`);
      const button = element('button', '', frame.name, ' ', place);
      button.onclick = () => {
        for (const other of buttons) other.ariaCurrent = String(other === button);
        this.showFrame(frame);
      };
      return button;
    });
    this.stack.replaceChildren(...buttons.map((button) => element('li', '', button)));
    if (depth > stack.length) this.stack.append(element('li', '', `and ${depth - stack.length} more`));
    buttons[0].click();
  }

  private showFrame({ line, locals, outer }: ShownFrame): void {
    const list = (variables: [string, string][]): HTMLElement =>
      element('dl', '', ...variables.flatMap(([name, text]) => [element('dt', '', name), element('dd', '', text)]));
    this.variables.replaceChildren(locals.length > 0 ? list(locals) : element('p', '', 'No local variables'));
    if (outer.length > 0) this.variables.append(element('p', '', 'From outside'), list(outer));
    this.listener.markLine(line);
  }
}
