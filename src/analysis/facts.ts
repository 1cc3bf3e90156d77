// What is known about one file. Each fact is found when first asked for, once, and holds for the tree as it then was:
// a rewriter that changes what a program binds or loads is followed by a new analysis.
import type { Edition } from '../source/edition.js';
import { appAround, type App } from '../project/app.js';
import { Compilation } from '../project/compilation.js';
import { CORE_FUNCTIONS } from '../project/std-table.js';
import { SourceFile } from '../source/source-file.js';
import type { Chain, Node, Program } from '../tree/nodes.js';
import { argumentsOf, literalOf, walk } from '../tree/queries.js';
import { awaitsAtTop } from './awaiting.js';
import { findDefinitions, type Definitions } from './definitions.js';
import { hasDialectSyntax, hasModuleSyntax, usesDialectNames, WATCHED } from './dialect.js';
import { findExportSites, type ExportSite } from './export-sites.js';
import { findLoads, type Load } from './loads.js';
import { earlyReturns, exportsThroughThis, isOpen } from './openness.js';
import { Scopes, type ReadonlyScopes } from './scopes.js';
import { EVERY_NODE, filterByWords, type Filter } from './word-filter.js';

export class Facts {
  readonly isEsm: boolean;
  /** False under `--no-std`, which leaves every free name alone. */
  readonly hasStd: boolean;
  readonly edition: Edition | undefined;
  /** Whether the format is `preserve`. */
  readonly preservesModules: boolean;
  private readonly known = new Map<string, unknown>();

  constructor(
    readonly program: Program,
    readonly compilation: Compilation,
    /** Whether no rewriter has changed the tree yet. */
    private readonly isAsParsed = false,
  ) {
    this.isEsm = compilation.format === 'esm';
    this.hasStd = compilation.options.std !== false;
    this.edition = compilation.options.edition;
    this.preservesModules = compilation.options.format === 'preserve';
  }

  /** The scopes of every name. */
  get allScopes(): ReadonlyScopes {
    return this.once('allScopes', () => new Scopes(this.program));
  }

  /** The same if the file is a module or is written in the dialect. Plain CommonJS needs only a few names. */
  get scopes(): ReadonlyScopes {
    return this.once('scopes', () => (this.isDialect || hasModuleSyntax(this.program) ? this.allScopes : this.watched));
  }

  /** Those of the dialect's and CommonJS's names that the program uses without binding them. */
  get freeWatchedNames(): readonly string[] {
    return this.once('free', () => {
      const free = this.hasStd ? this.watched.freeNames() : new Set<string>();
      return WATCHED.filter((name) => free.has(name) && !this.isHosts(name));
    });
  }

  uses(name: string): boolean {
    return this.freeWatchedNames.includes(name);
  }

  /** Each such use, as the chain that the name heads, if it does. */
  usesOf(name: string): readonly (Chain | undefined)[] {
    return this.uses(name) ? this.once(`uses ${name}`, () => this.watched.usesOf(name)) : [];
  }

  /** The uses of `pub` that export. In the Rust edition it only marks a value. */
  get pubs(): readonly (Chain | undefined)[] {
    return this.edition === 'rust' ? [] : this.usesOf('pub');
  }

  /** Whether `declare` has taken a function's name from the standard library. */
  isHosts(name: string): boolean {
    return this.program.types?.ambient.has(name) === true && CORE_FUNCTIONS.has(name);
  }

  get hasDialectSyntax(): boolean {
    return this.once('hasDialectSyntax', () => hasDialectSyntax(this));
  }

  /** Whether its free names go through its context. */
  get isDialect(): boolean {
    return this.once('isDialect', () => this.hasStd && (this.hasDialectSyntax || usesDialectNames(this)));
  }

  /** For a search for nodes that are written with one of these words. */
  filterBy(words: Iterable<string>): Filter {
    const { regions } = this.compilation.sources;
    // The dialect's parser makes nodes for which there is no text.
    const isAsWritten = this.isAsParsed && regions.length === 1 && !this.edition && !this.hasDialectSyntax;
    return isAsWritten && regions[0] instanceof SourceFile ? filterByWords(regions[0], words) : EVERY_NODE;
  }

  /** Whether nothing about the module is to be rewritten, so that it comes out as `coffee` writes it. */
  get keepsModuleAsWritten(): boolean {
    if (!this.preservesModules) return false;
    return this.compilation.options.plain === true || !(this.isDialect || this.hasDialectSyntax || this.loads.size > 0);
  }

  get app(): App | undefined {
    const { path, files, reporter } = this.compilation;
    return this.once('app', () => appAround(path, files, (diagnostic) => reporter.add(diagnostic)));
  }

  /** Each `package` and `appPackage`, with the name that it gives the module. */
  get packages(): readonly [Node, string][] {
    return this.once('packages', () => findPackageNames(this));
  }

  get loads(): ReadonlyMap<Node, Load> {
    return this.once('loads', () => findLoads(this));
  }

  get exportSites(): readonly ExportSite[] {
    return this.once('exportSites', () => findExportSites(this));
  }

  /** Whether the names of its exports are known only at run time. Plain CommonJS keeps its own `module.exports`. */
  get isOpen(): boolean {
    return this.once('isOpen', () => (this.isEsm || this.isDialect || hasModuleSyntax(this.program)) && isOpen(this));
  }

  /** Whether an ES module needs `this` at its top level to be `module.exports`. */
  get bindsThis(): boolean {
    return this.once('bindsThis', () => exportsThroughThis(this));
  }

  /** Whether an ES module has a `return` at its top level, so that its statements will stand in a block. */
  get returnsEarly(): boolean {
    return this.once('returnsEarly', () => !this.bindsThis && earlyReturns(this).length > 0);
  }

  /** Whether its own top level awaits. */
  get awaits(): boolean {
    return this.once('awaits', () => awaitsAtTop(this));
  }

  /** The names that it can put into a context. */
  get definitions(): Definitions {
    return this.once('definitions', () => findDefinitions(this));
  }

  /** Finds all that the module's rewriters will ask for, since they change the tree as they go. */
  complete(): this {
    void [this.scopes, this.packages, this.loads, this.exportSites, this.isOpen, this.returnsEarly];
    void [this.awaits, this.definitions];
    return this;
  }

  private get watched(): ReadonlyScopes {
    return this.once('watched', () => {
      const { program, hasStd } = this;
      if (this.known.has('allScopes') || hasModuleSyntax(program) || (hasStd && this.hasDialectSyntax))
        return this.allScopes;
      const names = (hasStd ? WATCHED : ['require']).filter((name) => program.names.has(name));
      return new Scopes(program, new Set(names), this.filterBy(names));
    });
  }

  private once<Fact>(name: string, find: () => Fact): Fact {
    let fact = this.known.get(name) as Fact;
    if (fact === undefined && !this.known.has(name)) this.known.set(name, (fact = find()));
    return fact;
  }
}

function findPackageNames(facts: Facts): [Node, string][] {
  const { features, body } = facts.program;
  const found: [Node, string][] = [];
  if (features.has('Package')) walk(body, (node) => void (node.type === 'Package' && found.push([node, node.name])));
  for (const chain of facts.usesOf('appPackage')) {
    const name = literalOf(argumentsOf(chain)?.[0]);
    if (chain && name !== undefined) found.push([chain, name]);
  }
  return found;
}
