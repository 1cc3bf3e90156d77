import { expandSource } from '../../src/compiler/expand.ts';
import { createNodeHost } from '../../src/host/node-host.ts';

/** Expands text, and gives `{ text, diagnostics }`. */
export const expand = (source, options = {}, host = {}) =>
  expandSource(source, { format: 'cjs', ...options }, { ...createNodeHost(), ...host });
