import { join } from 'node:path';
import { codeOf } from '../../host/disk.js';
import { renderPlayground } from '../../documents/playground.js';
import { serve } from '../../documents/serve.js';
import { stdout } from '../terminal.js';
import { writePage } from '../write-page.js';

/** Fixed, so that a link that was shared from one run opens in the next. */
const USUAL_PORT = 7392;
const ANY_PORT = 0;

export async function playgroundCommand({ port, out }: { port?: number; out?: string }): Promise<number> {
  const html = renderPlayground();
  if (out !== undefined) return writePage(join(out, 'index.html'), html, false);
  const address = await serve(html, port ?? USUAL_PORT).catch((error: unknown) => {
    if (codeOf(error) !== 'EADDRINUSE') throw error;
    if (port === undefined) return serve(html, ANY_PORT);
    throw new Error(`port ${port} is in use; choose another, or give --port 0 for any free one`);
  });
  stdout.write(`The playground is at ${address}\nPress Ctrl+C to stop it.\n`);
  return 0;
}
