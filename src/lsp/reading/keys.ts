// The phantom keys of a file: where they are declared, where they are used, and what each use turned into.
import type { Declaration } from '../../phantom/declarations.js';
import { SourceFile, type Origin, type Span } from '../../source/source-file.js';
import type { Expansion } from '../../source/source-set.js';
import type { Place } from '../workspace/workspace.js';
import type { Meaning, Occurrence } from './occurrence.js';
import type { Reading } from './reading.js';

/** What the expander puts between the key and the value of `{ KEY }`. */
const SHORTHAND_COLON = ': ';
const BEFORE_KEY = /^#(?:alias\*?\s*|declare\*?\s*\w*\s*["']=?)/;

export class Keys {
  readonly occurrences: Occurrence[] = [];
  private readonly declarations = new Map<Occurrence, Declaration>();

  constructor(private readonly reading: Reading) {
    const { declarations, compilation } = reading;
    const byOrigin = new Map<Origin | string, Declaration>(declarations.map((each) => [each.origin ?? each.key, each]));
    for (const declaration of new Set(declarations))
      if (declaration.origin) this.declare(declaration, declaration.origin);

    const seen = new Set<number>();
    for (const region of compilation.sources.regions) {
      if (region instanceof SourceFile || seen.has(region.use.start)) continue;
      const { use, definition, text } = region;
      seen.add(use.start);
      const { base, text: around } = compilation.sources.regionAt(use.start);
      const written = around.slice(use.start - base, use.end - base);
      const declaration = byOrigin.get(definition ?? written);
      const name = declaration?.key ?? written;
      const isHidden = reading.isExpanded(use);
      const form = !reading.spells(use, name) ? 'fixed' : text === SHORTHAND_COLON ? 'shorthand' : 'plain';
      const meaning = this.meaningOf(name, definition);
      this.add({ ...reading.placeOf(use), name, meaning, role: 'read', form, isHidden }, declaration);
    }
  }

  declarationOf(occurrence: Occurrence): Declaration | undefined {
    return this.declarations.get(occurrence);
  }

  /** The declarations that hold at an offset, the last for each key. */
  inForceAt(offset: number): Declaration[] {
    const { reading } = this;
    const earlier = reading.declarations.filter(({ origin }) => !origin || reading.spanOf(origin).start <= offset);
    return [...new Map(earlier.map((each) => [`${each.family} ${each.key}`, each])).values()];
  }

  /** The text that the parser got for a use. A preset's hooks may have put its parts around other code. */
  expansionOf(use: Span): string {
    const { reading } = this;
    let text = '';
    let isInterrupted = false;
    for (const token of reading.program.tokens) {
      const isPart = reading.isExpanded(token) && reading.spanOf(token).start === use.start;
      if (isPart && !this.isShorthandColon(token)) text += (isInterrupted ? '…' : '') + token.text;
      isInterrupted = !isPart && text !== '';
    }
    return text;
  }

  private isShorthandColon({ start }: Span): boolean {
    return (this.reading.compilation.sources.regionAt(start) as Expansion).text === SHORTHAND_COLON;
  }

  private declare(declaration: Declaration, origin: Origin): void {
    const { reading } = this;
    const { key: name } = declaration;
    const directive = reading.compilation.sources.locate(origin);
    const start =
      origin.start + (BEFORE_KEY.exec(directive.file.text.slice(directive.start, directive.end))?.[0].length ?? 0);
    const key = { start, end: start + name.length };
    const isSpelled = start > origin.start && reading.spells(key, name);
    const place: Place = reading.placeOf(isSpelled ? key : origin);
    const meaning = this.meaningOf(name, origin);
    const form = isSpelled ? 'plain' : 'fixed';
    this.add({ ...place, name, meaning, role: 'declaration', form, isHidden: !isSpelled }, declaration);
  }

  private meaningOf(name: string, origin: Origin | undefined): Meaning {
    const place = origin && this.reading.placeOf(origin);
    return { kind: 'key', home: place?.path ?? '', id: `${place?.start} ${name}` };
  }

  private add(occurrence: Occurrence, declaration: Declaration | undefined): void {
    this.occurrences.push(occurrence);
    if (declaration) this.declarations.set(occurrence, declaration);
  }
}
