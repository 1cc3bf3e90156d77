// The package that stands in for CoffeeScript. It has a real file for each path, since tools and a global `coffee` load
// them by their place, and every file only names a module of rewc's, so that none needs changing when rewc does.
import { ORIGINAL_MODULES, RELEASES, type Major } from '../../stand-in/versions.js';

export interface Replacement {
  name: 'coffeescript' | 'coffee-script';
  major: Major;
  /** Whether it has `coffee` and `cake`, which only one package of a project can. */
  hasCommands: boolean;
  /** Before 1.7, loading the package was enough for `require` to load source. */
  registersAtOnce: boolean;
  /** The range of the project's minor version, such as `2.4.x`, if rewc stands for a later one. */
  olderSeries?: string;
}

const API_NAMES = 'compiler VERSION FILE_EXTENSIONS helpers compile tokens nodes run eval register _compileFile';
const LATER_API_NAMES = '_compileRawFileContent transpile patchStackTrace registerCompiled';

/** Each file's text by its path in the package. */
export function packageFiles({ name, major, hasCommands, registersAtOnce }: Replacement): Map<string, string> {
  const { version, library } = RELEASES[major];
  const lib = `lib/${library}`;
  const manifest = {
    name,
    // Any other version would not satisfy the tools that depend on it, and they would install the original.
    version,
    description: `Stands in for ${name}. Written by: rewc init --replace-coffee`,
    private: true,
    type: 'commonjs',
    main: `./${lib}/index.js`,
    browser: `./${lib}/browser.js`,
    bin: hasCommands ? { cake: 'bin/cake', coffee: 'bin/coffee' } : undefined,
    // This keeps rewc in an install without dev dependencies that needs this package.
    peerDependencies: { rewc: '*' },
    peerDependenciesMeta: { rewc: { optional: true } },
  };
  const forward = (module: string): string => `module.exports = require('../../rewc.js')('${module}');\n`;
  const names = (major === 1 ? API_NAMES : `${API_NAMES} ${LATER_API_NAMES}`).split(' ');
  const index = [
    forward('index'),
    registersAtOnce ? 'module.exports.register();\n' : '',
    '// Node reads this for the names that an ES module may import.\n',
    `0 && (module.exports = { ${names.join(', ')} });\n`,
  ];
  const inBrowsers = major === 1 ? library : 'browser';
  const command = (module: string): string => `#!/usr/bin/env node\nrequire('../${lib}/${module}.js').run();\n`;
  return new Map([
    ['package.json', `${JSON.stringify(manifest, null, 2)}\n`],
    ['rewc.js', `module.exports = require('rewc/stand-in').modulesOf(__dirname, ${major});\n`],
    ['register.js', `require('./${lib}/register.js');\n`],
    ['repl.js', `module.exports = require('./${lib}/repl.js');\n`],
    ['bin/coffee', command('command')],
    ['bin/cake', command('cake')],
    [`${lib}/index.js`, index.join('')],
    // The stand-in needs Node, so a bundle that holds the compiler itself gets the original.
    [`${lib}/browser.js`, `module.exports = require('rewc/dist/original/${major}/${lib}/${inBrowsers}.js');\n`],
    [`${lib}/${library}.js`, `module.exports = require('./index.js');\n`],
    ...['cake', 'command', 'register', 'repl', ...ORIGINAL_MODULES].map(
      (module) => [`${lib}/${module}.js`, forward(module)] as const,
    ),
  ]);
}
