import type { Span } from '../source/source-file.js';
import type { Declaration } from './declarations.js';
import { scanText } from './fragments.js';

const BUILDERS = ['int', 'float', 'num', 'str', 'bool', 'struct', 'typedef', 'typef', 'Usage'];

/** What `#include std` declares. Each builder is a free name, which a later stage binds to the standard library. */
export function standardDeclarators(request: Span): Declaration[] {
  return BUILDERS.map((key) => ({
    family: 'declarator',
    key,
    value: scanText(key),
    constructs: key === 'Usage',
    origin: { ...request, note: `the declarator ${key} comes from here` },
  }));
}
