// Compiling rewc itself is most of the time of a small build, and V8 can save that work. Node's compile cache leaves out
// the functions that V8 compiles on first use. On Node 22, a small build adds 126 ms to Node's start with no cache, 94
// with Node's and 56 with this one. So Node's is for where this one cannot be written.
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Cli from './main.js';

/** Set when the package is built. V8 tells two sources apart only by their length. */
declare const BUNDLE_DIGEST: string;

const PART_BYTES = 1 << 16;

export interface Bundle {
  exports: typeof Cli;
  /** Stores the code that V8 has compiled so far, unless a store was used. */
  saveCodeCache(): Promise<void>;
}

/** Runs dist/cli.cjs, which is one function, with the code that an earlier run on this version of Node stored beside it. */
export function loadBundle(): Bundle {
  const filename = join(__dirname, 'cli.cjs');
  const cachePath = join(__dirname, `cli-${BUNDLE_DIGEST}-${process.versions.v8}-${process.arch}.v8cache`);
  const cachedData = readIntactHalf(cachePath);
  const module = { exports: {} as typeof Cli };
  // This file is built into the same folder.
  const load = require;
  if (!cachedData && !isWritable(__dirname)) {
    (load('node:module') as { enableCompileCache?(): void }).enableCompileCache?.();
    load(filename).start(module, load, filename);
    return { exports: module.exports, saveCodeCache: () => Promise.resolve() };
  }
  // The bundle is ASCII, and Latin-1 is the cheapest way to read that.
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  script.runInThisContext()(module, load, filename);

  async function saveCodeCache(): Promise<void> {
    if (cachedData && !script.cachedDataRejected) return;
    const temporary = `${cachePath}.${process.pid}.v8cache`;
    try {
      // An empty file comes first, so that a disk that takes nothing costs nothing more.
      writeFileSync(temporary, '');
      await module.exports.warmUp();
      const data = script.createCachedData();
      writeFileSync(temporary, Buffer.concat([data, data]));
      renameSync(temporary, cachePath);
    } catch {
      if (existsSync(temporary)) rmSync(temporary, { force: true });
    }
  }
  return { exports: module.exports, saveCodeCache };
}

/**
 * V8 trusts its data, and crashes on damage. So the file holds it twice: comparing the halves costs a fraction of any
 * checksum that would first have to be loaded.
 */
function readIntactHalf(path: string): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const { size } = fstatSync(descriptor);
    const half = Buffer.allocUnsafe(size >> 1);
    if (size === 0 || readSync(descriptor, half) * 2 !== size) return undefined;
    // Fresh memory costs more than reading does, so the second half passes through a small buffer.
    const part = Buffer.allocUnsafe(PART_BYTES);
    for (let at = 0, count; at < half.length; at += count) {
      count = readSync(descriptor, part);
      if (count === 0 || part.compare(half, at, at + count, 0, count) !== 0) return undefined;
    }
    return half;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
