// The worker that runs one program. Nothing catches what the program throws, so that the engine says where it was thrown.
import type { MachineStepper } from '../../stepping/stepper.js';
import type { RunnerRequest, RunRequest } from '../../documents/protocol.js';
import { servePage } from '../channel.js';
import { createGlobals, Exit } from './globals.js';
import { Modules } from './modules.js';
import { describeThrown, Printer } from './printer.js';
import { Questions } from './questions.js';
import { createSteppedRun } from './stepped-run.js';

let questions: Questions | undefined;
let stepper: MachineStepper | undefined;

function run(program: RunRequest): void {
  const { entry, steppable } = program;
  const modules = new Modules(program);
  const printer = new Printer(modules.urls.get(entry) ?? '');
  let reachedEnd = false;

  function reportThrown(event: Event, thrown: unknown, where = ''): void {
    event.preventDefault();
    if (thrown instanceof Exit) return;
    const stack = thrown instanceof Error ? thrown.stack : undefined;
    printer.printError(describeThrown(thrown), [stack, where], !reachedEnd);
  }
  addEventListener('error', (event) =>
    reportThrown(event, event.error, `${event.filename}:${event.lineno}:${event.colno}`),
  );
  addEventListener('unhandledrejection', (event) => reportThrown(event, event.reason));

  questions = new Questions(printer);
  Object.assign(globalThis, createGlobals(printer, entry, modules.requireFor(entry)), questions.globals);
  if (steppable) {
    stepper = createSteppedRun(steppable, entry, modules, printer);
    questions.adopt = stepper.adopt.bind(stepper);
  } else {
    modules.load(entry);
  }
  reachedEnd = true;
}

function handle(request: RunnerRequest): void {
  if (request.kind === 'run') run(request.program);
  else if (request.kind === 'answer') questions?.answer(request.id, request.values);
  else if (request.kind === 'move') void stepper?.[request.move]();
  else if (stepper) stepper.breakpoints = new Set(request.lines);
}

// An output's block is found from its outermost call, however deep the stack.
Error.stackTraceLimit = Infinity;
servePage(handle);
