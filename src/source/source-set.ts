import { normalizeText, SourceFile, type Origin, type Span } from './source-file.js';

/** Text that the compiler put in place of `use`. It has positions of its own, all of which lead back to the use. */
export interface Expansion {
  readonly base: number;
  readonly text: string;
  readonly use: Span;
  readonly definition: Origin | undefined;
}

/** A span traced back to text that the user wrote. */
export interface Place {
  file: SourceFile;
  /** Offsets into `file.text`. */
  start: number;
  end: number;
  /** The declarations and includes that led here, innermost first. */
  origins: Origin[];
}

/** The position of a node that stands for no source. */
export const NOWHERE = 0;

/**
 * Gives all the text of one compilation a single range of positions, so that one integer on a token or a node names
 * both a file and an offset, and includes and expansions need no map composition.
 */
export class SourceSet {
  readonly regions: (SourceFile | Expansion)[] = [];
  /** One past the last position given out. */
  limit = NOWHERE + 1;

  addFile(path: string, text: string, includedAt?: Origin): SourceFile {
    return this.add(new SourceFile(path, normalizeText(text), this.limit, includedAt));
  }

  addExpansion(text: string, use: Span, definition?: Origin): Expansion {
    return this.add({ base: this.limit, text, use: { start: use.start, end: use.end }, definition });
  }

  regionAt(position: number): SourceFile | Expansion {
    const { regions } = this;
    let low = 0;
    let high = regions.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (regions[middle].base <= position) low = middle;
      else high = middle - 1;
    }
    return regions[low];
  }

  locate(span: Span): Place {
    const origins: Origin[] = [];
    let region = this.regionAt(span.start);
    while (!(region instanceof SourceFile)) {
      if (region.definition) origins.push(region.definition);
      span = region.use;
      region = this.regionAt(span.start);
    }
    for (let at = region.includedAt; at;) {
      origins.push(at);
      const includer = this.regionAt(at.start);
      at = includer instanceof SourceFile ? includer.includedAt : undefined;
    }
    const start = Math.max(span.start - region.base, 0);
    const end = span.end - region.base;
    return { file: region, start, end: end < start || end > region.text.length ? start : end, origins };
  }

  private add<Region extends SourceFile | Expansion>(region: Region): Region {
    this.regions.push(region);
    this.limit += region.text.length + 1;
    return region;
  }
}
