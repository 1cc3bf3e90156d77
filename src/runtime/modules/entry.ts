import { shared, type ModuleRecord } from './record.js';

const host = (globalThis as { process?: Partial<NodeJS.Process> }).process;

/** The file that the process was started on. The command line may leave out its ending, name a folder or be a link. */
function entryPath(): string | undefined {
  const started = host?.argv?.[1];
  try {
    return started && host.getBuiltinModule?.('node:module').createRequire(started).resolve(started);
  } catch {
    return undefined;
  }
}

/** `require.main`. Node's own is missing where the entry is an ES module, and is the command under `rewc run`. */
export function entryModule(record: ModuleRecord, nodeMain?: NodeJS.Module): object | undefined {
  const filename = entryPath();
  const { module } = isEntry(record) ? record : (shared.records.get(filename) ?? {});
  if (module && 'filename' in module) return module;
  if (!filename || nodeMain?.filename === filename) return nodeMain;
  return { id: '.', filename, path: filename.replace(/[\\/][^\\/]*$/, '') };
}

/** Whether the process was started on this module. */
export function isEntry({ entry, filename }: ModuleRecord): boolean {
  if (entry !== undefined) return entry;
  if (!filename || !host?.getBuiltinModule || /\[(?:eval\d*|stdin)\]$/.test(filename)) return true;
  return entryPath() === filename;
}

export const isMain = (record: ModuleRecord): boolean => record.asMain || isEntry(record);

type Main = (argv: string[]) => unknown;

/** The main function of each module, until it has run. */
const mains = new WeakMap<ModuleRecord, Main | null>();

/** Sets the function that runs after the module's body, or at once if the body is over. */
export function setMain(record: ModuleRecord, main: Main): void {
  if (mains.get(record) !== null) mains.set(record, main);
  record.runMain?.();
}

/** Ends a module's body. `exported` is the `main` that an app's entry exports. */
export function finishModule(record: ModuleRecord, exported?: unknown): void {
  record.runMain = () => {
    const main = mains.has(record) ? mains.get(record) : exported;
    if (typeof main !== 'function' || !isMain(record)) return;
    mains.set(record, null);
    main(host?.argv?.slice(1) ?? []);
  };
  record.runMain();
}
