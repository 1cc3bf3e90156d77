import * as fs from 'node:fs';
import { resolve } from 'node:path';
import type { Caller } from './caller.js';

/** Makes the factory of a function whose first argument is a path, relative to the calling module. */
function relativeToCaller<Rest extends unknown[], Result>(act: (path: fs.PathLike, ...rest: Rest) => Result) {
  return ({ directory }: Caller) =>
    (path: fs.PathLike, ...rest: Rest): Result =>
      // An empty path names nothing. Resolved, it would make `rm ''` remove the module's folder.
      act(typeof path === 'string' && path !== '' ? resolve(directory, path) : path, ...rest);
}

interface Read {
  /** A file's text. The path starts from the module's folder. */
  (path: fs.PathLike, options?: BufferEncoding | { encoding: BufferEncoding; flag?: string }): string;
  /** A file's bytes. */
  (path: fs.PathLike, options: null | { encoding?: null; flag?: string }): Buffer;
}

export const readFor = relativeToCaller((path, options: Parameters<typeof fs.readFileSync>[1] = 'utf8') =>
  fs.readFileSync(path, options),
) as (caller: Caller) => Read;

export const writeFor = relativeToCaller((path, content: string | Uint8Array, options?: fs.WriteFileOptions) =>
  fs.writeFileSync(path, content, options),
);

export const existsFor = relativeToCaller((path) => fs.existsSync(path));

export const fstatFor = relativeToCaller((path, options?: fs.StatSyncOptions) => fs.statSync(path, options));

export const rmFor = relativeToCaller((path, options?: fs.RmOptions) =>
  fs.rmSync(path, { recursive: true, ...options }),
);

export const unlinkFor = relativeToCaller((path) => fs.unlinkSync(path));

export const chmodFor = relativeToCaller((path, mode: fs.Mode) => fs.chmodSync(path, mode));

export const mkdirFor = relativeToCaller((path, options?: fs.MakeDirectoryOptions | fs.Mode) => {
  fs.mkdirSync(path, { recursive: true, ...(typeof options === 'object' ? options : { mode: options }) });
});

const list = relativeToCaller((path, options?: fs.ObjectEncodingOptions) => fs.readdirSync(path, options));

export const lsFor =
  (caller: Caller) =>
  (path: fs.PathLike = '.', options?: fs.ObjectEncodingOptions): unknown[] =>
    list(caller)(path, options);

/** The absolute path. The file need not exist, so that it can name one to be written. */
export const realpathFor =
  ({ directory }: Caller) =>
  (path = '.'): string =>
    resolve(directory, path);
