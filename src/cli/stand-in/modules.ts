// The modules of the package that `rewc init --replace-coffee` writes. Each of its files asks for one by name.
import { createStandIn } from '../../integrations/stand-in/api.js';
import { loadOriginal, originalCompiler } from '../../integrations/stand-in/original.js';
import { ORIGINAL_MODULES, type Major } from '../../integrations/stand-in/versions.js';
import { createCake } from './cake.js';
import { runCoffee } from './coffee.js';
import { createCoffeeParser } from './flags.js';
import { startCoffeeRepl } from './repl.js';

/** `onBuilt` hears that the command has compiled files, which makes the code cache worth storing. */
export function modulesOf(folder: string, major: Major, onBuilt: () => unknown): (name: string) => unknown {
  const standIn = createStandIn(folder, major);
  const makers: Record<string, () => unknown> = {
    index: () => standIn.api,
    register: () => standIn.api.register(),
    command: () => ({
      run: () => runCoffee(standIn, onBuilt),
      ...(major === 2 && { buildCSOptionParser: () => createCoffeeParser(major) }),
    }),
    cake: () => createCake(standIn),
    repl: () => ({ start: (options?: object) => startCoffeeRepl(standIn, options) }),
  };
  return (name) => {
    // These two are of no use until the original's compiler has joined them.
    if (name === 'nodes' || name === 'parser') originalCompiler(major);
    return ORIGINAL_MODULES.includes(name) ? loadOriginal(major, name) : makers[name]();
  };
}
