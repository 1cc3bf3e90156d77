// `import` hooks may run on a thread of their own. Each side tells the other what it has loaded, so that no file runs twice.
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { Settings } from '../../build/settings/settings.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';

export interface HooksData {
  settings: Settings;
  port: MessagePort;
  script?: string;
}

/** A file that `import` has loaded as an ES module. */
export interface Imported {
  path: string;
  warnings: Diagnostic[];
}

/** A file that `require` has run as CommonJS. */
export interface Required {
  path: string;
  exportNames: string[];
  /** Whether it is still waiting at its top level. */
  isWaiting: boolean;
}

/** Takes the messages that have arrived, without waiting for the event loop. */
export function drain<Message>(port: MessagePort, take: (message: Message) => void): void {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) take(next.message as Message);
}
