import { join } from 'node:path';
import type { Compilation } from '../project/compilation.js';
import { specifierFromOutput } from '../project/links.js';
import { runtimeFileName, runtimeFolderOf, urlOf } from '../project/output-paths.js';
import { embedded, GENERATED } from '../tree/builders.js';
import type { Expression } from '../tree/nodes.js';
import type { RewriteContext } from './context.js';
import { inlineRuntime } from './inline-runtime.js';

const quote = JSON.stringify;

/** The parts of the runtime that one file uses, and the statements that load them. */
export class RuntimeImports {
  /** For each module, the export behind each local name. `*` is all of them. */
  private readonly modules = new Map<string, Map<string, string>>();
  private readonly freshNames = new Map<string, string>();

  constructor(private readonly context: RewriteContext) {}

  get isEmpty(): boolean {
    return this.modules.size === 0;
  }

  get localNames(): string[] {
    return [...this.modules.values()].flatMap((locals) => [...locals.keys()]);
  }

  /** Whether this is the local name of something from the runtime. */
  has(name: string): boolean {
    return [...this.modules.values()].some((locals) => locals.has(name));
  }

  /** The local name of an export, which is one that the program does not use. */
  localName(module: string, exportName: string): string {
    const key = `${module} ${exportName}`;
    const hint = exportName === '*' ? module.replace(/\W/g, '_') : exportName;
    const local = this.freshNames.get(key) ?? this.context.freshName(hint);
    this.freshNames.set(key, local);
    this.bind(module, exportName, local);
    return local;
  }

  bind(module: string, exportName: string, local: string): void {
    this.modules.set(module, (this.modules.get(module) ?? new Map<string, string>()).set(local, exportName));
  }

  /** They are embedded, so that an inner function that assigns to one of the names still gets a variable of its own. */
  statements(): Expression[] {
    if (this.isEmpty) return [];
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
      const declare = (imported: string, bound: string): number =>
        lines.push(
          isImport
            ? `import ${imported} from ${quote(specifierOf(name, compilation))}`
            : `const ${bound} = ${load(name)}`,
        );
      const named = [...locals].filter(([, from]) => from !== '*');
      const list = (joint: string): string =>
        `{ ${named.map(([to, from]) => (from === to ? to : from + joint + to)).join(', ')} }`;
      if (named.length > 0) declare(list(' as '), list(': '));
      for (const [local, from] of locals) if (from === '*') declare(`* as ${local}`, local);
    }
    return lines.map((line) => embedded(line, GENERATED));
  }
}

function specifierOf(name: string, { target, format, path }: Compilation): string {
  const file = runtimeFileName(name, format);
  switch (target.kind) {
    case 'folder':
      return specifierFromOutput(target, path, join(runtimeFolderOf(target), file));
    case 'loader':
      return format === 'esm' ? urlOf(join(target.runtimeFolder, file)) : join(target.runtimeFolder, file);
    case 'bundler':
      return join(target.runtimeFolder, file).replaceAll('\\', '/');
    case 'alone':
      return name;
  }
}
