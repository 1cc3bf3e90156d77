// What an element becomes: a call of the file's function, a call of an automatic runtime, or a plain object.
import type { Span } from '../../source/source-file.js';
import * as build from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { forEachChild } from '../../tree/walk.js';
import type { RewriteContext } from '../context.js';
import { argumentsOfCall, type JsxDirective } from './directives.js';
import { dotted, entry } from './nodes.js';

export interface Parts {
  /** Null for a fragment. */
  type: Tree.Expression | null;
  props: (Tree.Property | Tree.Spread)[];
  children: Tree.Expression[];
}

export type Pragmas = Partial<Record<'jsx' | 'jsxFrag' | 'jsxImportSource', string>>;

const pragmaPattern = (): RegExp =>
  /^[\s*]*@(?:(jsx|jsxFrag)[ \t]+([\p{ID_Start}$_][\p{ID_Continue}$]*(?:\.[\p{ID_Continue}$]+)*)|(jsxImportSource)[ \t]+(\S+))[\s*]*$/gmu;

/** Without the directive, a block comment is meant for a later tool, which gets it along with the JSX. */
export function readPragmas(comments: Tree.Comment[], hasDirective: boolean): Pragmas {
  const pragmas: Pragmas = {};
  for (const { text, block } of comments) {
    if ((block && !hasDirective) || !text.includes('@jsx')) continue;
    for (const match of text.matchAll(pragmaPattern()))
      pragmas[(match[1] ?? match[3]) as keyof Pragmas] ??= match[2] ?? match[4];
  }
  return pragmas;
}

const isPath = (node: Tree.Expression): boolean =>
  node.type === 'Identifier' ||
  (node.type === 'Chain' && node.head.type === 'Identifier' && node.links.every(({ type }) => type === 'Member'));

export class JsxMakers {
  /** For each directive, what names its function and its fragment anywhere in the file. */
  private readonly references: { start: number; args: Tree.Expression[] }[];
  private readonly variables: Tree.Expression[] = [];
  private readonly imports = new Map<string, Tree.ImportSpecifier[]>();
  private readonly library: string | undefined;

  constructor(
    private readonly context: RewriteContext,
    directives: JsxDirective[],
    private readonly pragmas: Pragmas,
  ) {
    this.library = libraryIn(context.program.body);
    this.references = directives.map(({ start, args, place }) => ({
      start,
      args: args.map((argument, index) => this.reference(argument, place, index === 0)),
    }));
  }

  /** A name is used as it is, unless it might mean another thing where an element stands: `(w, h) -> <img />`. */
  private reference(value: Tree.Expression, place: Tree.Block, isFunction: boolean): Tree.Expression {
    const head = value.type === 'Chain' ? value.head : value;
    const isTopLevel = this.context.program.body.body.includes(place);
    if (isTopLevel && isPath(value) && head.type === 'Identifier' && !this.isBoundInside(head.name)) return value;
    const variable = build.identifier(this.context.freshName(isFunction ? 'createElement' : 'Fragment'), value);
    this.variables.push(build.assign({ ...variable }, build.constant('undefined', value), value));
    place.body.push(build.assign({ ...variable }, isFunction && isPath(value) ? this.forwardTo(value) : value, value));
    return variable;
  }

  private isBoundInside(name: string): boolean {
    const { places, top } = this.context.facts.allScopes;
    return [...places].some(([use, scope]) => use.name === name && (scope.lookUp(name)?.scope ?? top) !== top);
  }

  /** The function may be assigned below the directive. */
  private forwardTo(callee: Tree.Expression): Tree.Expression {
    const { start, end } = callee;
    const args = build.identifier(this.context.freshName('args'), callee);
    const body = build.call(callee, [{ type: 'Spread', start, end, value: { ...args } }], callee);
    return build.func([{ ...build.parameter(args), rest: true }], build.block([body], callee), false, callee);
  }

