// The summary of each module that another has asked about, kept for as long as what it was made from stays the same.
import type { Format } from '../../project/options.js';
import type { Summary } from '../../project/summary.js';
import type { Facts } from './facts.js';

export interface Summarized {
  summary: Summary | null;
  /** The module's own content is among these. */
  facts: Facts;
}

/** By format and path, as `esm /project/a.coffee`. */
export type SummaryEntries = Map<string, Summarized>;

/** Thrown where a summary is needed before the compiler has been loaded. */
export class NotSummarized {
  readonly message = 'the compiler is needed';
}

export class Summaries {
  /** Those that have been found to hold, or were made. */
  readonly current: SummaryEntries = new Map();
  /** What an earlier run left. */
  stored: SummaryEntries = new Map();
  make: ((path: string, format: Format) => Summarized) | undefined;
  onFirstUse: ((key: string, entry: Summarized) => void) | undefined;

  constructor(private readonly stillHold: (facts: Facts) => boolean) {}

  get(path: string, format: Format): Summary | null {
    const key = `${format} ${path}`;
    let entry = this.current.get(key);
    if (!entry) {
      const stored = this.stored.get(key);
      entry = stored && this.stillHold(stored.facts) ? stored : this.make?.(path, format);
      if (!entry) throw new NotSummarized();
      this.current.set(key, entry);
      this.onFirstUse?.(key, entry);
    }
    return entry.summary;
  }
}
