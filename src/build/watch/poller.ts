import { statSync } from 'node:fs';

const INTERVAL_MS = 100;

/** What must stay the same about a path: all that shows a change of content, or only which folder it is. */
export type Aspect = 'content' | 'identity';

function signatureOf(path: string, aspect: Aspect): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return '';
    const { ino, birthtimeMs, ctimeMs, size } = stats;
    return aspect === 'identity' ? `${ino} ${birthtimeMs}` : `${ino} ${ctimeMs} ${size}`;
  } catch {
    return '';
  }
}

/**
 * Watches a few scattered paths by asking. Most do not exist, and events for those would need a watch on folders
 * such as the home folder, or on folders that do not exist either.
 */
export class Poller {
  private signatures = new Map<string, string>();
  private readonly timer = setInterval(() => this.poll(), INTERVAL_MS);

  constructor(
    private readonly aspect: Aspect,
    private readonly onChange: () => void,
  ) {}

  /** Follows these paths and no others. Tells whether any is new, and so may have changed unseen. */
  follow(paths: string[]): boolean {
    const before = this.signatures;
    this.signatures = new Map(paths.map((path) => [path, before.get(path) ?? signatureOf(path, this.aspect)]));
    return paths.some((path) => !before.has(path));
  }

  close(): void {
    clearInterval(this.timer);
  }

  private poll(): void {
    for (const [path, before] of this.signatures) {
      const now = signatureOf(path, this.aspect);
      if (now === before) continue;
      this.signatures.set(path, now);
      this.onChange();
    }
  }
}
