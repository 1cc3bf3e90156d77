// Node 20 compiles a program afresh at every start, which is most of the time of a small build. V8 can save that work.
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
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
  // The bundle is ASCII, and Latin-1 is the cheapest way to read that.
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  const module = { exports: {} as typeof Cli };
  script.runInThisContext()(module, createRequire(filename), filename);

  async function saveCodeCache(): Promise<void> {
    if (cachedData && !script.cachedDataRejected) return;
    const temporary = `${cachePath}.${process.pid}.v8cache`;
    try {
      // An empty file comes first, so that a folder that cannot be written costs nothing more.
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

function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
