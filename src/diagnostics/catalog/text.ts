import { defineError } from '../define.js';

export const notUnicode = defineError('RW001', 'A file is neither UTF-8 nor UTF-16.', () => ({
  message: 'this file is not valid UTF-8; it looks like Latin-1 or Windows-1252',
  help: 'save it as UTF-8',
}));
