import type { BuildResult } from '../build/result.js';
import { displayPath } from '../diagnostics/render.js';
import { stderr } from './terminal.js';

const ECHO_MS = 2000;
/** A person may well save a file twice in a row. */
const REPEATS_ALLOWED = 2;

/**
 * Finds builds that the watcher causes itself: its log, or a file that `--exec` writes, lies among the sources, so each
 * report or restart would lead to another.
 */
export class Echoes {
  private copied = new Set<string>();
  private repeats = 0;
  private lastAt = 0;

  /** Whether to let this build pass in silence. The first such build gets a note. */
  includes({ written, removed }: BuildResult, isSameCode: boolean): boolean {
    const now = Date.now();
    const isPrompt = now - this.lastAt < ECHO_MS;
    this.lastAt = now;
    const onlyCopied = isSameCode && removed.length === 0;
    if (!onlyCopied || !isPrompt) this.copied.clear();
    const isRepeat = onlyCopied && written.every((path) => this.copied.has(path));
    this.repeats = isRepeat ? this.repeats + 1 : 0;
    if (onlyCopied) for (const path of written) this.copied.add(path);
    if (this.repeats === REPEATS_ALLOWED + 1) {
      const name = displayPath(written[0]);
      stderr.write(
        `rewc: the source of ${name} keeps changing, so its copies go unreported; leave it out with --ignore\n`,
      );
    }
    return this.repeats > REPEATS_ALLOWED;
  }
}
