import { defineError } from '../define.js';

export const notUnicode = defineError('RW001', 'A file is neither UTF-8 nor UTF-16.', () => ({
  message: 'this file is not valid UTF-8; it looks like Latin-1 or Windows-1252',
  help: 'save it as UTF-8',
}));

export const MEGABYTE_LIMIT = 64;
/** Compiling takes about 500 bytes of memory for each token, and Node's heap is often 2 GB. */
export const TOKEN_LIMIT = 4_000_000;

export const tooLarge = defineError(
  'RW002',
  `A source file is past the limit of ${MEGABYTE_LIMIT} MB or ${TOKEN_LIMIT / 1e6} million tokens.`,
  (unit: 'bytes' | 'tokens') => ({
    message: `this file is too large; the limit is ${unit === 'bytes' ? `${MEGABYTE_LIMIT} MB` : `${TOKEN_LIMIT / 1e6} million tokens`}`,
    help: 'split it, or move its data to a JSON file',
  }),
);
