// `imp`, `inc` and, in an ES module, `require`. All load through Node, so a module is the one that `import` gives.
import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dataOf } from './data.js';
import { decodeStrictly, isUtf16 } from './decode.js';
import { entryModule } from './entry.js';
import { isPath, NOT_PROVIDED, typeByEnding, TYPES, type FileType } from './file-types.js';
import { findFile, findPackage } from './find-file.js';
import { request, settle, unwrap } from './imp.js';
import { readinessOf, receive, requiredValue } from './receive.js';
import { shared, sharedValue, type ImportOptions, type ModuleRecord, type Names } from './record.js';

/** What the compiler found that this module may ask for. */
export interface Extras {
  yaml?: (text: string) => unknown;
  builtIns?: Record<string, () => unknown>;
}

/** The exports of modules that were awaited, which `require` refuses even after they have run. */
const awaited = sharedValue('awaited', () => new Map<string, unknown>());

const failure = (code: string, message: string): Error => Object.assign(new Error(message), { code });
const codeOf = (error: unknown): unknown => (error as NodeJS.ErrnoException | undefined)?.code;

export class Loader {
  private readonly filename: string;
  private readonly nodeRequire: NodeJS.Require;

  constructor(
    private readonly record: ModuleRecord,
    private readonly format: 'esm' | 'cjs',
    private readonly extras: Extras = {},
  ) {
    this.filename = resolve(record.filename ?? 'input.js');
    this.nodeRequire = createRequire(this.filename);
  }

  readonly imp = (specifier: string, options?: ImportOptions): unknown => this.take(specifier, options ?? {}, false);

  readonly inc = (specifier: string, options?: ImportOptions): unknown => this.take(specifier, options ?? {}, true);

  /** `imp` of a module that the compiler has seen to await, from a place that can wait for it. */
  async impLater(specifier: string, options?: ImportOptions): Promise<unknown> {
    return unwrap(await this.awaitExportsOf(specifier, options), this.record);
  }

  /** CommonJS's `require`, which also finds the files that source was built into. */
  get require(): NodeJS.Require {
    const { nodeRequire, record } = this;
    const find = (specifier: string): string => (isPath(specifier) && this.find(specifier)) || specifier;
    const load = (specifier: string): unknown => this.loadNow(findPackage(find(specifier), nodeRequire));
    const resolver = (specifier: string, options?: { paths?: string[] }): string =>
      nodeRequire.resolve(find(specifier), options);
    Object.assign(load, nodeRequire, { resolve: Object.assign(resolver, nodeRequire.resolve) });
    const main = { get: () => entryModule(record, nodeRequire.main) };
    return Object.defineProperty(load, 'main', main) as NodeJS.Require;
  }

  /** All the exports of a file, for an `import` that cannot be left to the host. */
  exportsOf(specifier: string, options: ImportOptions = {}): unknown {
    const path = this.locate(specifier, false);
    const exports = request(this.record, path, options, () => this.loadNow(path, true));
    return settle(this.record, exports, options, path);
  }

  async awaitExportsOf(specifier: string, options: ImportOptions = {}): Promise<unknown> {
    return this.awaitFile(this.locate(specifier, false), options);
  }

