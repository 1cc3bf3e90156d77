// The worker that runs one program. Nothing catches what the program throws, so that the engine says where it was thrown.
import { dirname } from 'node:path';
import type { RunRequest } from '../../protocol.js';
import { servePage } from '../channel.js';
import { createGlobals, Exit, requireInPage } from './globals.js';
import { inspect } from './inspect.js';
import { Printer } from './printer.js';

declare function importScripts(url: string): void;
declare const rewcProgram: (...parameters: unknown[]) => void;

const printer = new Printer();

function reportThrown(event: Event, thrown: unknown, where = ''): void {
  event.preventDefault();
  if (thrown instanceof Exit) return;
  if (thrown instanceof Error) printer.printError(String(thrown), thrown.stack, where);
  else printer.printError(`Uncaught ${inspect(thrown)}`, undefined, where);
}

function run({ entry, code }: RunRequest): void {
  const script = `function rewcProgram(exports, require, module, __filename, __dirname) {\n${code.replace(/^#!/, '//')}\n}`;
  // Unlike `eval`, a script with an address has lines and columns in every browser's stack traces.
  printer.scriptUrl = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  importScripts(printer.scriptUrl);
  Object.assign(globalThis, createGlobals(printer, entry));
  const module = { exports: {}, filename: entry };
  const require = Object.assign(requireInPage, { main: module });
  rewcProgram.call(module.exports, module.exports, require, module, entry, dirname(entry));
}

// An output's block is found from its outermost call, however deep the stack.
Error.stackTraceLimit = Infinity;
addEventListener('error', (event) =>
  reportThrown(event, event.error, `${event.filename}:${event.lineno}:${event.colno}`),
);
addEventListener('unhandledrejection', (event) => reportThrown(event, event.reason));
servePage(run);
