import { defineError, defineWarning } from '../define.js';

export const malformedAppFile = defineError(
  'RW400',
  'An `app.yaml` is not valid YAML.',
  (reason: string) => `app.yaml is not valid YAML: ${reason}`,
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

export const missingModule = defineError(
  'RW405',
  'A literal path in `imp` or `inc` finds nothing.',
  (path: string) => ({
    message: `cannot find the module '${path}'`,
    help: 'the path is relative to this file; it may leave out the ending or name a folder',
  }),
);

export const unresolvedImport = defineWarning(
  'RW406',
  'A relative `import` or `require` finds nothing.',
  (path: string) => ({
    message: `cannot find the module '${path}'`,
    help: 'the program fails when it runs, unless a bundler or a later step supplies the file',
  }),
);

export const unknownModule = defineError(
  'RW407',
  '`imp` names neither a file, a built-in module nor an installed app.',
  (name: string, looksLikeApp: boolean) => ({
    message: `cannot find the module '${name}': it is not a path, a built-in module or an installed app`,
    help: looksLikeApp
      ? `an app is looked for in $REWC_APPS/${name.split('/')[0]}/app`
      : `for a package or a module of Node, write inc '${name}'`,
  }),
);

const FFI_HELP = 'to call native code, use a Node addon or an FFI package';

/** What to use in place of each module. */
const SUBSTITUTES = new Map([
  ['ffi', FFI_HELP],
  ['ptr', FFI_HELP],
  ['net', "use Node's own, with inc 'node:net'"],
  ['http', "use imp 'serve' for a server, and curl or fetch for a client"],
  ['threads', "use imp 'threads', which runs a function in a worker thread"],
  ['vfile', 'keep the text in a variable, or in a file with rew::fs'],
]);

const MODULES_HELP =
  'rew:: has encoding, fs, path, os, shell, conf, yaml, types, testing, channel, process, env and io; ' +
  'imp has env, conf, data, threads and serve';

export const notProvided = defineError(
  'RW408',
  'A part of rew that rewc does not have is used.',
  (module: string, written: string) => ({
    message:
      SUBSTITUTES.get(module) === FFI_HELP
        ? `FFI and pointers are not provided by rewc, so ${written} cannot be used`
        : `${module ? `rew's module ${written}` : `${written} as a whole`} is not provided by rewc`,
    help: SUBSTITUTES.get(module) ?? MODULES_HELP,
  }),
);

export const unknownType = defineError(
  'RW409',
  'An import has an unknown `type`.',
  (type: string, known: string[]) => ({
    message: `'${type}' is not a type of import`,
    help: `the types are ${known.join(', ')}`,
  }),
);

export const malformedData = defineWarning(
  'RW410',
  'An imported JSON or YAML file is malformed.',
  (path: string, type: string, reason: string) => ({
    message: `'${path}' is not valid ${type.toUpperCase()}: ${reason}`,
    help: 'loading it throws until the file is mended',
  }),
);

export const headerImport = defineError('RW411', 'A header is imported as a module.', (path: string) => ({
  message: `'${path}' is a header, which has no output to import`,
  help: `take its declarations with #include *${path}`,
}));

export const changedImport = defineError(
  'RW412',
  'An imported name is declared again or assigned to.',
  (name: string) => ({
    message: `'${name}' is imported, so it cannot be declared again or assigned to`,
    help: 'import it under another name with `as`',
  }),
);

export const exportedTwice = defineError(
  'RW413',
  'Two different things are exported under one name.',
  (name: string) => `'${name}' is already exported`,
);

export const unboundExport = defineError(
  'RW414',
  'An export list names something that the file does not declare.',
  (name: string) => `cannot export '${name}', which this file does not declare`,
);

export const namelessPub = defineError('RW415', '`pub` stands before something that has no name.', () => ({
  message: '`pub` needs a name to export this under',
  help: "write pub name = value, or pub 'name', value",
}));

export const misplacedExportAll = defineError(
  'RW416',
  '`export ... from` stands inside a block.',
  () => '`export ... from` must be at the top level of the file',
);

export const unknownGlobal = defineError(
  'RW417',
  '`std::__` is asked for a file that the globals folder lacks.',
  (name: string, known: string[]) => ({
    message: `the globals folder has no file or package named '${name}'`,
    help: known.length > 0 ? `it has ${known.join(', ')}` : 'put the file in the folder `_`, beside app.yaml',
  }),
);

export const computedInBundle = defineWarning(
  'RW418',
  'A bundled file loads a module by a computed name.',
  (verb: string) => ({
    message: `a bundler cannot see what this \`${verb}\` loads`,
    help: 'name the module in a literal string',
  }),
);

export const missingExport = defineWarning(
  'RW419',
  'An ES module imports a name that the other does not export.',
  (file: string, name: string) => ({
    message: name === 'default' ? `${file} has no default export` : `${file} does not export '${name}'`,
    help: name === 'default' ? 'to get all its exports, write import * as name' : 'the name will be undefined',
  }),
);
