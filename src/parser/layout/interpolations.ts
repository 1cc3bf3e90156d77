// The indentation of code inside a string or JSX. That in an attribute's braces counts from the attribute's line, and
// that in a string or a child from nothing.
import { Kind, kindSet, type Token } from '../../tokenizer/token.js';
import type { Reading } from '../reading.js';
import { Flag } from './flags.js';
import { Indentation, type Nesting } from './nesting.js';

const NEEDS_BODY = kindSet(Kind.If, Kind.For, Kind.While, Kind.Loop);

export class Interpolations {
  /** For a tag that spans lines, the width of its latest. */
  private readonly attributeWidths = new Map<Token, number>();
  /** The indentations in attributes on a child's first line. */
  private readonly ofChildren = new Set<Indentation>();

  constructor(
    private readonly nesting: Nesting,
    private readonly reading: Reading,
  ) {}

  open(token: Token): void {
    const { innermost, indentation, isInChildElement } = this.nesting;
    const { current, continuation } = indentation;
    const isAttribute = innermost?.kind === Kind.JsxStart && !(innermost.flags & Flag.HasBlock);
    const base = isAttribute ? this.attributeWidths.get(innermost) : 0;
    const isShared = base === undefined && !isInChildElement && !this.reading.isLiberal;
    const inner = new Indentation(base ?? (isShared ? current : current + continuation));
    if (isShared) Object.assign(inner, { isShared, continuation });
    else if (base === undefined && !this.reading.isLiberal) this.ofChildren.add(inner);
    this.nesting.openInterpolation(token, inner);
  }

  /** A line break between attributes, or before the brace that ends an interpolation, ends no statement. */
  takesBreak(width: number, next: Token): boolean {
    const { innermost, indentation, last } = this.nesting;
    if (innermost?.kind === Kind.JsxStart) {
      if (next.kind === Kind.JsxChildren || next.kind === Kind.JsxEnd) this.endTag(innermost, width);
      // To CoffeeScript, a break before the `=` is part of the attribute's name.
      if (next.kind !== Kind.JsxEquals || this.reading.isLiberal) this.attributeWidths.set(innermost, width);
      return true;
    }
    if (next.kind === Kind.InterpolationEnd) this.readBreakBefore(next, width);
    // CoffeeScript reads a child apart from its statement, so a function's body there may stand at any indentation.
    else if (
      last?.kind === Kind.Arrow &&
      indentation.levels.length === 1 &&
      width <= indentation.current &&
      this.ofChildren.has(indentation)
    )
      indentation.current = indentation.levels[0] = 0;
    return next.kind === Kind.InterpolationEnd;
  }

  /** A `>` that is dedented only part of the way sets the width of the next statement. */
  private endTag(tag: Token, width: number): void {
    const { indentation, isInChildElement } = this.nesting;
    const isPartWay = width > indentation.current && width < (this.attributeWidths.get(tag) ?? 0);
    if (isPartWay && indentation.continuation === 0 && !isInChildElement && !this.reading.isLiberal)
      indentation.current = width;
  }

  /** The brace need not line up, but it can end a continuation, or stand under an attribute's loop that has no body. */
  private readBreakBefore(brace: Token, width: number): void {
    const { indentation, output, innermost } = this.nesting;
    if (width !== indentation.current + indentation.continuation) indentation.continuation = 0;
    if (width <= indentation.current || innermost?.kind !== Kind.InterpolationStart) return;
    const opening = output.lastIndexOf(innermost);
    const code = output.slice(opening + 1);
    const lacksBody = NEEDS_BODY[code[0]?.kind] && !code.some(({ kind }) => kind === Kind.Then || kind === Kind.Indent);
    if (lacksBody && output[opening - 1].kind === Kind.JsxEquals) this.nesting.indent(width, brace);
  }
}
