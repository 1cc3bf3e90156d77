// Replacements for the methods that every node runs. They give the same code, without the package's comments and
// line-and-column data, which the printer deals with instead.
import { Level, type Base, type Nodes } from './coffeescript.js';
import { Leaf, type Fragment } from './fragments.js';
import { copyOptions } from './options.js';

/** A rule of the language that the generator found broken. */
export class Refusal {
  constructor(
    readonly message: string,
    readonly position: number | undefined,
  ) {}
}

type Children = Record<string, Base | Base[] | null | undefined | false>;

export function speedUpBase(nodes: Nodes): void {
  const base = nodes.Base.prototype;

  base.makeCode = function (code) {
    return new Leaf(`${code}`, this.locationData ?? 0);
  };

  base.error = function (message) {
    throw new Refusal(message, this.locationData || this.contains((node) => Boolean(node.locationData))?.locationData);
  };

  base.updateLocationDataIfMissing = function (position) {
    this.locationData ??= position;
    return this;
  };

  base.compileToFragments = function (outer, level) {
    const options = copyOptions(outer);
    if (level) options.level = level;
    const node = this.unfoldSoak(options) || this;
    node.tab = options.indent;
    return options.level === Level.Top || !node.isStatement(options)
      ? node.compileNode(options)
      : node.compileClosure(options);
  };

  base.joinFragmentArrays = function (lists, separator) {
    const joined: Fragment[] = [];
    const between = new Leaf(separator, 0);
    for (let index = 0; index < lists.length; index++) {
      if (index > 0) joined.push(between);
      const item = lists[index];
      if (Array.isArray(item)) for (const fragment of item) joined.push(fragment);
      else joined.push(item);
    }
    return joined;
  };

  base.traverseChildren = function (crossScope, visit) {
    const { children } = this;
    for (let field = 0; field < children.length; field++) {
      const child = (this as unknown as Children)[children[field]];
      if (!child) continue;
      if (!Array.isArray(child)) {
        if (visit(child) !== false) child.traverseChildren(crossScope, visit);
        continue;
      }
      for (const item of child) if (visit(item) !== false) item.traverseChildren(crossScope, visit);
    }
  };

  nodes.Code.prototype.updateOptions = function (options) {
    options.scope = options.classScope ?? this.makeScope(options.scope);
    options.scope.shared = options.sharedScope;
    options.indent += '  ';
    options.classScope = options.sharedScope = options.bare = options.isExistentialEquals = undefined;
  };
}
