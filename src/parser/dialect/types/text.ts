// Some pieces as TypeScript. That takes braces for indentation, `=>` for `->`, and its own comments.
import { NOWHERE } from '../../../source/source-set.js';
import { Kind } from '../../../tokenizer/token.js';
import type { TypeText, TypeWord } from '../../../tree/nodes.js';
import type { Code } from './code.js';

const BLOCK_KEYWORDS = ['interface', 'class', 'namespace', 'module', 'enum'];
const LEADS_KEYWORD = ['export', 'pub', 'default', 'declare', 'abstract', 'const'];
const CONTINUES_HEADING = [',', 'extends', 'implements'];

interface Heading {
  keyword: string;
  /** How many `<` are open. */
  angles: number;
  /** The next piece that is in none of its brackets. */
  next: number;
}

/** An indented block that was given braces. */
interface Braces {
  end: number;
  indent: number;
  closing: string;
  isEnum: boolean;
}

export class TextWriter {
  readonly words: TypeText = [];
  /** The names of modules among them. */
  readonly specifiers: TypeWord[] = [];
  /** Whether it is a declaration with a body, which needs no semicolon. */
  hasBody = false;
  private heading: Heading | undefined;
  private readonly open: Braces[] = [];

  constructor(
    private readonly code: Code,
    private readonly from: number,
    private readonly to: number,
  ) {
    for (let index = from; index < to; index++) {
      if (index > from) this.separate(index);
      this.followHeading(index);
      this.write(index);
    }
    this.endHeading();
    this.closeAt(to);
  }

  private add(text: string, start = NOWHERE): void {
    this.words.push({ text, start });
  }

  private lineOf(index: number): string {
    return `\n${' '.repeat(Math.max(0, this.code.at(index).indent - this.code.at(this.from).indent))}`;
  }

  private write(index: number): void {
    const { code } = this;
    const { kind, text, start, whole } = code.at(index);
    const isRest = (name: number): boolean =>
      code.isName(name) && code.touches(name + 1, '...') && code.is(name + 2, ':', ',', ')');
    if (isRest(index - 1)) return;
    if (isRest(index)) this.add('...');
    if (kind === Kind.Arrow) {
      if (!code.is(index - 1, ')')) this.add('() ');
      this.add('=>', start);
    } else if (kind === Kind.At) {
      if (index === this.from || code.at(index).within !== Kind.OpenParen) this.add('static ', start);
    } else if (code.is(index, 'pub', 'fn') && code.isWord(index + 1) && !code.at(index + 1).startsLine) {
      this.add(text === 'pub' ? 'export' : 'function', start);
    } else {
      let offset = 0;
      while (index - offset > 0 && code.at(index - offset - 1).whole === whole) offset++;
      this.add(text, start + offset);
      const namesModule = code.is(index - 1, 'from') || (code.is(index - 1, '(') && code.is(index - 2, 'import'));
      if (kind === Kind.String && namesModule) this.specifiers.push(this.words[this.words.length - 1]);
    }
  }

  private separate(index: number): void {
    const { startsLine, spaced, lead, indent } = this.code.at(index);
    const isUnder = this.code.isUnder(index, index - 1);
    if (startsLine && !this.continuesHeading(index)) {
      if (isUnder && (this.heading || this.startsObject(index))) this.openAt(index);
      else if (this.heading) this.endHeading();
      else {
        const block = this.open.at(-1);
        if (block?.isEnum && block.indent === indent && !this.code.is(index - 1, ',')) this.add(',');
      }
    }
    this.closeAt(index);
    if (!startsLine) return spaced ? this.add(' ') : undefined;
    let gap = ' ';
    for (const { kind, text } of lead) {
      if (kind === Kind.LineBreak) gap = this.lineOf(index);
      if (kind !== Kind.LineComment && kind !== Kind.BlockComment) continue;
      const comment =
        kind === Kind.LineComment ? `//${text.slice(1)}` : `/*${text.slice(3, -3).replaceAll('*/', '*\\/')}*/`;
      this.add(gap);
      this.add(comment);
    }
    this.add(this.lineOf(index));
  }

  private continuesHeading(index: number): boolean {
    const { code, heading } = this;
    if (!heading) return false;
    if (heading.angles > 0 || index < heading.next) return true;
    return code.is(index, '{', ...CONTINUES_HEADING) || code.is(index - 1, ...CONTINUES_HEADING);
  }

  /** Whether the members of an object type start here, under the colon or `=` that it follows. */
  private startsObject(index: number): boolean {
    const { code } = this;
    if (!code.is(index - 1, ':', '=')) return false;
    const name = code.is(index, 'readonly') && !code.is(index + 1, ':', '?') ? index + 1 : index;
    if (code.is(name, '[')) return code.is(code.after(name), ':', '?');
    if (code.is(name, 'import', 'new') || (!code.isWord(name) && code.at(name).kind !== Kind.String)) return false;
    return code.touches(name + 1, ':', '?', '(');
  }

  private followHeading(index: number): void {
    const { code, heading } = this;
    if (heading) {
      if (index < heading.next) return;
      heading.next = code.after(index);
      if (code.is(index, '<', '>')) heading.angles += code.is(index, '<') ? 1 : -1;
      else if (code.is(index, '{') && heading.angles === 0) this.heading = undefined;
      return;
    }
    const leads = index === this.from || code.at(index).startsLine || code.is(index - 1, ...LEADS_KEYWORD);
    const isNamed = code.isName(index + 1) || code.at(index + 1).kind === Kind.String;
    const isKeyword = code.is(index, 'global')
      ? code.is(index - 1, 'declare')
      : code.is(index, ...BLOCK_KEYWORDS) && isNamed && !code.at(index + 1).startsLine;
    if (!leads || !isKeyword) return;
    this.heading = { keyword: code.at(index).text, angles: 0, next: index + 1 };
    this.hasBody = true;
  }

  private endHeading(): void {
    if (this.heading) this.add(this.heading.keyword === 'module' ? ';' : ' {}');
    this.heading = undefined;
  }

  private openAt(index: number): void {
    const { code } = this;
    const { indent } = code.at(index);
    let end = index;
    while (end < this.to && !code.is(end, ')', ']', '}') && !(code.at(end).startsLine && code.at(end).indent < indent))
      end = code.after(end);
    const closing = this.lineOf(index - 1);
    this.open.push({ end: Math.min(end, this.to), indent, closing, isEnum: this.heading?.keyword === 'enum' });
    this.heading = undefined;
    this.add(' {');
  }

  private closeAt(index: number): void {
    for (let block = this.open.at(-1); block && block.end <= index; block = this.open.at(-1)) {
      this.add(block.closing);
      this.add('}');
      this.open.pop();
    }
  }
}
