import { exportedTwice, namelessPub, unboundExport } from '../../diagnostics/catalog/modules.js';
import type { Span } from '../../source/source-file.js';
import {
  assign,
  call,
  constant,
  GENERATED,
  identifier,
  member,
  object,
  parens,
  property,
  string,
} from '../../tree/builders.js';
import type { Block, Expression, Identifier, Node } from '../../tree/nodes.js';
import { argumentsOf, become, code, declaration, isIdentifierName, replaceStart, walk } from './edits.js';
import { copyAfterWrites } from './copy-after-writes.js';
import { exportsSite, keywordSite, pubSite, type ExportSite } from './export-sites.js';
import type { Aliases } from './imports.js';
import { hasExportSyntax } from './survey.js';
import type { Unit } from './unit.js';

/** A function or class with no name takes that of its export, and not that of the variable that holds it. */
function named(name: string, value: Expression): Expression {
  if ((value.type !== 'Function' && value.type !== 'Class') || value.name || !isIdentifierName(name)) return value;
  return member(parens([object([property(name, value, value)], value)], value), name, value);
}

/** What a module exports, once its statements no longer say so. */
export class Exports {
  /** For each name, the code that reads it at the top level. */
  readonly readers = new Map<string, string>();
  /** The names that an `export` statement, left as it was, takes care of. */
  readonly kept = new Set<string>();
  /** The names that an open module puts on `module.exports` as it runs. */
  readonly published = new Set<string>();
  /** Variables for the exports that have none at the top level. */
  private readonly slots = new Map<string, string>();
  private readonly homes = new Map<Expression, Block>();

  constructor(
    private readonly unit: Unit,
    readonly isOpen: boolean,
    private readonly aliases: Aliases,
  ) {}

  get declarations(): Expression[] {
    return [...this.slots.values()].map((slot) => declaration('var', identifier(slot, GENERATED), null, GENERATED));
  }

  rewrite(): void {
    const sites = this.findSites();
    this.rewriteComputedCalls();
    this.chooseReaders(sites);
    // An inner site goes first, because an outer one takes over what it holds.
    for (const site of sites.reverse()) if (!this.keep(site)) this.replace(site);
    this.keepSlotsLive(sites);
  }

  private findSites(): ExportSite[] {
    const { unit, homes } = this;
    const calls = new Map<unknown, ExportSite | undefined>();
    for (const chain of unit.usesOf('pub')) {
      const args = argumentsOf(chain);
      calls.set(chain, pubSite(chain));
      if (chain && !calls.get(chain) && args?.length === 1 && !/^(?:Chain|Object|Spread|Parens)$/.test(args[0].type)) {
        unit.compilation.reporter.report(namelessPub(), args[0]);
      }
    }
    for (const chain of unit.usesOf('exports')) {
      const site = exportsSite(chain);
      if (site) calls.set(chain, site);
    }
    if (calls.size === 0 && !hasExportSyntax(unit.program)) return [];

    const sites: ExportSite[] = [];
    walk(unit.program.body, (node) => {
      if (node.type === 'Block') for (const statement of node.body) homes.set(statement, node);
      const site = calls.get(node) ?? keywordSite(node);
      if (site) sites.push(site);
    });
    return sites;
  }

  private nameOf({ local, exported }: ExportSite['variables'][number]): string {
    return exported ?? this.unit.originalNames.get(local.name) ?? local.name;
  }

  /** The code that reads a variable from the top level, if it can be exported just as it is. */
  private readerOf(local: Identifier): string | undefined {
    const { scopes, isEsm } = this.unit;
    const binding = scopes.bindingOf(local);
    const alias = binding && this.aliases.get(binding);
    if (alias) return isEsm ? undefined : alias.code;
    if (this.unit.returnsEarly && (binding?.kind === 'declaration' || binding?.kind === 'function')) return undefined;
    return binding?.scope === scopes.top ? local.name : undefined;
  }

