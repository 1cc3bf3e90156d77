import { resolve } from 'node:path';
import type * as Server from '../../lsp/start.js';
import { loadPackage } from '../../source/load-package.js';

/** The server has a bundle of its own, so that no other command pays for reading it. */
export function lspCommand({ trust = [] }: { trust?: true | string[] }): number {
  loadPackage<typeof Server>('./lsp.cjs').startServer(trust === true || trust.map((folder) => resolve(folder)));
  return 0;
}
