import { dirname } from 'node:path';
import type { Steppable } from '../../stepping/prepare.js';
import type { StackFrame } from '../../stepping/stack.js';
import { MachineStepper } from '../../stepping/stepper.js';
import type { Progress, ShownFrame } from '../../documents/protocol.js';
import { sendToPage } from '../channel.js';
import { Exit } from './globals.js';
import { inspect } from './inspect.js';
import type { Modules } from './modules.js';
import { describeThrown, type Printer } from './printer.js';

const MOST_FRAMES = 50;
const LONGEST_VALUE = 400;

/** Makes the entry's stepper, which tells the page wherever it comes to rest. */
export function createSteppedRun(
  program: Steppable,
  entry: string,
  modules: Modules,
  printer: Printer,
): MachineStepper {
  const module = modules.open(entry);
  const require = modules.requireFor(entry);
  const stepper = new MachineStepper(program, {
    self: module.exports,
    variables: { require, module, exports: module.exports, __filename: entry, __dirname: dirname(entry) },
    importModule: (specifier) => Promise.resolve(String(specifier)).then(require),
  });
  printer.callingLines = () => stepper.callingLines;

  const report = (state: Progress['state'], stack: StackFrame[] = []): void =>
    sendToPage({
      kind: 'progress',
      state,
      stack: stack.slice(0, MOST_FRAMES).map(showFrame),
      depth: stack.length,
    } satisfies Progress);
  stepper.on('paused', () => report('paused', stepper.getStack()));
  stepper.on('finish', () => report('finished'));
  stepper.on('error', (error, stack) => {
    if (error instanceof Exit) return report('finished');
    const lines = stack.map(({ line }) => line);
    printer.printErrorAt(describeThrown(error), lines, stack.at(-1)?.name === '(top level)');
    report('failed', stack);
  });
  return stepper;
}

const showFrame = ({ name, line, locals, outer }: StackFrame): ShownFrame => ({
  name,
  line,
  locals: showVariables(locals),
  outer: showVariables(outer),
});

const showVariables = (variables: Record<string, unknown>): [string, string][] =>
  Object.entries(variables).map(([name, value]) => [name, showValue(value)]);

function showValue(value: unknown): string {
  try {
    const text = inspect(value, { depth: 1 });
    return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
  } catch {
    // A proxy can refuse to be looked at.
    return '(cannot be shown)';
  }
}
