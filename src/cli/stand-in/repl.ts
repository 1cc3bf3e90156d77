import { start, type REPLServer } from 'node:repl';
import type { StandIn } from '../../integrations/stand-in/types.js';

export function startCoffeeRepl(standIn: StandIn, options: object = {}): REPLServer {
  return standIn && start(options);
}
