// As much of Node's module system as a compiled program and its runtime call on.
import * as path from 'node:path';
import type { RunRequest } from '../../documents/protocol.js';
import { format, inspect } from './inspect.js';

declare function importScripts(url: string): void;
declare const rewcModule: (...parameters: unknown[]) => void;

interface Module {
  exports: unknown;
  filename: string;
}

function refuse(what: string): never {
  throw new Error(`${what} is not available in a browser; run this program with rewc run`);
}

/** The members that are not given fail only when called, since the runtime imports some for a part of its work. */
function partialModule(name: string, members: Record<string, unknown> = {}): object {
  const get = (_: object, member: string): unknown =>
    members[member] ??
    function () {
      refuse(`${name}.${String(member)}`);
    };
  // `import * as` copies a module's own properties, but keeps its prototype.
  return Object.create(new Proxy({}, { get })) as object;
}

export class Modules {
  /** The address of each module's script. Unlike `eval`, a script has lines and columns in every browser's stacks. */
  readonly urls = new Map<string, string>();
  private readonly cache: Record<string, Module | undefined> = {};
  private readonly builtIns: Map<string, object>;

  constructor(private readonly program: RunRequest) {
    for (const [filename, code] of Object.entries(program.modules)) {
      const script = `function rewcModule(exports, require, module, __filename, __dirname) {\n${code.replace(/^#!/, '//')}\n}`;
      this.urls.set(filename, URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
    }
    const statSync = (name: string): object => (this.urls.has(name) ? { isFile: () => true } : refuse(name));
    this.builtIns = new Map<string, object>([
      ['path', path],
      ['util', partialModule('util', { format, inspect })],
      ['fs', partialModule('fs', { statSync, realpathSync: path.normalize })],
      ['module', partialModule('module', { createRequire: (filename: string) => this.requireFor(filename) })],
    ]);
  }

  requireFor(importer: string): (specifier: string) => unknown {
    const resolve = (specifier: string): string =>
      /^[./]/.test(specifier) ? path.resolve(path.dirname(importer), specifier) : specifier;
    const { cache, program } = this;
    return Object.assign((specifier: string) => this.load(resolve(specifier)), {
      resolve,
      cache,
      main: cache[program.entry],
    });
  }

  open(filename: string): Module {
    return (this.cache[filename] = { exports: {}, filename });
  }

  load(filename: string): unknown {
    const url = this.urls.get(filename);
    if (!url) {
      const name = filename.replace(/^node:/, '');
      return this.builtIns.get(name) ?? (name === filename ? refuse(name) : partialModule(name));
    }
    let module = this.cache[filename];
    if (!module) {
      module = this.open(filename);
      importScripts(url);
      rewcModule.call(
        module.exports,
        module.exports,
        this.requireFor(filename),
        module,
        filename,
        path.dirname(filename),
      );
    }
    return module.exports;
  }
}
