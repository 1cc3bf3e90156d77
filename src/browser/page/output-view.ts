import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Output } from '../../documents/protocol.js';
import { element } from './dom.js';

/** Where and what went wrong, as a line of output. `place` is such as `Line 3`. */
export function problemElement(place: string, { severity, message, help }: DiagnosticText): HTMLElement {
  const line = element('div', `output-${severity}`, element('b', '', `${place}: `), message);
  if (help) line.append(element('span', 'help', `help: ${help}`));
  return line;
}

export type DiagnosticText = Pick<Diagnostic, 'severity' | 'message' | 'help'>;

export interface ShownOutput extends Output {
  /** Of a canvas or a question, which stays tied to the running program. */
  element?: HTMLElement;
}

export function appendOutput(container: HTMLElement, output: ShownOutput): void {
  if (output.element) return container.append(output.element);
  if (output.kind === 'document') return container.append(documentFrame(output));
  const className = `output-${output.kind}`;
  const last = container.lastElementChild;
  // Text is a stream, in which a write need not end its line.
  if (output.kind === 'text' && last?.className === className) last.append(output.text);
  else container.append(element('div', className, output.text));
}

/** The frame may run no script, since a loop there could freeze the page. */
function documentFrame({ text, width, height }: Output): HTMLElement {
  const frame = element('iframe', 'output-document');
  frame.title = 'A document that the program shows';
  frame.setAttribute('sandbox', '');
  frame.srcdoc = text;
  if (width) frame.style.width = `${width}px`;
  if (height) frame.style.height = `${height}px`;
  return frame;
}
