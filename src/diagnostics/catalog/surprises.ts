// Where source that was written for `coffee` means something else here. These came after the first release, so
// `denyWarnings` lets them pass.
import { defineWarning } from '../define.js';

export const hiddenGlobal = defineWarning(
  'RW960',
  "A file's only use of the dialect is a name that the project defines as a global. `denyWarnings` lets this one pass.",
  (name: string) => ({
    message: `'${name}' is the standard library's here, not the global that this project defines`,
    help: `for plain CoffeeScript, build with --no-std or set 'std: false'; or write globalThis.${name}`,
  }),
);

export const fenceRuns = defineWarning(
  'RW961',
  'A literate file has indented code, and a fenced block that `coffee` would not run. `denyWarnings` lets this one pass.',
  () => ({
    message: 'this fenced block is part of the program, though coffee runs only the indented code',
    help: "to show it without running it, write its language in capitals, as COFFEE; to run it, mark all the file's code one way",
  }),
);
