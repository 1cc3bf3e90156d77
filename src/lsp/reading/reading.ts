import { Facts } from '../../analysis/facts.js';
import type { Scope } from '../../analysis/scopes.js';
import { attempt } from '../../host/disk.js';
import { readMarkdown } from '../../literate/markdown.js';
import { parse } from '../../parser/parse.js';
import type { Declaration } from '../../phantom/declarations.js';
import { expandAfter } from '../../phantom/expand.js';
import { scanFile } from '../../phantom/fragments.js';
import { readProjectDeclarations } from '../../phantom/project-declarations.js';
import { Session } from '../../phantom/session.js';
import { Compilation } from '../../project/compilation.js';
import { openSource } from '../../project/open-source.js';
import type { InternalOptions } from '../../project/options.js';
import { isLiterate } from '../../source/extensions.js';
import type { Host } from '../../source/host.js';
import { SourceFile, type Span } from '../../source/source-file.js';
import { Kind, Token } from '../../tokenizer/token.js';
import type { Node, Program } from '../../tree/nodes.js';
import { walk } from '../../tree/queries.js';
import { forEachChild } from '../../tree/walk.js';
import { Text, touches } from '../workspace/text.js';
import type { Place } from '../workspace/workspace.js';
import { isName } from './occurrence.js';

const LITERALS = [Kind.String, Kind.Regex, Kind.Embedded, Kind.BlockComment];
const OPENS_TEXT = [Kind.StringStart, Kind.RegexStart, Kind.Text, Kind.InterpolationEnd, Kind.JsxChildren];

/** A file as it is written, before any rewriter has changed its tree. A file with errors is read as far as can be. */
export class Reading {
  readonly path: string;
  readonly text: Text;
  readonly compilation: Compilation;
  readonly file: SourceFile;
  readonly program: Program;
  readonly facts: Facts;
  /** Whether the tree has all of the file, with its phantom keys expanded. */
  readonly isWhole: boolean;
  /** The phantom declarations that the file makes or takes, in order. */
  readonly declarations: Declaration[] = [];
  private ownTokens: Token[] | undefined;

  constructor(options: InternalOptions, host: Host) {
    // Under `preserve` the analysis does not look at what a file loads.
    const format = options.format === 'preserve' ? undefined : options.format;
    const compilation = (this.compilation = new Compilation({ ...options, format }, host));
    const path = (this.path = compilation.path);
    const opened = openSource(compilation, path, compilation.files.readFile(path) ?? '');
    const file = (this.file = opened ?? (compilation.sources.regions[0] as SourceFile));
    this.text = new Text(path, file.text);

    const analyse = (tokens: Token[]): Facts => {
      const facts = new Facts(parse(tokens, compilation), compilation);
      // A tree that is too deep for the stack must fail here, and not in a later question.
      void [facts.allScopes, facts.loads];
      walk(facts.program.body, () => true);
      return facts;
    };
    const facts = attempt(() => {
      this.declarations.push(...readProjectDeclarations(file, new Session(compilation)));
      const own: Declaration[] = [];
      const expanded = expandAfter(own, file, compilation);
      for (const declaration of own) this.declarations.push(declaration);
      return analyse(expanded.length > 0 ? expanded : this.scan());
    });
    this.isWhole = facts !== undefined && compilation.reporter.errorCount === 0;
    this.facts = facts ?? analyse([]);
    this.program = this.facts.program;
  }

  /** The file's own tokens, before expansion. Their positions are offsets. */
  get tokens(): Token[] {
    const { base } = this.file;
    return (this.ownTokens ??= this.scan().map(
      ({ kind, text, start, end }) => new Token(kind, text, start - base, end - base),
    ));
  }

