import { createHash } from 'node:crypto';
import * as files from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Caller } from '../std/caller.js';
import { bytesFrom, plainBytes } from './bytes.js';
import { type Package, packageOf } from './package.js';
import { promising } from './promising.js';

type Recursive = boolean | { recursive?: boolean };

interface CopyOptions {
  recursive?: boolean;
  create_dirs?: boolean;
  overwrite?: boolean;
}

type Transfer = (from: string, to: string) => Promise<void>;

function locate({ directory }: Caller, path: unknown): string {
  if (typeof path !== 'string') throw new TypeError(`A path must be a string, not ${typeof path}.`);
  // An empty path names nothing. Resolved, it would make `rmrf ''` remove the module's folder.
  return path && resolve(directory, path);
}

/** Makes the factory of a function whose first argument is a path from the calling module. */
const atOnce =
  <Rest extends unknown[], Result>(act: (path: string, ...rest: Rest) => Result) =>
  (caller: Caller) =>
  (path: unknown, ...rest: Rest): Result =>
    act(locate(caller, path), ...rest);

const promised =
  <Rest extends unknown[], Result>(act: (path: string, ...rest: Rest) => Result) =>
  (caller: Caller) =>
    promising(atOnce(act)(caller));

const isRecursive = (given?: Recursive): boolean => !!(typeof given === 'object' ? given?.recursive : given);
const seconds = (milliseconds: number): number => Math.floor(milliseconds / 1000);
const makeParent = (path: string): unknown => files.mkdirSync(dirname(path), { recursive: true });

function statsIfAny(path: string): files.Stats | undefined {
  try {
    return files.statSync(path);
  } catch {
    return undefined;
  }
}

export const readFor = atOnce((path, options?: { binary?: boolean }) =>
  options?.binary ? plainBytes(files.readFileSync(path)) : files.readFileSync(path, 'utf8'),
);

export const existsFor = atOnce((path) => files.existsSync(path));
export const isFileFor = atOnce((path) => statsIfAny(path)?.isFile() ?? false);
export const isDirectoryFor = atOnce((path) => statsIfAny(path)?.isDirectory() ?? false);
export const shaFor = atOnce((path) => createHash('sha256').update(files.readFileSync(path)).digest('hex'));

export const statsFor = atOnce((path) => {
  const stats = files.statSync(path);
  return {
    isFile: stats.isFile(),
    isDirectory: stats.isDirectory(),
    isSymlink: files.lstatSync(path).isSymbolicLink(),
    size: stats.size,
    modified: seconds(stats.mtimeMs),
    created: seconds(stats.birthtimeMs),
    accessed: seconds(stats.atimeMs),
    permissions: { readonly: (stats.mode & 0o222) === 0 },
  };
});

function entryOf(folder: string, name: string) {
  const path = join(folder, name);
  const stats = files.lstatSync(path);
  return {
    name,
    path,
    is_file: stats.isFile(),
    is_directory: stats.isDirectory(),
    is_symlink: stats.isSymbolicLink(),
    size: stats.size,
    modified: seconds(stats.mtimeMs),
    created: seconds(stats.birthtimeMs),
  };
}

type Entry = ReturnType<typeof entryOf>;

interface ListOptions {
  include_hidden?: boolean;
  filter_type?: 'file' | 'directory' | 'symlink' | null;
  sort_by?: 'name' | 'size' | 'modified' | 'type' | null;
}

function expectChoice(option: string, value: string | null | undefined, choices: string[]): void {
  if (value != null && !choices.includes(value)) {
    throw new TypeError(`\`${option}\` must be one of ${choices.join(', ')}, not '${value}'.`);
  }
}

export const readdirFor = atOnce((path, options?: ListOptions) => {
  const { include_hidden: withHidden = true, filter_type: kind, sort_by: order } = options ?? {};
  expectChoice('filter_type', kind, ['file', 'directory', 'symlink']);
  expectChoice('sort_by', order, ['name', 'size', 'modified', 'type']);
  const rank = (entry: Entry): number =>
    order === 'type' ? Number(!entry.is_directory) : order && order !== 'name' ? entry[order] : 0;
  return files
    .readdirSync(path)
    .filter((name) => withHidden || !name.startsWith('.'))
    .sort()
    .map((name) => entryOf(path, name))
    .filter((entry) => !kind || entry[`is_${kind}`])
    .sort((a, b) => rank(a) - rank(b));
});

export const readBinaryFor = promised((path) => plainBytes(files.readFileSync(path)));

export const writeFor = promised((path, content: unknown, options?: { create_dirs?: boolean }) => {
  const data = typeof content === 'string' ? content : bytesFrom(content, 'write');
  if (options?.create_dirs) makeParent(path);
  files.writeFileSync(path, data);
});

export const writeBinaryFor = promised((path, content: unknown) => {
  const bytes = bytesFrom(content, 'writeBinary');
  makeParent(path);
  files.writeFileSync(path, bytes);
});

export const mkdirFor = promised((path, recursive?: Recursive) => {
  files.mkdirSync(path, { recursive: isRecursive(recursive) });
});

export const ensureDirFor = promised((path) => {
  files.mkdirSync(path, { recursive: true });
});

export const rmFor = promised((path, recursive?: Recursive) => {
  if (!files.lstatSync(path).isDirectory()) files.unlinkSync(path);
  else if (isRecursive(recursive)) files.rmSync(path, { recursive: true });
  else files.rmdirSync(path);
});

export const rmrfFor = promised((path) => files.rmSync(path, { recursive: true, force: true }));

export const renameFor = (caller: Caller): Transfer =>
  promising((from: string, to: string) => files.renameSync(locate(caller, from), locate(caller, to)));

/** As in rew, a single file replaces its target, while a folder's files leave those that are there. */
function copy(from: string, to: string, { recursive = true, create_dirs = true, overwrite }: CopyOptions): void {
  if (files.statSync(from).isDirectory()) {
    if (!recursive) throw new Error(`\`copy\` needs \`recursive\` for the folder ${from}.`);
    return files.cpSync(from, to, { recursive, force: overwrite === true, dereference: true });
  }
  if (create_dirs) makeParent(to);
  if (overwrite !== false || !files.existsSync(to)) files.copyFileSync(from, to);
}

export const copyFor = (caller: Caller): Transfer =>
  promising((from: string, to: string, options?: CopyOptions) =>
    copy(locate(caller, from), locate(caller, to), options ?? {}),
  );

export const fsFor = (caller: Caller): Package =>
  packageOf({
    read: readFor(caller),
    exists: existsFor(caller),
    stats: statsFor(caller),
    isFile: isFileFor(caller),
    isDirectory: isDirectoryFor(caller),
    sha: shaFor(caller),
    readdir: readdirFor(caller),
    write: writeFor(caller),
    readBinary: readBinaryFor(caller),
    writeBinary: writeBinaryFor(caller),
    copy: copyFor(caller),
    rename: renameFor(caller),
    ensureDir: ensureDirFor(caller),
    rmrf: rmrfFor(caller),
    mkdir: mkdirFor(caller),
    rm: rmFor(caller),
  });
