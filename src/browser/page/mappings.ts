import { decode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { Point, Script } from '../../documents/protocol.js';

/** A stretch of one generated line. It runs to the line's end if it has no `to`. */
export interface Stretch {
  line: number;
  from: number;
  to: number | undefined;
}

/** Looks up a script's map in both directions. Only the entry's own text counts as source. */
export class Mappings {
  private readonly lines: SourceMapSegment[][];

  constructor(private readonly script: Script) {
    this.lines = decode(script.mappings);
  }

  sourceOf([line, column]: Point): Point | undefined {
    const segment = this.lines[line]?.findLast(([from]) => from <= column);
    return segment && this.pointOf(segment);
  }

  /** The code that was made from the source at a point: from the nearest mapped place before it on its line. */
  generatedFrom([line, column]: Point): Stretch[] {
    const candidates = this.lines.flatMap((segments, generatedLine) =>
      segments.flatMap((segment, index) => {
        const point = this.pointOf(segment);
        if (point?.[0] !== line) return [];
        return { column: point[1], stretch: { line: generatedLine, from: segment[0], to: segments[index + 1]?.[0] } };
      }),
    );
    const columns = candidates.map((candidate) => candidate.column).sort((a, b) => a - b);
    const nearest = columns.findLast((start) => start <= column) ?? columns[0];
    return candidates.filter((candidate) => candidate.column === nearest).map(({ stretch }) => stretch);
  }

  private pointOf(segment: SourceMapSegment): Point | undefined {
    return segment.length !== 1 && segment[1] === this.script.sourceIndex ? [segment[2], segment[3]] : undefined;
  }
}
