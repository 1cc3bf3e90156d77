// What only the language server says.
import { defineWarning } from '../define.js';

export const HOW_TO_TRUST = "trust the folder in the editor, or start the server as 'rewc lsp --stdio --trust'";

export const notRunUntrusted = defineWarning(
  'RW880',
  'In an editor, a preset or a compile-time macro is used in a folder that is not trusted.',
  (name: string) => ({
    message: `${name} runs code in the compiler, and this folder is not trusted, so this file is only partly checked`,
    help: HOW_TO_TRUST,
  }),
);
