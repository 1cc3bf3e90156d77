import { defineError, defineWarning } from '../define.js';

export const codeReadAsProse = defineWarning('RW750', 'Indented text in a literate file is not a code block.', () => ({
  message: 'this looks like code, but Markdown reads it as prose, so it does not run',
  help: 'put it in a ```coffee fence, or indent it four spaces further than the text above it',
}));

export const imageNotEmbedded = defineWarning(
  'RW751',
  'A woven page cannot hold one of its images.',
  (address: string) => ({
    message: `the page will not show ${address} offline, because no image file has that path`,
    help: 'save the image beside the document, and name it by a relative path',
  }),
);

export const notLiterate = defineError('RW752', 'The file to weave is not literate source.', (name: string) => ({
  message: `${name} is not a literate file`,
  help: 'weave takes Markdown whose name ends in .coffee.md or .litcoffee',
}));

export const wouldReplace = defineError(
  'RW753',
  'A page would replace a file that rewc did not write.',
  (name: string) => ({
    message: `the page would replace ${name}, which rewc did not write`,
    help: 'choose another place with --out, or move that file',
  }),
);

export const notSteppable = defineError(
  'RW754',
  'A program holds JavaScript that cannot be stepped through.',
  (what: string) => ({
    message: `a program with ${what} cannot be stepped through`,
    help: 'move this JavaScript into a module of its own, which runs without pausing',
  }),
);
