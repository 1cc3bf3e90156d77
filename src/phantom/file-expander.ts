import type { Span } from '../source/source-file.js';
import { Kind, type Token } from '../tokenizer/token.js';
import { Declarations, identityOf, type Declaration } from './declarations.js';
import { DIRECTIVE, readDirective } from './directives.js';
import { expectsSpecifier, findAssignedNames, mayNameHeader } from './header-imports.js';
import { openInclude, type Include } from './includes.js';
import { fitIncluded } from './indentation.js';
import { Input } from './input.js';
import { locateHeaders, locateInclude } from './locate.js';
import { Output } from './output.js';
import { Replacer } from './replacer.js';
import type { OpenFile, Session } from './session.js';
import { standardDeclarators } from './standard.js';
import { contentOf } from './token-types.js';

/** Reads one file from top to bottom. An included file gets an expander of its own, so nothing leaks into it. */
export class FileExpander {
  private readonly declarations = new Declarations();
  private readonly exported = new Map<string, Declaration>();
  private readonly insertedPaths = new Set<string>();
  private readonly input: Input;
  private readonly output = new Output();
  private assignedNames: Set<string> | undefined;

  constructor(
    private readonly session: Session,
    private readonly file: OpenFile,
    tokens: Token[],
    /** The file's own declarations so far, in order. */
    private readonly declared: Declaration[] = [],
  ) {
    this.input = new Input(tokens);
  }

  /** Gives the expanded tokens, and leaves the file's public declarations in the session. */
  run({ declarationsOnly }: { declarationsOnly: boolean }): Token[] {
    const { session, input, output, declarations } = this;
    for (const declaration of [...session.projectDeclarations, ...this.declared]) declarations.add(declaration);
    const replacer = declarationsOnly ? undefined : new Replacer(session, declarations, input, output);
    session.openFiles.push(this.file);

    if (input.fileTokens[0]?.kind === Kind.Space) {
      output.indentFirstLine(input.fileTokens[0]);
      input.take(1);
    }
    for (let token; (token = input.advance());) {
      if (token.kind === Kind.LineComment && input.depth === 0 && output.atLineStart && DIRECTIVE.test(token.text)) {
        this.carryOut(token, declarationsOnly);
      } else if (!replacer?.replace(token)) {
        if (mayNameHeader(token)) this.importHeader(token);
        output.push(token);
        input.take(1);
      }
    }

    session.openFiles.pop();
    session.publicDeclarations.set(this.file.path, [...this.exported.values()]);
    return output.tokens;
  }

  private carryOut(comment: Token, declarationsOnly: boolean): void {
    this.input.take(1);
    this.session.compilation.hasDirectives ||= this.file.path === this.session.compilation.path;
    const directive = readDirective(comment, () => this.takeCommentLine());
    if (directive.kind === 'problem') return this.session.report(directive.problem, directive.span);
    if (directive.kind === 'declaration') return this.declare([directive.declaration], directive.isPublic);

    const { name, span } = directive;
    if (name === 'std') return this.declare(standardDeclarators(span), true);
    const path = locateInclude(name, this.file.path, this.session.compilation);
    if (typeof path !== 'string') return this.session.report(path, span);
    const insertsCode = !declarationsOnly && !directive.declarationsOnly && !this.insertedPaths.has(path);
    if (insertsCode) this.insertedPaths.add(path);
    this.take({ path, name, span, via: 'include', insertsCode });
  }

  /** Takes the next line of a preset. The line ends stay, so that later lines keep their numbers. */
  private takeCommentLine(): string | undefined {
    const { input, output } = this;
    let comment = input.peek(0);
    for (; comment?.kind === Kind.LineBreak; comment = input.peek(0)) {
      output.push(comment);
      input.take(1);
    }
    if (comment?.kind !== Kind.LineComment || DIRECTIVE.test(comment.text)) return undefined;
    input.take(1);
    return comment.text.slice(1);
  }

  private importHeader(string: Token): void {
    const isBound = (name: string): boolean =>
      (this.assignedNames ??= findAssignedNames(this.input.fileTokens)).has(name);
    if (!expectsSpecifier(this.output.tokens, isBound)) return;
    const name = contentOf(string);
    const span: Span = { start: string.start, end: string.end };
    const bringsTypes = name === '#std.types!' && this.session.compilation.options.edition === 'rust';
    if (name === '#std' || name === '#std!' || bringsTypes) return this.declare(standardDeclarators(span), true);
    for (const path of locateHeaders(name, this.file.path, this.session.compilation)) {
      this.take({ path, name, span, via: 'import', insertsCode: false });
    }
  }

  private take(include: Include): void {
    const { session, output } = this;
    const tokens = expandInclude(include, session);
    for (const token of fitIncluded(tokens, output.indent)) output.push(token);
    this.declare(session.publicDeclarations.get(include.path) ?? [], true);
  }

  private declare(declarations: Declaration[], isPublic: boolean): void {
    for (const declaration of declarations) {
      this.declarations.add(declaration);
      this.declared.push(declaration);
      if (isPublic) this.exported.set(identityOf(declaration), declaration);
    }
  }
}

/** Reads a file's public declarations into the session, and gives the tokens to insert, if any. */
export function expandInclude(include: Include, session: Session): Token[] {
  const opened = openInclude(include, session);
  if (!opened) return [];
  const expanded = new FileExpander(session, include, opened.tokens).run({ declarationsOnly: !opened.insertsCode });
  return opened.insertsCode ? expanded : [];
}
