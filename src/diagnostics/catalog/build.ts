import { defineError, defineWarning } from '../define.js';

export const missingInput = defineError('RW801', 'A file or folder to build does not exist.', (path: string) => ({
  message: `cannot build ${path}: no such file or folder`,
  help: path.includes('*')
    ? 'a path is not a glob: name the folder, and leave files out with `ignore`'
    : 'name the source on the command line, or under `paths` in rewc.yaml',
}));

export const emptyInput = defineWarning('RW802', 'An input holds nothing to compile.', (path: string) => ({
  message: `no source files found in ${path}`,
  help: 'source files end in .coffee, .litcoffee or .coffee.md; headers and ignored files have no output',
}));

export const cannotRead = defineError(
  'RW803',
  'A file or folder cannot be read.',
  (path: string, reason: string) => `cannot read ${path}: ${reason}`,
);

export const cannotWrite = defineError(
  'RW804',
  'An output cannot be written or removed.',
  (action: 'write' | 'remove', path: string, reason: string) => `cannot ${action} ${path}: ${reason}`,
);

export const sharedOutput = defineError(
  'RW805',
  'Two files have the same output.',
  (first: string, second: string, output: string) => ({
    message: `${first} and ${second} would both be written to ${output}`,
    help: 'rename one of them, or leave one out with `ignore`',
  }),
);

export const overwritesInput = defineError('RW806', 'An output would replace an input.', (output: string) => ({
  message: `refusing to overwrite ${output}, which is a source of this build`,
  help: 'choose another output folder',
}));

export const overwritesHandWritten = defineError(
  'RW807',
  'An output would replace a hand-written file among the sources.',
  (output: string) => ({
    message: `refusing to overwrite ${output}, which rewc did not write or which was edited since`,
    help: 'move or delete that file, or choose another output folder',
  }),
);

export const compilerFailed = defineError('RW808', 'rewc itself failed on a file.', (reason: string) => ({
  message: `rewc failed while compiling this file: ${reason}`,
  help: 'this is a fault in rewc; please report it with the file',
}));

export const cannotWatch = defineWarning(
  'RW809',
  'The system refused to watch a file or folder.',
  (reason: string) => `some changes may be missed: ${reason}`,
);

export const buildFailed = defineError(
  'RW810',
  'A rebuild could not be finished.',
  (reason: string) => `the build stopped, and will be tried again: ${reason}`,
);

export const importLeftOut = defineWarning(
  'RW811',
  'A file imports one that the build leaves out.',
  (path: string) => ({
    message: `this file imports ${path}, which the build leaves out`,
    help: 'the program fails when it runs, unless a later step supplies the file',
  }),
);

export const formatMismatch = defineWarning(
  'RW812',
  'Node would load an output in the wrong module format.',
  (output: string, format: 'esm' | 'cjs', cause: string) => ({
    message: `${output} is ${format}, but ${cause} makes Node load it as ${format === 'esm' ? 'cjs' : 'esm'}`,
    help: `give it the ending ${format === 'esm' ? '.mjs' : '.cjs'} with --out-ext, or choose the other --format`,
  }),
);

export const outsideProject = defineError(
  'RW813',
  'A build with `--no-compile-time-code` is led outside its project.',
  (path: string) => ({
    message: `${path} leads outside the project`,
    help: 'with --no-compile-time-code, a build uses only the project and the paths on the command line',
  }),
);

export const landsAmongSources = defineError(
  'RW814',
  'A link in the output folder leads among the sources.',
  (output: string, real: string) => ({
    message: `refusing to write ${output}, which is ${real} among the sources`,
    help: 'remove the link in the output folder, or leave its target out with `ignore`',
  }),
);

export const malformedSettings = defineError(
  'RW820',
  'A settings file is not valid YAML or JSON.',
  (reason: string, isBareGlob: boolean = false) => ({
    message: `cannot read the settings: ${reason}`,
    ...(isBareGlob && { help: 'put a glob that starts with * in quotes' }),
  }),
);

export const unknownSetting = defineError(
  'RW821',
  'A setting does not exist.',
  (name: string, nearest: string | undefined, known: string[]) =>
    nearest
      ? `unknown setting \`${name}\`; did you mean \`${nearest}\`?`
      : { message: `unknown setting \`${name}\``, help: `the settings are ${known.join(', ')}` },
);

export const wrongSetting = defineError(
  'RW822',
  'A setting has a value that it cannot take.',
  (subject: string, expected: string) => `${subject} must be ${expected}`,
);

export const settingsTwice = defineWarning('RW823', 'A project has settings in two places.', (used: string) => ({
  message: `the \`rewc\` key is ignored, because the settings come from ${used}`,
  help: 'keep the settings in one place',
}));

export const missingHeader = defineError(
  'RW824',
  'A header that the settings name does not exist.',
  (name: string) => ({
    message: `cannot find the header ${name}`,
    help: 'a path starts from the folder of the settings',
  }),
);
