// What `require('coffeescript')` gives in a project that has switched.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { SOURCE_EXTENSIONS } from '../../source/extensions.js';
import { compile } from './compile.js';
import { sourceError } from './errors.js';
import { evaluate, run } from './evaluate.js';
import { loadOriginal, originalCompiler } from './original.js';
import { explainUnregistered, register } from './register.js';
import { noteCompiled, patchStackTrace, patchStackTraceIfFree } from './stack-traces.js';
import type { Api, CoffeeOptions, Helpers, MappedCode, StandIn } from './types.js';
import { RELEASES, type Major } from './versions.js';

export function createStandIn(folder: string, major: Major): StandIn {
  let isRegistered = false;

  function compileContent(content: string, filename: string, options: CoffeeOptions = {}): string | MappedCode {
    const literate = api.helpers.isLiterate(filename);
    return api.compile(content.replace(/^\uFEFF/, ''), { ...options, filename, literate, sourceFiles: [filename] });
  }

  const api: Api = {
    compiler: 'rewc',
    VERSION: RELEASES[major].version,
    FILE_EXTENSIONS: [...SOURCE_EXTENSIONS],
    helpers: loadOriginal<Helpers>(major, 'helpers'),
    compile(code, given) {
      if (typeof code !== 'string') throw new TypeError('The source to compile must be a string');
      const options = { ...given };
      if (options.ast && major === 2) return originalCompiler(major).compile(code, { ...options, transpile: false });
      return compile(code, options, standIn, (errors) => sourceError(code, options, errors, standIn));
    },
    tokens: (code, options) => originalCompiler(major).tokens(code, options),
    nodes: (source, options) => originalCompiler(major).nodes(source, options),
    run: (code, options) => run(code, { ...options }, standIn),
    eval: (code, options) => evaluate(code, { ...options }, standIn),
    register() {
      if (!isRegistered) register(standIn);
      isRegistered = true;
      return {};
    },
    _compileFile(filename, second, inlineMap) {
      const options = typeof second === 'object' ? second : { sourceMap: second, inlineMap };
      return (api._compileRawFileContent ?? compileContent)(readFileSync(filename, 'utf8'), filename, options);
    },
    ...(major === 2 && {
      _compileRawFileContent: compileContent,
      transpile: (js, options) => loadBabel(folder).transform(js, options),
      patchStackTrace,
      registerCompiled: (filename, _, map) => map && noteCompiled(filename, map),
    }),
  };
  const standIn = { folder, major, api };
  explainUnregistered(standIn, basename(folder));
  if (major === 1) patchStackTraceIfFree();
  return standIn;
}

interface Babel {
  transform: NonNullable<Api['transpile']>;
}

/** The project's own Babel. */
function loadBabel(folder: string): Babel {
  const require = createRequire(join(folder, 'package.json'));
  const isInstalled = (name: string): boolean => {
    try {
      return !!require.resolve(name);
    } catch {
      return false;
    }
  };
  const name = ['@babel/core', 'babel-core'].find(isInstalled);
  if (!name) throw new Error("Transpiling needs Babel: install '@babel/core' in the project");
  return require(name) as Babel;
}
