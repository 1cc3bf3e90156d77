import { exportsSite, type ExportSite } from '../../../analysis/export-sites.js';
import type { Span } from '../../../source/source-file.js';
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
} from '../../../tree/builders.js';
import type { Block, Expression, Identifier, Node } from '../../../tree/nodes.js';
import { argumentsOf, walk } from '../../../tree/queries.js';
import { become, code, declaration, isIdentifierName, replaceStart } from '../../edits.js';
import type { Aliases } from '../loading/imports.js';
import type { Unit } from '../unit.js';
import { copyAfterWrites } from './copy-after-writes.js';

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
    const sites = [...this.unit.facts.exportSites];
    if (sites.length > 0) this.findHomes(sites);
    this.rewriteComputedCalls();
    this.chooseReaders(sites);
    // An inner site goes first, because an outer one takes over what it holds.
    for (const site of sites.reverse()) if (!this.keep(site)) this.replace(site);
    this.keepSlotsLive(sites);
  }

  private findHomes(sites: ExportSite[]): void {
    const { body } = this.unit.program;
    for (const statement of body.body) this.homes.set(statement, body);
    if (sites.every(({ node }) => this.homes.has(node))) return;
    walk(body, (node) => {
      if (node.type === 'Block') for (const statement of node.body) this.homes.set(statement, node);
    });
  }

  private nameOf({ local, exported }: ExportSite['variables'][number]): string {
    return exported ?? this.unit.context.originalNames.get(local.name) ?? local.name;
  }

  /** The code that reads a variable from the top level, if it can be exported just as it is. */
  private readerOf(local: Identifier): string | undefined {
    const { scopes, isEsm } = this.unit.facts;
    const binding = scopes.bindingOf(local);
    const alias = binding && this.aliases.get(binding);
    if (alias) return isEsm ? undefined : alias.code;
    if (this.unit.facts.returnsEarly && (binding?.kind === 'declaration' || binding?.kind === 'function'))
      return undefined;
    return binding?.scope === scopes.top ? local.name : undefined;
  }

  private chooseReaders(sites: ExportSite[]): void {
    const found = new Map<string, string | undefined>();
    const add = (name: string, reader: string | undefined): unknown =>
      found.set(name, !found.has(name) || found.get(name) === reader ? reader : undefined);
    for (const site of sites) {
      if (site.value) add(site.value.name, undefined);
      for (const variable of site.variables) add(this.nameOf(variable), this.readerOf(variable.local));
    }
    const defaults = sites.filter(
      (site) =>
        site.value?.name === 'default' || site.variables.some((variable) => this.nameOf(variable) === 'default'),
    );
    // `export default` leaves no variable, and a cycle through the loader needs one to read.
    const defaultMayStay =
      defaults.length === 1 && this.mayStay(defaults[0]) && defaults[0].value && !this.unit.hasLoader;
    for (const [name, reader] of found) {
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
    const { isEsm, returnsEarly, program } = this.unit.facts;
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
      const changes = slot ? this.unit.facts.scopes.writesTo(variable.local).slice(1) : [];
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
    const binding = this.unit.facts.scopes.bindingOf(local);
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
    for (const chain of unit.facts.usesOf('exports')) {
      const args = !exportsSite(chain) && argumentsOf(chain);
      if (!chain || !args) continue;
      const callee = identifier(unit.runtime('exports', 'exportValue'), chain.head);
      replaceStart(chain, 1, call(callee, [code(unit.record()), ...args], chain.links[0]));
    }
  }
}
