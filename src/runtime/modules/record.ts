// What the runtime knows about each module. Every dialect file loads this one, so it imports nothing.

export type Names = Record<string, unknown>;

/** The second argument of `imp`. */
export interface ImportOptions extends Names {
  type?: string;
  context?: 'new' | 'inherit';
  save?: boolean;
  as?: 'main' | 'child';
  async?: boolean;
}

export interface ModuleRecord {
  /** Missing where the host has no files. */
  readonly filename: string | undefined;
  readonly directory: string;
  readonly packageName?: string;
  readonly edition?: 'node' | 'rust';
  /** Whether a bundler's entry is this module. Elsewhere the process tells. */
  readonly entry?: boolean;
  /** The names that free names see. Its prototype is the importer's context, or what is attached. */
  readonly context: Names;
  readonly imports: { assert: ImportOptions };
  /** `__using__` */
  readonly usings: Names;
  /** The `module` object, if the module has need of one. */
  module?: { exports: unknown; main?: boolean };
  /** Called when `module.exports` changes, so that the real ES exports follow. */
  onExport?: (exports: unknown) => void;
  /** Whether an importer asked for it `as: 'main'`. */
  asMain?: boolean;
  /** Runs its main function, if that is due. It is there once the body has run. */
  runMain?: () => void;
}

export interface Request {
  importer: ModuleRecord;
  options: ImportOptions;
}

interface Shared {
  /** The end of every context's chain. */
  attached: Names;
  records: Map<string | undefined, ModuleRecord>;
  /** Who is loading each file just now. */
  requests: Map<string | undefined, Request>;
}

/** The process's one value for a key, however many copies of the runtime are loaded. */
export function sharedValue<Value>(key: string, create: () => Value): Value {
  return ((globalThis as unknown as Record<symbol, Value>)[Symbol.for(`rewc.${key}`)] ??= create());
}

export const shared = sharedValue<Shared>('modules', () => ({
  attached: Object.create(null) as Names,
  records: new Map(),
  requests: new Map(),
}));

/** Sets a property without running a setter, so that no name can reach a prototype. */
export function put<Value>(holder: object, name: string, value: Value): Value {
  Object.defineProperty(holder, name, { value, writable: true, enumerable: true, configurable: true });
  return value;
}

export function openModule(
  filename?: string,
  facts?: Pick<ModuleRecord, 'packageName' | 'entry' | 'edition'>,
): ModuleRecord {
  const record: ModuleRecord = {
    filename,
    directory: /^(.+)[\\/]/.exec(filename ?? '')?.[1] ?? '.',
    ...facts,
    context: Object.create(shared.attached) as Names,
    imports: { assert: {} },
    usings: {},
  };
  const request = shared.requests.get(filename);
  if (request) answer(record, request);
  shared.records.set(filename, record);
  return record;
}

/** Gives a module what its first importer asked for. */
export function answer(record: ModuleRecord, { importer, options }: Request): void {
  record.imports.assert = options;
  record.asMain = options.as === 'main';
  if (options.context === 'new') return;
  Object.setPrototypeOf(record.context, importer.context);
  for (const [name, value] of Object.entries(importer.usings)) put(record.usings, name, value);
}

export const isObject = (value: unknown): value is object => Object(value) === value;

/** Has `print` show an object's values in place of its getters. */
export function showValues(exports: object): object {
  const inspect = { value: () => ({ ...exports }), configurable: true };
  return Object.defineProperty(exports, Symbol.for('nodejs.util.inspect.custom'), inspect);
}