  make(parts: Parts, span: Span): Tree.Expression {
    const { args = [] } = this.references.findLast(({ start }) => start < span.start) ?? this.references[0] ?? {};
    const [maker, fragment] = [this.pragmas.jsx, this.pragmas.jsxFrag].map((pragma, index) =>
      args[index] ? placed(args[index], span) : pragma ? dotted(pragma, this.context.program, span) : undefined,
    );
    if (maker) return classicCall(maker, parts.type ?? fragment ?? this.fragmentFor(maker, span), parts, span);
    const runtime = this.pragmas.jsxImportSource ?? this.context.compilation.options.jsxRuntime;
    if (runtime) return this.automaticCall(runtime.replace(/\/jsx-runtime$/, ''), parts, span);
    const fields = {
      type: parts.type ?? fragment ?? build.string('', span),
      props: build.object(parts.props, span),
      children: build.array(parts.children, span),
    };
    return build.parens(
      [
        build.object(
          Object.entries(fields).map(([key, value]) => entry(key, value, span)),
          span,
        ),
      ],
      span,
    );
  }

  private fragmentFor(maker: Tree.Expression, span: Span): Tree.Expression {
    if (this.context.facts.allScopes.top.bindings.has('Fragment')) return build.identifier('Fragment', span);
    if (this.library && maker.type !== 'Chain') return this.imported(this.library, 'Fragment', span);
    if (maker.type !== 'Chain') return build.string('', span);
    const beside = build.member(placed(maker.head, span), 'Fragment', span);
    return build.parens([build.binary('?', beside, build.string('', span), span)], span);
  }

  private automaticCall(library: string, parts: Parts, span: Span): Tree.Expression {
    const { children } = parts;
    const runtime = `${library}/jsx-runtime`;
    const type = parts.type ?? this.imported(runtime, 'Fragment', span);
    const isKey = (item: Parts['props'][number]): item is Tree.Property =>
      item.type === 'Property' && item.key.type === 'PropertyName' && item.key.name === 'key';
    const key = parts.props.findLast(isKey);
    // The runtime lets a spread key win over its argument, which is wrong if the key was written after the spread.
    if (key && parts.props.slice(0, parts.props.indexOf(key)).some((item) => item.type === 'Spread')) {
      return classicCall(this.imported(library, 'createElement', span), type, parts, span);
    }
    const props: Parts['props'] = parts.props.filter((item) => !isKey(item));
    const hasSeveral = children.length > 1;
    if (children.length > 0)
      props.push(entry('children', hasSeveral ? build.array(children, span) : children[0], span));
    const args = [type, build.object(props, span), ...(key ? [key.value] : [])];
    return build.call(this.imported(runtime, hasSeveral ? 'jsxs' : 'jsx', span), args, span);
  }

  private imported(source: string, imported: string, span: Span): Tree.Identifier {
    const specifiers = this.imports.get(source) ?? [];
    this.imports.set(source, specifiers);
    let specifier = specifiers.find((known) => known.imported === imported);
    if (!specifier) {
      const local = build.identifier(this.context.freshName(imported), span);
      specifiers.push((specifier = { type: 'ImportSpecifier', ...build.GENERATED, imported, local }));
    }
    return build.identifier(specifier.local.name, span);
  }

  /** The statements that the file must start with. */
  prologue(): Tree.Expression[] {
    if (this.imports.size > 0) this.context.program.features.add('Import');
    const imports = Array.from(this.imports, ([source, specifiers]): Tree.Import => {
      const { start, end } = specifiers[0].local;
      return { type: 'Import', start, end, specifiers, source: build.string(source, { start, end }), attributes: null };
    });
    return [...imports, ...this.variables];
  }
}

function classicCall(
  maker: Tree.Expression,
  type: Tree.Expression,
  { props, children }: Parts,
  span: Span,
): Tree.Expression {
  return build.call(
    maker,
    [type, props.length > 0 ? build.object(props, span) : build.constant('null', span), ...children],
    span,
  );
}

/** A copy of a name or a path that maps to the element. */
function placed(path: Tree.Expression, { start, end }: Span): Tree.Expression {
  if (path.type !== 'Chain') return { ...path, start, end };
  return {
    ...path,
    start,
    end,
    head: placed(path.head, { start, end }),
    links: path.links.map((link) => ({ ...link, start, end })),
  };
}

/** `react` or `preact`, if the file loads one of them. */
function libraryIn(node: Tree.Node): string | undefined {
  const [source] =
    node.type === 'Import' ? [node.source] : (argumentsOfCall(node, 'require') ?? argumentsOfCall(node, 'inc') ?? []);
  let library = source?.type === 'String' && /^p?react$/.test(source.text) ? source.text : undefined;
  forEachChild(node, (child) => (library ??= libraryIn(child)));
  return library;
}
