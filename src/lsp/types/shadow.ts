import type { Position, Range } from 'vscode-languageserver';
import type { Projection } from '../../projection/project.js';
import { SpanKind, type SpanMapping } from '../../projection/spans.js';
import type { Span } from '../../source/source-file.js';
import { Text } from '../workspace/text.js';

const LANGUAGES = { '.ts': 'typescript', '.tsx': 'typescriptreact', '.js': 'javascript', '.jsx': 'javascriptreact' };

/** A source's projection as a document of TypeScript's. It is named `a.coffee.ts`, which is what `./a.coffee` finds. */
export class Shadow {
  readonly path: string;
  readonly languageId: string;
  private readonly text: Text;

  constructor(
    readonly source: string,
    readonly projection: Projection,
  ) {
    this.path = source + projection.extension;
    this.languageId = LANGUAGES[projection.extension];
    this.text = new Text(this.path, projection.text);
  }

  /** The place of an offset of the source. In a name it is exact, and a name that starts there comes first. */
  positionOf(offset: number): Position | undefined {
    const around = this.projection.spans.filter(([, , start, length]) => start <= offset && offset <= start + length);
    const exact = around.filter((span) => span[4] === SpanKind.Verbatim);
    const inside = exact.find(([, , start, length]) => offset < start + length);
    const name = exact.find(([at]) => /[\w$]/.test(this.text.text[at]));
    const found = (inside && /[\w$]/.test(this.text.text[inside[0]]) ? inside : name) ?? inside;
    if (found) return this.text.positionAt(found[0] + offset - found[2]);
    const whole = around.find((span) => span[5] === undefined) ?? around.find(([, , start]) => start === offset);
    return whole && this.text.positionAt(whole[0]);
  }

  /** `isWritten` is false for what the back end made up. */
  spanOf(range: Range): (Span & { isWritten: boolean }) | undefined {
    const { start, end } = this.text.spanOf(range);
    const first = this.spanEndingAfter(start);
    const last = this.spanEndingAfter(Math.max(start, end - 1));
    if (!first || !last) return undefined;
    const within = ([at, length, from, , kind]: SpanMapping, offset: number): number | undefined =>
      kind === SpanKind.Verbatim ? from + Math.max(0, Math.min(offset - at, length)) : undefined;
    const from = within(first, start) ?? first[2];
    const to = within(last, end) ?? last[2] + last[3];
    return { start: from, end: to >= from ? to : first[2] + first[3], isWritten: first[5] === undefined };
  }

  isChecked(range: Range): boolean {
    const offset = this.text.offsetAt(range.start);
    return (
      this.projection.isChecked && !this.projection.unchecked.some(([start, end]) => start <= offset && offset < end)
    );
  }

  private spanEndingAfter(offset: number): SpanMapping | undefined {
    const { spans } = this.projection;
    return spans.find(([at, length]) => at + length > offset) ?? spans.at(-1);
  }
}
