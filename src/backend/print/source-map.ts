import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { basename, dirname, relative, sep } from 'node:path';
import { SourceFile } from '../../source/source-file.js';
import type { SourceSet } from '../../source/source-set.js';
import type { Line } from './lines.js';

/** A source map, version 3. */
export interface SourceMap {
  version: 3;
  file: string;
  /** Relative to the output file. */
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export function createSourceMap(lines: Line[], sources: SourceSet, outputPath: string): SourceMap {
  const locator = new Locator(sources);
  const mappings = encode(lines.map((line) => segmentsOf(line, locator)));
  return {
    version: 3,
    file: basename(outputPath),
    sources: locator.files.map(({ path }) => asUrl(relative(dirname(outputPath), path))),
    sourcesContent: locator.files.map(({ text }) => text),
    names: [],
    mappings,
  };
}

/** A map's sources are URLs, in which these three characters have a meaning. */
const asUrl = (path: string): string => path.replaceAll(sep, '/').replace(/[%#?]/g, encodeURIComponent);

function segmentsOf({ text, marks, inLiteral }: Line, locator: Locator): SourceMapSegment[] {
  const segments: SourceMapSegment[] = [];
  if (marks.length === 0) return segments;
  // Generated code that leads a line, such as an implicit `return`, belongs to what follows it.
  let indent = 0;
  while (text.charCodeAt(indent) === 32) indent++;
  if (indent < marks[0] && !inLiteral) segments.push(locator.segment(indent, marks[1]));
  for (let index = 0; index < marks.length; index += 2) segments.push(locator.segment(marks[index], marks[index + 1]));
  return segments;
}

/** Turns positions into lines and columns. It remembers the last line, which the next position is usually on. */
class Locator {
  readonly files: SourceFile[] = [];
  private fileIndex = 0;
  private line = 0;
  private lineStart = 0;
  private lineEnd = 0;

  constructor(private readonly sources: SourceSet) {
    const [main] = sources.regions;
    if (main instanceof SourceFile) this.files.push(main);
  }

  segment(column: number, position: number): SourceMapSegment {
    if (position < this.lineStart || position >= this.lineEnd) position = this.moveTo(position);
    return [column, this.fileIndex, this.line, position - this.lineStart];
  }

  /** Gives the position in a file, which for expanded text is that of its use. */
  private moveTo(position: number): number {
    let file = this.sources.regionAt(position);
    while (!(file instanceof SourceFile)) file = this.sources.regionAt((position = file.use.start));
    const { path, base, lineStarts } = file;
    if (this.files[this.fileIndex].path !== path) {
      const known = this.files.findIndex((other) => other.path === path);
      this.fileIndex = known >= 0 ? known : this.files.push(file) - 1;
    }
    this.line = file.lineAt(position - base);
    this.lineStart = base + lineStarts[this.line];
    this.lineEnd = base + (lineStarts[this.line + 1] ?? file.text.length + 1);
    return position;
  }
}
