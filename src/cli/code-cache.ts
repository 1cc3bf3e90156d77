// Compiling rewc itself is most of the time of a small build, and V8 can save that work. Node's compile cache leaves out
// the functions that V8 compiles on first use. On Node 22, a small build adds 126 ms to Node's start with no cache, 94
// with Node's and 56 with this one. So Node's is for where this one cannot be written.
import { accessSync, constants, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import nodeModule, { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Cli from './main.js';

/** Set when the package is built. V8 tells two sources apart only by their length. */
declare const BUNDLE_DIGEST: string;

export interface Bundle {
  exports: typeof Cli;
  /** Stores the code that V8 has compiled so far, unless a store was used. */
  saveCodeCache(): Promise<void>;
}

/** Runs dist/cli.cjs, which is one function, with the code that an earlier run on this version of Node stored beside it. */
export function loadBundle(): Bundle {
  const filename = join(__dirname, 'cli.cjs');
  const cachePath = join(__dirname, `cli-${BUNDLE_DIGEST}-${process.versions.v8}-${process.arch}.v8cache`);
  const cachedData = intactHalfOf(readIfPresent(cachePath));
  const module = { exports: {} as typeof Cli };
  const load = createRequire(filename);
  if (!cachedData && !isWritable(__dirname)) {
    (nodeModule as { enableCompileCache?(): void }).enableCompileCache?.();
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
      if (readIfPresent(temporary)) rmSync(temporary, { force: true });
    }
  }
  return { exports: module.exports, saveCodeCache };
}

/**
 * V8 trusts its data, and crashes on damage. So the file holds it twice: comparing the halves costs a fraction of any
 * checksum that would first have to be loaded.
 */
function intactHalfOf(stored: Buffer | undefined): Buffer | undefined {
  const half = stored?.subarray(0, stored.length >> 1);
  return half?.length && stored?.subarray(half.length).equals(half) ? half : undefined;
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
