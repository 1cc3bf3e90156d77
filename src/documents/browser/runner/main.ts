// The worker that runs one program. Nothing catches what the program throws, so that the engine says where it was thrown.
import type { RunRequest } from '../../protocol.js';
import { servePage } from '../channel.js';
import { createGlobals, Exit } from './globals.js';
import { inspect } from './inspect.js';
import { Modules } from './modules.js';
import { Printer } from './printer.js';

function run(program: RunRequest): void {
  const { entry } = program;
  const modules = new Modules(program);
  const printer = new Printer(modules.urls.get(entry) ?? '');
  let reachedEnd = false;

  function reportThrown(event: Event, thrown: unknown, where = ''): void {
    event.preventDefault();
    if (thrown instanceof Exit) return;
    const [text, stack] = thrown instanceof Error ? [String(thrown), thrown.stack] : [`Uncaught ${inspect(thrown)}`];
    printer.printError(text, [stack, where], !reachedEnd);
  }
  addEventListener('error', (event) =>
    reportThrown(event, event.error, `${event.filename}:${event.lineno}:${event.colno}`),
  );
  addEventListener('unhandledrejection', (event) => reportThrown(event, event.reason));

  Object.assign(globalThis, createGlobals(printer, entry, modules.requireFor(entry)));
  modules.load(entry);
  reachedEnd = true;
}

// An output's block is found from its outermost call, however deep the stack.
Error.stackTraceLimit = Infinity;
servePage(run);
