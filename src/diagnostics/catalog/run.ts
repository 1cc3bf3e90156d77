import { defineError } from '../define.js';

export const nothingToRun = defineError('RW901', 'The file or app to run does not exist.', (name: string) => ({
  message: `cannot run ${name}: no such file or app`,
  help: 'name a source file, a folder with an app.yaml, or an installed app',
}));

export const noMainFile = defineError(
  'RW902',
  'A folder to run is not an app and has no main file.',
  (name: string) => ({
    message: `cannot run the folder ${name}: it has no main file`,
    help: 'name a file in it, or add an app.yaml with `manifest.package` and `exec.entry`',
  }),
);

export const unknownEntry = defineError(
  'RW903',
  '`--entry` names no entry of the app.',
  (app: string, entry: string, entries: string[]) => ({
    message: `the app '${app}' has no entry '${entry}'`,
    help: entries.length > 0 ? `its entries are ${entries.join(', ')}` : 'list its entries under `exec` in app.yaml',
  }),
);

export const missingEntryFile = defineError(
  'RW904',
  "The file of an app's entry does not exist.",
  (app: string, file: string) => `the entry ${file} of the app '${app}' does not exist`,
);

export const entryWithoutApp = defineError('RW905', '`--entry` is given for what is not an app.', (name: string) => ({
  message: `${name} is not an app, so it has no entries`,
  help: 'to pass --entry to the program, write -- before it',
}));

export const notRunnable = defineError('RW906', 'The file to run is a header.', (name: string) => ({
  message: `cannot run ${name}: a header holds only declarations`,
  help: 'run a file that includes it',
}));

export const malformedManifest = defineError('RW907', '`rewc init` cannot add scripts to package.json.', () => ({
  message: 'cannot add scripts to package.json',
  help: 'it must be UTF-8 and hold a JSON object, in which `scripts`, if it is there, is an object too',
}));
