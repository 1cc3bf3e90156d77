export type Severity = 'error' | 'warning';

/** The text of a location's first line, cut short if the line is huge. */
export interface Excerpt {
  text: string;
  /** The column, counted from 1, of the first character of `text`. */
  column: number;
}

/** Lines and columns count from 1. The end is exclusive. */
export interface Location {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  excerpt?: Excerpt;
}

export interface Note extends Location {
  message: string;
}

/** Plain data, so that it can cross threads and be replayed from a cache. */
export interface Diagnostic extends Location {
  severity: Severity;
  code: string;
  message: string;
  /** The fix, where one is known. */
  help?: string;
  notes?: Note[];
}
