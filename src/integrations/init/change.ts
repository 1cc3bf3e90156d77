import { chmodSync, mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { AtomicWriter } from '../../build/output/atomic-writer.js';
import { aboutFile, reasonOf } from '../../build/problems.js';
import { cannotWrite } from '../../diagnostics/catalog/build.js';
import { displayPath } from '../../diagnostics/render.js';
import { Disk } from '../../host/disk.js';
import { CompileError } from '../compile-error.js';

export interface Change {
  /** The file's path in the project. */
  name: string;
  text: string;
  isNew: boolean;
}

/** Throws a `CompileError` if the file cannot be written. A new file that starts with `#!` is executable. */
export function applyChange(root: string, { name, text, isNew }: Change): void {
  const path = join(root, name);
  try {
    mkdirSync(dirname(path), { recursive: true });
    if (isNew) writeFileSync(path, text, { flag: 'wx', mode: text.startsWith('#!') ? 0o777 : 0o666 });
    else replaceFile(path, text);
  } catch (error) {
    throw new CompileError([aboutFile(path, cannotWrite('write', displayPath(path), reasonOf(error)))]);
  }
}

/** A full disk must not leave half of the user's file. */
function replaceFile(path: string, text: string): void {
  const real = realpathSync(path);
  const { mode } = statSync(real);
  new AtomicWriter(dirname(real), new Disk()).write(real, [Buffer.from(text)]);
  chmodSync(real, mode);
}
