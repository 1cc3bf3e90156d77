import { defineError } from '../define.js';

export const malformedAppFile = defineError(
  'RW400',
  'An `app.yaml` is not valid YAML.',
  (fault: string) => `app.yaml is not valid YAML: ${fault}`,
);

export const wrongAppSetting = defineError(
  'RW401',
  'A setting in `app.yaml` has the wrong type.',
  (setting: string, expected: string) => `\`${setting}\` must be ${expected}`,
);

export const notAnApp = defineError('RW402', 'An installed app has no usable `app.yaml`.', (name: string) => ({
  message: `the installed app '${name}' has no usable app.yaml`,
  help: 'it needs one with `manifest.package`',
}));

export const privateApp = defineError('RW403', 'A private app is imported.', (name: string) => ({
  message: `the app '${name}' is private and cannot be imported`,
  help: 'remove `private: true` from its app.yaml to share it',
}));

export const missingAppFile = defineError(
  'RW404',
  'An installed app has no such entry or file.',
  (name: string, file: string, entries: string[]) => ({
    message: `the app '${name}' has no entry or file '${file}'`,
    ...(entries.length > 0 && { help: `its entries are ${entries.join(', ')}` }),
  }),
);
