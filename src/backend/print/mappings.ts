// The `mappings` of a source map. A codec would want an array for each segment, which costs more than encoding it.
import { SourceFile } from '../../source/source-file.js';
import type { SourceSet } from '../../source/source-set.js';

const DIGITS = new TextEncoder().encode('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const COMMA = 44;
const SEMICOLON = 59;
/** A comma and four numbers of up to seven digits. */
const LONGEST_SEGMENT = 29;

/** Encodes segments as they are added, each number as its distance from the one before. */
export class Mappings {
  /** The files that segments lead to, the main one first. */
  readonly files: SourceFile[] = [];
  private bytes: Uint8Array;
  private length = 0;
  private isLineEmpty = true;
  private column = 0;
  private fileIndex = 0;
  private sourceLine = 0;
  private sourceColumn = 0;
  /** The positions of the last segment's source line, which the next is usually on too. */
  private lineStart = 0;
  private lineEnd = 0;

  constructor(private readonly sources: SourceSet) {
    const [main] = sources.regions;
    if (main instanceof SourceFile) this.files.push(main);
    this.bytes = new Uint8Array(sources.limit * 2 + LONGEST_SEGMENT);
  }

  nextLine(): void {
    if (this.length === this.bytes.length) this.grow();
    this.bytes[this.length++] = SEMICOLON;
    this.column = 0;
    this.isLineEmpty = true;
  }

  add(column: number, position: number): void {
    if (this.length + LONGEST_SEGMENT > this.bytes.length) this.grow();
    if (!this.isLineEmpty) this.bytes[this.length++] = COMMA;
    this.isLineEmpty = false;
    const { fileIndex, sourceLine } = this;
    if (position < this.lineStart || position >= this.lineEnd) position = this.moveTo(position);
    const sourceColumn = position - this.lineStart;
    this.encode(column - this.column);
    this.encode(this.fileIndex - fileIndex);
    this.encode(this.sourceLine - sourceLine);
    this.encode(sourceColumn - this.sourceColumn);
    this.column = column;
    this.sourceColumn = sourceColumn;
  }

  toString(): string {
    return new TextDecoder().decode(this.bytes.subarray(0, this.length));
  }

  /** Base 64 with the sign in the lowest bit, and a sixth bit in each digit that says that another follows. */
  private encode(value: number): void {
    let rest = value < 0 ? (-value << 1) | 1 : value << 1;
    for (; rest > 31; rest >>>= 5) this.bytes[this.length++] = DIGITS[(rest & 31) | 32];
    this.bytes[this.length++] = DIGITS[rest];
  }

  private grow(): void {
    const bytes = new Uint8Array(this.bytes.length * 2);
    bytes.set(this.bytes);
    this.bytes = bytes;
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
    const line = (this.sourceLine = file.lineAt(position - base));
    this.lineStart = base + lineStarts[line];
    this.lineEnd = base + (line + 1 < lineStarts.length ? lineStarts[line + 1] : file.text.length + 1);
    return position;
  }
}