  private take(given: string, options: ImportOptions, packagesToo: boolean): unknown {
    if (typeof given !== 'string') throw new TypeError(`a module's name must be a string, not ${typeof given}`);
    const specifier = given.replace(/^#(?=\.)|!$/g, '');
    const { builtIns = {} } = this.extras;
    if (Object.hasOwn(builtIns, specifier)) return receive(this.record, builtIns[specifier], null, options);
    const load = (): unknown => {
      const path = this.locate(specifier, packagesToo);
      const type = this.typeOf(path, specifier, options);
      if (type !== 'code') return settle(this.record, this.readData(path, type), options);
      if (options.async) return this.awaitFile(path, options).then((exports) => unwrap(exports, this.record));
      const exports = request(this.record, path, options, () => this.loadNow(path));
      return unwrap(settle(this.record, exports, options, path), this.record);
    };
    return options.async ? Promise.resolve().then(load) : load();
  }

  private find(specifier: string): string | undefined {
    return findFile(resolve(dirname(this.filename), specifier), this.filename);
  }

  private locate(specifier: string, packagesToo: boolean): string {
    if (specifier.startsWith('#')) return this.nodeRequire.resolve(specifier);
    if (packagesToo && !isPath(specifier)) return findPackage(specifier.replace(/^pkg:/, ''), this.nodeRequire);
    const path = this.find(specifier);
    if (path) return realpathSync(path);
    if (NOT_PROVIDED.includes(specifier)) {
      throw failure('MODULE_NOT_FOUND', `rew's module '${specifier}' is not provided`);
    }
    const help = isPath(specifier) ? '' : '; load a package with inc, and name an app in a literal string';
    throw failure('MODULE_NOT_FOUND', `cannot find the module '${specifier}' from ${this.filename}${help}`);
  }

  private typeOf(path: string, specifier: string, { type }: ImportOptions): FileType {
    if (type === undefined) return isPath(path) ? typeByEnding(path) : 'code';
    const known = TYPES.get(type);
    if (known) return known;
    throw new TypeError(`the type of '${specifier}' must be one of ${[...TYPES.keys()].join(', ')}, not '${type}'`);
  }

  private readData(path: string, type: FileType): unknown {
    const parse = type === 'json' ? JSON.parse : type === 'yaml' ? this.extras.yaml : String;
    return dataOf('', path, type, () => {
      const content = readFileSync(path);
      const text = decodeStrictly(content);
      // Node's own cache holds what a static import of the same JSON gives. It cannot read UTF-16.
      const isNodes = type === 'json' && path.endsWith('.json') && !isUtf16(content);
      return isNodes ? this.nodeRequire(path) : parse?.(text);
    });
  }

  private loadNow(path: string, mayBeWaiting = false): unknown {
    if (awaited.has(path)) return awaited.get(path);
    const wasStarted = path in this.nodeRequire.cache;
    try {
      const exports: unknown = this.nodeRequire(path);
      if (wasStarted || mayBeWaiting || !readinessOf(exports)) return exports;
    } catch (error) {
      const code = codeOf(error);
      const module = shared.records.get(path)?.module;
      if (!this.isRefusalOf(path, error)) throw error;
      if (module) return module.exports;
      if (code === 'ERR_REQUIRE_CYCLE_MODULE') return this.exportsToCome(path);
    }
    throw failure(
      'ERR_REQUIRE_ASYNC_MODULE',
      `${path} awaits at its top level; load it with \`import\` or \`async: true\``,
    );
  }

  /** Whether Node would not load this very file, as against its body having thrown. */
  private isRefusalOf(path: string, error: unknown): boolean {
    const { message } = error as Error;
    const code = codeOf(error);
    if (code === 'ERR_REQUIRE_CYCLE_MODULE') return message.includes(`require() ES Module ${path} `);
    return code === 'ERR_REQUIRE_ASYNC_MODULE' && message.startsWith('require()');
  }

  /** In a cycle, CommonJS gives an object that is filled in later. This is one for an ES module that has yet to run. */
  private exportsToCome(path: string): object {
    const current = (): object => {
      try {
        return Object(this.nodeRequire(path)) as object;
      } catch {
        return Object(shared.records.get(path)?.module?.exports) as object;
      }
    };
    return new Proxy(
      {},
      {
        get: (_, name) => Reflect.get(current(), name) as unknown,
        has: (_, name) => name in current(),
        ownKeys: () => Object.keys(current()),
        getOwnPropertyDescriptor: (_, name) =>
          Object.hasOwn(current(), name)
            ? { value: Reflect.get(current(), name) as unknown, enumerable: true, configurable: true }
            : undefined,
      },
    );
  }

  private async awaitFile(path: string, options: ImportOptions): Promise<unknown> {
    const load = async (): Promise<unknown> => {
      try {
        if (this.format === 'cjs' || !isPath(path)) return this.nodeRequire(path) as unknown;
      } catch (error) {
        if (codeOf(error) !== 'ERR_REQUIRE_ASYNC_MODULE') throw error;
      }
      const namespace = (await import(/* webpackIgnore: true */ pathToFileURL(path).href)) as Names;
      return this.nodeRequire.cache[path]?.exports ?? requiredValue(namespace);
    };
    const started = await request(this.record, path, options, load);
    const exports = await (readinessOf(started) ?? started);
    awaited.set(path, exports);
    return settle(this.record, exports, options, path);
  }
}
