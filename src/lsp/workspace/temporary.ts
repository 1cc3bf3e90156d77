import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let top: string | undefined;

/** A folder that only this user can read, and that goes when the server ends. */
export function temporaryFolder(name: string): string {
  if (top === undefined) {
    const made = (top = realpathSync(mkdtempSync(join(tmpdir(), 'rewc-lsp-'))));
    process.on('exit', () => rmSync(made, { recursive: true, force: true }));
  }
  const folder = join(top, name);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return folder;
}
