import { dirname, join } from 'node:path';
import type { Compilation } from '../project/compilation.js';
import { outputPathOf, runtimeFileName, runtimeFolderOf, specifierFrom } from '../project/output-paths.js';
import { embedded, GENERATED } from '../tree/builders.js';
import type { Expression } from '../tree/nodes.js';
import type { RewriteContext } from './context.js';
import { inlineRuntime } from './inline-runtime.js';

const quote = JSON.stringify;

/** The parts of the runtime that one file uses, and the statements that load them. */
export class RuntimeImports {
  /** For each module, the local name of each export. */
  private readonly modules = new Map<string, Map<string, string>>();
  private readonly locals = new Set<string>();

  constructor(private readonly context: RewriteContext) {}

  /** Whether this is the local name of something from the runtime. */
  has(name: string): boolean {
    return this.locals.has(name);
  }

  /** With `exactly`, the export takes that name, which the program must use freely. */
  localName(module: string, exportName: string, exactly?: string): string {
    const names = this.modules.get(module) ?? new Map<string, string>();
    const local = names.get(exportName) ?? exactly ?? this.context.freshName(exportName);
    this.modules.set(module, names.set(exportName, local));
    this.locals.add(local);
    return local;
  }

  /** They are embedded, so that an inner function that assigns to one of the names still gets a variable of its own. */
  statements(): Expression[] {
    if (this.modules.size === 0) return [];
    const { compilation } = this.context;
    const names = [...this.modules.keys()];
    const lines: string[] = [];
    let load = (name: string): string => `require(${quote(specifierOf(name, compilation))})`;
    if (compilation.target.kind === 'alone') {
      const loader = this.context.freshName('rewRuntime');
      lines.push(...inlineRuntime(names, loader, this.context));
      load = (name) => `${loader}(${quote(name)})`;
    } else {
      compilation.needs.runtime.push(...names);
    }

    const isImport = compilation.format === 'esm' && compilation.target.kind !== 'alone';
    for (const [name, locals] of this.modules) {
      const list = [...locals].map(([from, to]) => (from === to ? to : from + (isImport ? ' as ' : ': ') + to));
      lines.push(
        isImport
          ? `import { ${list.join(', ')} } from ${quote(specifierOf(name, compilation))}`
          : `const { ${list.join(', ')} } = ${load(name)}`,
      );
    }
    return lines.map((line) => embedded(line, GENERATED));
  }
}

function specifierOf(name: string, { target, format, path }: Compilation): string {
  const file = runtimeFileName(name, format);
  switch (target.kind) {
    case 'folder':
      return specifierFrom(dirname(outputPathOf(target, path)), join(runtimeFolderOf(target), file));
    case 'loader':
      return format === 'esm' ? fileUrl(join(target.runtimeFolder, file)) : join(target.runtimeFolder, file);
    case 'bundler':
      return join(target.runtimeFolder, file).replaceAll('\\', '/');
    case 'alone':
      return name;
  }
}

/** A path as an ES module specifier, which is a URL. */
export const escapeUrlPath = (path: string): string => path.replace(/[%#?]/g, encodeURIComponent);

export const fileUrl = (path: string): string =>
  `file:///${escapeUrlPath(path.replaceAll('\\', '/').replace(/^\//, ''))}`;