  /** The index of the last token that starts at or before an offset, or -1. */
  indexAt(offset: number): number {
    const { tokens } = this;
    let [low, high] = [-1, tokens.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (tokens[middle].start <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The name, keyword or `@` that a cursor is on. */
  wordAt(offset: number): Token | undefined {
    const index = this.indexAt(offset);
    return [this.tokens[index], this.tokens[index - 1]].find(
      (token) =>
        token && touches(token, offset) && (token.kind === Kind.At || (token.kind !== Kind.Text && isName(token.text))),
    );
  }

  /** Whether what is typed at an offset would be code, and not part of a comment, a literal or Markdown's prose. */
  isCodeAt(offset: number): boolean {
    const token = this.tokens[this.indexAt(offset - 1)];
    if (isLiterate(this.path) && !this.isInCodeBlock(offset)) return false;
    if (!token || offset > token.end) return true;
    if (token.kind === Kind.LineComment || OPENS_TEXT.includes(token.kind)) return false;
    const isUnclosed = token.kind === Kind.Invalid && /^['"`#/]/.test(token.text);
    return !isUnclosed && (offset === token.end || !LITERALS.includes(token.kind));
  }

  /** The files whose code or declarations it takes. */
  get includedPaths(): string[] {
    return this.compilation.sources.regions.flatMap((each) =>
      each instanceof SourceFile && each !== this.file ? each.path : [],
    );
  }

  /** The offsets of a node. What came from an expansion or an include stands where that was asked for. */
  spanOf(node: Span): Span {
    const start = this.standIn(node.start).start;
    return { start, end: Math.max(start, this.standIn(node.end).end) };
  }

  /** Where a node's text is, which may be in an included file. For expanded text, that is the use. */
  placeOf(node: Span): Place {
    const { file, start, end } = this.compilation.sources.locate(node);
    return { path: file.path, start, end };
  }

  /** Whether a node's own text in some file is `name`. */
  spells(node: Span, name: string): boolean {
    const region = this.compilation.sources.regionAt(node.start);
    return (
      region instanceof SourceFile &&
      node.end - node.start === name.length &&
      region.text.startsWith(name, node.start - region.base)
    );
  }

  isExpanded(node: Span): boolean {
    return !(this.compilation.sources.regionAt(node.start) instanceof SourceFile);
  }

  /** The nodes around an offset, outermost first. */
  nodesAt(offset: number): Node[] {
    const nodes: Node[] = [];
    for (let next: Node | undefined = this.program.body; next;) {
      const node: Node = next;
      nodes.push(node);
      next = undefined;
      forEachChild(node, (child) => {
        if (touches(this.spanOf(child), offset)) next = child;
      });
    }
    return nodes;
  }

  /** The innermost scope around an offset that has a name in it. */
  scopeAt(offset: number): Scope {
    const { top, places } = this.facts.allScopes;
    const nodes = this.nodesAt(offset);
    let found = top;
    for (const inner of new Set(places.values())) {
      for (let scope: Scope | undefined = inner; scope; scope = scope.parent)
        if (nodes.indexOf(scope.node) > nodes.indexOf(found.node)) found = scope;
    }
    return found;
  }

  private isInCodeBlock(offset: number): boolean {
    const line = this.text.lineAt(offset);
    const { blocks } = readMarkdown(this.file);
    return blocks.some(({ runs, firstLine, lines }) => runs && firstLine <= line && line < firstLine + lines.length);
  }

  private standIn(position: number): Span {
    const { file, compilation } = this;
    let span: Span = { start: position, end: position };
    for (let region; (region = compilation.sources.regionAt(span.start)) !== file;)
      span = (region instanceof SourceFile ? region.includedAt : region.use) ?? { start: file.base, end: file.base };
    const offsetOf = (at: number): number => Math.max(0, Math.min(at - file.base, file.text.length));
    return { start: offsetOf(span.start), end: offsetOf(span.end) };
  }

  private scan(): Token[] {
    const { edition, coffee } = this.compilation.options;
    return attempt(() => scanFile(this.file, edition, coffee).tokens) ?? [];
  }
}
