import type { Question } from '../../documents/protocol.js';
import type { Printer } from './printer.js';

type Callback = (...values: unknown[]) => unknown;

/** The buttons and fields by which a program asks the reader. */
export class Questions {
  /** Changes each callback, before it is kept. A stepped program's must be able to pause. */
  adopt = (callback: Callback): Callback => callback;
  private readonly handlers: Callback[] = [];

  constructor(private readonly printer: Printer) {}

  get globals(): object {
    return {
      runOnDemand: (...values: unknown[]) => {
        const [[label = 'Run'], callback] = split(values);
        return this.ask({ form: 'button' }, label, callback);
      },
      confirm: (...values: unknown[]) => {
        const [[message = ''], callback] = split(values);
        return this.ask({ form: 'choice' }, message, callback);
      },
      prompt: (...values: unknown[]) => {
        const [[message = '', initial], callback] = split(values);
        return this.ask({ form: 'field', initial: String(initial ?? '') }, message, callback);
      },
    };
  }

  answer(id: number, values: unknown[]): void {
    this.handlers[id](...values);
  }

  /** A callback hears every answer. Without one, the first answer settles a promise. */
  private ask(
    shape: Pick<Question, 'form' | 'initial'>,
    text: unknown,
    callback?: Callback,
  ): Promise<unknown> | undefined {
    const question = { ...shape, id: this.handlers.length, isOnce: !callback };
    const answered = new Promise((resolve) => this.handlers.push(callback ? this.adopt(callback) : resolve));
    this.printer.print('question', String(text), { question });
    return callback ? undefined : answered;
  }
}

function split(values: unknown[]): [values: unknown[], callback?: Callback] {
  const last = values.at(-1);
  return typeof last === 'function' ? [values.slice(0, -1), last as Callback] : [values];
}
