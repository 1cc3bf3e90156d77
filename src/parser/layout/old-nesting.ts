// CoffeeScript 1 counts how far a dedent goes, not where it lands. The two agree until a line is dedented to no open
// block's level. What it is left over by is then added to the next dedent, which so closes one block too many.
import { strayDedent, unindented } from '../../diagnostics/catalog/syntax.js';
import type { Token } from '../../tokenizer/token.js';
import { endsBracket, Nesting } from './nesting.js';

export class OldNesting extends Nesting {
  override indent(width: number, first: Token): void {
    const { indentation } = this;
    const level = indentation.level + indentation.excess + width - indentation.current;
    super.indent(width, first);
    indentation.levels[indentation.levels.length - 1] = level;
    indentation.excess = 0;
  }

  override dedent(width: number, first: Token, expectsLevel: boolean): void {
    const { indentation } = this;
    const depth = indentation.levels.length;
    if (width < indentation.levels[0] && !this.isInInterpolation) this.reporter.report(unindented(), first);
    this.retreat(indentation.current - width, endsBracket(first));
    if (expectsLevel && this.isAmongStatements && indentation.levels.length < depth && indentation.excess > 0)
      this.reporter.report(strayDedent(width, width - indentation.excess), first);
  }

  protected override closeBlockInBrackets(): void {
    this.retreat(this.step, false);
  }

  /** How much further the innermost block is indented than the one around it. */
  private get step(): number {
    const { levels, level } = this.indentation;
    return level - levels[levels.length - 2];
  }

  private retreat(distance: number, closesBracket: boolean): void {
    const { indentation } = this;
    indentation.current -= distance;
    while (distance > 0 && indentation.levels.length > 1) {
      const { step } = this;
      if (indentation.excess >= step) {
        indentation.excess -= step;
        distance -= step;
        continue;
      }
      const over = step + indentation.excess - distance;
      this.closeBlock();
      if (closesBracket) indentation.current -= over;
      distance = closesBracket ? 0 : -over;
      indentation.excess = Math.max(0, -distance);
    }
  }
}
