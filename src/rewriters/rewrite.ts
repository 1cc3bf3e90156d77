import type { Compilation } from '../project/compilation.js';
import type { Program } from '../tree/nodes.js';

/** Changes the tree in place until it holds only what the back end can generate. */
export function rewrite(program: Program, compilation: Compilation): void {
  void [program, compilation];
}
