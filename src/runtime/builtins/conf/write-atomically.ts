import * as fs from 'node:fs';
import { dirname } from 'node:path';

/** Replaces a file in one step, so that neither a reader nor a crash can find half of it. Links and modes are kept. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const present = fs.statSync(path, { throwIfNoEntry: false });
  const target = present ? fs.realpathSync(path) : path;
  const draft = `${target}.${crypto.randomUUID()}.tmp`;
  fs.mkdirSync(dirname(target), { recursive: true });
  try {
    fs.writeFileSync(draft, content, { mode: present?.mode, flush: true });
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
