import type { REPLServer } from 'node:repl';
import type * as Repl from '../../repl/start.js';
import type { StandIn } from '../../integrations/stand-in/types.js';

export function startCoffeeRepl({ api, major }: StandIn, options: Repl.StartOptions = {}): REPLServer {
  // `node:repl` is slow to load and changes every emitter, and `start` cannot wait for an `import()`.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { startRepl } = require('../../repl/start.js') as typeof Repl;
  api.register();
  process.argv = ['coffee', ...process.argv.slice(2)];
  return startRepl({ ...options, plain: true, coffee: major });
}
