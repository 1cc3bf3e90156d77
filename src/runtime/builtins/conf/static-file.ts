import { existsSync, readFileSync } from 'node:fs';
import { writeAtomically } from './write-atomically.js';

export interface StaticFile {
  /** The path of the file. */
  readonly fileRoot: string;
  readonly exists: boolean;
  write(content: unknown, onlyIfMissing?: boolean): StaticFile;
  create(content?: unknown): StaticFile;
  /** Gives text when `like` is a string, parsed JSON when it is an object, and otherwise a Buffer. */
  read(like?: unknown): unknown;
}

const encode = (content: unknown): string | Uint8Array =>
  typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content);

export function staticFileAt(path: string, initial: unknown = ''): StaticFile {
  const file: StaticFile = {
    fileRoot: path,
    get exists() {
      return existsSync(path);
    },
    write(content, onlyIfMissing) {
      if (!onlyIfMissing || !file.exists) writeAtomically(path, encode(content));
      return file;
    },
    create: (content = initial) => file.write(content, true),
    read(like) {
      const bytes = file.exists ? readFileSync(path) : Buffer.from(encode(initial));
      if (typeof like === 'string') return bytes.toString();
      return typeof like === 'object' && like !== null ? JSON.parse(bytes.toString()) : bytes;
    },
  };
  return file;
}
