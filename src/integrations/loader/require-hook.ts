import { createRequire } from 'node:module';
import type { Settings } from '../../build/settings/settings.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { SOURCE_EXTENSIONS } from '../../source/extensions.js';
import { loadSource } from './load-source.js';

export interface CompilingModule extends NodeJS.Module {
  _compile(code: string, path: string, format: 'commonjs' | 'module'): void;
}

export interface RequireOptions {
  /** A file that is source whatever its ending. */
  script?: string;
  /** Whether the file is for Node's loader of ES modules to provide. */
  isLeftToImport?(module: NodeJS.Module): boolean;
  onWarnings?(warnings: Diagnostic[]): void;
  onLoaded?(module: NodeJS.Module): void;
}

/**
 * Lets `require` load source files, with mapped stack traces. It compiles to CommonJS whatever the package's type,
 * because Node 20 would load the imports of a required ES module without asking any hook.
 */
export function hookRequire(settings: Settings, options: RequireOptions = {}): void {
  function load(module: NodeJS.Module, path: string): void {
    const compiling = module as CompilingModule;
    // Node has the module, or will fetch it through the hooks, so it ignores the code.
    if (options.isLeftToImport?.(module)) return compiling._compile('', path, 'module');
    const { code, warnings } = loadSource(path, 'cjs', settings);
    if (warnings.length > 0) options.onWarnings?.(warnings);
    compiling._compile(code, path, 'commonjs');
    options.onLoaded?.(module);
  }
  const { extensions } = createRequire(import.meta.url);
  for (const extension of SOURCE_EXTENSIONS) extensions[extension] = load;
  if (options.script) {
    // Node takes a file with an unknown ending for JavaScript.
    const loadJavaScript = extensions['.js'];
    extensions['.js'] = (module, path) => (path === options.script ? load : loadJavaScript)(module, path);
  }
  process.setSourceMapsEnabled(true);
}