  private chooseReaders(sites: ExportSite[]): void {
    const { scopes, compilation } = this.unit;
    const found = new Map<string, { reader: string | undefined; byKeyword: boolean }>();
    const add = (name: string, reader: string | undefined, { node }: ExportSite, span: Span): void => {
      const earlier = found.get(name);
      const byKeyword = node.type !== 'Chain' && this.homes.get(node) === this.unit.program.body;
      if (earlier?.byKeyword && byKeyword) compilation.reporter.report(exportedTwice(name), span);
      const agreed = !earlier || earlier.reader === reader ? reader : undefined;
      found.set(name, { reader: agreed, byKeyword: byKeyword || !!earlier?.byKeyword });
    };
    for (const site of sites) {
      if (site.value) add(site.value.name, undefined, site, site.node);
      for (const variable of site.variables) {
        const { local } = variable;
        if (site.node.type === 'ExportList' && scopes.isFree(local)) {
          compilation.reporter.report(unboundExport(local.name), local);
        }
        add(this.nameOf(variable), this.readerOf(local), site, local);
      }
    }
    const defaults = sites.filter(
      (site) =>
        site.value?.name === 'default' || site.variables.some((variable) => this.nameOf(variable) === 'default'),
    );
    // `export default` leaves no variable, and a cycle through the loader needs one to read.
    const defaultMayStay =
      defaults.length === 1 && this.mayStay(defaults[0]) && defaults[0].value && !this.unit.hasLoader;
    for (const [name, { reader }] of found) {
      if (this.isOpen) this.published.add(name);
      if (reader && !(this.isOpen && name === 'default')) this.readers.set(name, reader);
      else if (name === 'default' && defaultMayStay) this.kept.add(name);
      else if (!this.isOpen) this.readers.set(name, this.slotFor(name));
    }
  }

  private slotFor(name: string): string {
    const slot = this.unit.context.freshName(`_${name.replace(/[^\w$]/g, '_')}`);
    this.slots.set(name, slot);
    return slot;
  }

  private mayStay({ node }: ExportSite): boolean {
    const { isEsm, returnsEarly, program } = this.unit;
    return isEsm && !returnsEarly && !this.isOpen && node.type !== 'Chain' && this.homes.get(node) === program.body;
  }

  private keep(site: ExportSite): boolean {
    const names = site.value ? [site.value.name] : site.variables.map((variable) => this.nameOf(variable));
    if (!this.mayStay(site) || names.some((name) => this.slots.has(name))) return false;
    for (const name of names) this.kept.add(name);
    return true;
  }

  private replace(site: ExportSite): void {
    const { node, value, statement, variables } = site;
    const steps = value
      ? [this.store(value.name, named(value.name, value.expression), node)]
      : [...(statement ? [statement] : []), ...variables.flatMap((variable) => this.follow(variable))];
    const home = this.homes.get(node);
    const isLast = home !== this.unit.program.body && home?.body.at(-1) === node;
    if (steps.length === 0 && (isLast || !home)) steps.push(constant('undefined', node));
    if (home) home.body.splice(home.body.indexOf(node), 1, ...steps);
    else become(node, parens(steps, node));
  }

  /** A slot is a copy of an inner variable, so each later change to the variable is copied too. */
  private keepSlotsLive(sites: ExportSite[]): void {
    const slotsAfter = new Map<Node, string[]>();
    for (const variable of sites.flatMap((site) => site.variables)) {
      const slot = this.slots.get(this.nameOf(variable));
      const changes = slot ? this.unit.scopes.writesTo(variable.local).slice(1) : [];
      for (const write of changes) slotsAfter.set(write, [...(slotsAfter.get(write) ?? []), `${slot} = ${write.name}`]);
    }
    if (slotsAfter.size > 0) copyAfterWrites(this.unit.program.body, slotsAfter);
  }

  private store(name: string, value: Expression, span: Span): Expression {
    if (this.isOpen) return this.publishCall('publish', name, value, span);
    return assign(identifier(this.slots.get(name) ?? name, span), value, span);
  }

  /** What must follow a variable's site for it to be exported. */
  private follow(variable: ExportSite['variables'][number]): Expression[] {
    const { local } = variable;
    const name = this.nameOf(variable);
    const binding = this.unit.scopes.bindingOf(local);
    const read = (binding && this.aliases.get(binding)?.code) ?? local.name;
    if (this.isOpen) return [this.publishCall('publishLive', name, code(`() => ${read}`, local), local)];
    return this.slots.has(name) ? [this.store(name, code(read, local), local)] : [];
  }

  private publishCall(verb: string, name: string, value: Expression, span: Span): Expression {
    const { unit } = this;
    return call(
      identifier(unit.runtime('exports', verb), span),
      [code(unit.record()), string(name, span), value],
      span,
    );
  }

  private rewriteComputedCalls(): void {
    const { unit } = this;
    for (const chain of unit.usesOf('exports')) {
      const args = !exportsSite(chain) && argumentsOf(chain);
      if (!chain || !args) continue;
      const callee = identifier(unit.runtime('exports', 'exportValue'), chain.head);
      replaceStart(chain, 1, call(callee, [code(unit.record()), ...args], chain.links[0]));
    }
  }
}
