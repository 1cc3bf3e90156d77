import { defineWarning } from '../define.js';

export const codeReadAsProse = defineWarning('RW750', 'Indented text in a literate file is not a code block.', () => ({
  message: 'this looks like code, but Markdown reads it as prose, so it does not run',
  help: 'put it in a ```coffee fence, or indent it four spaces further than the text above it',
}));
