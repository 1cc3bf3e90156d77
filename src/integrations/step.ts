// The entry point `rewc/step`.
import { dirname, resolve } from 'node:path';
import { MachineStepper, type Stepper } from '../stepping/stepper.js';
import { compileForStepping } from './stepping/compile.js';
import { surroundingsOf } from './stepping/surroundings.js';
import { readSettings } from './settings.js';

export type { StackFrame } from '../stepping/stack.js';
export type { Stepper, StepperEvents, StepperState } from '../stepping/stepper.js';

export interface StepperOptions {
  /** Names the file in errors, and is where imports and the search for settings start. Default: `input.coffee`. */
  filename?: string;
  /** Values that the program finds by name, before any global of that name. */
  globals?: Record<string, unknown>;
}

/** Compiles a program, which then waits before its first line. Throws a located `SyntaxError` if the source is wrong. */
export function createStepper(source: string, options: StepperOptions = {}): Stepper {
  if (typeof source !== 'string') throw new TypeError('the source must be a string');
  if (typeof options !== 'object' || options === null) throw new TypeError('the options must be an object');
  const { filename = 'input.coffee', globals = {} } = options;
  if (typeof filename !== 'string') throw new TypeError('the option `filename` must be a string');
  if (typeof globals !== 'object') throw new TypeError('the option `globals` must be an object');

  const path = resolve(filename);
  const { settings } = readSettings({ cwd: dirname(path) });
  return new MachineStepper(compileForStepping(source, path, settings), surroundingsOf(path, globals));
}
