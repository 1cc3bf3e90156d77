// The declarations of the last build, which stand for as long as no file that TypeScript read has changed.
import { join } from 'node:path';
import { attempt } from '../../host/disk.js';
import type { BuildContext } from '../context.js';
import { digest } from '../digest.js';
import { AtomicWriter } from '../output/atomic-writer.js';
import { readRelease } from '../release.js';
import type { Declared } from './declarations.js';

export class StoredDeclarations {
  private readonly path: string;

  /** `inputs` is all that the build itself knows to matter. */
  constructor(
    private readonly context: BuildContext,
    private readonly inputs: unknown,
  ) {
    const { settings, layout } = context;
    this.path = join(
      settings.cacheDir,
      `${digest(JSON.stringify([layout.target.outDir, layout.inputs]))}.declarations`,
    );
  }

  read(): { files: Declared[]; read: string[] } | undefined {
    if (!this.context.settings.cache) return undefined;
    return attempt(() => {
      const [key, text] = String(this.context.host.disk.read(this.path)).split('\n');
      const stored = JSON.parse(text) as { files: Declared[]; read: string[] };
      return key === this.keyOf(text, stored.read) ? stored : undefined;
    });
  }

  write(files: Declared[], read: string[]): void {
    const { settings, host } = this.context;
    const text = JSON.stringify({ files, read });
    const write = (): void =>
      new AtomicWriter(settings.cacheDir, host.disk).write(this.path, [
        Buffer.from(`${this.keyOf(text, read)}\n${text}`),
      ]);
    if (settings.cache) attempt(write);
  }

  private keyOf(text: string, read: string[]): string {
    const { cache, digests, host, settings } = this.context;
    const packages = ['node_modules', 'node_modules/@types'].map((name) =>
      host.list(join(settings.root, name)).filter((each) => !each.startsWith('.')),
    );
    const states = read.map((path) => digests.stateOf(path)?.digest);
    return digest(JSON.stringify([readRelease(), cache.description, this.inputs, packages, states, text]));
  }
}
