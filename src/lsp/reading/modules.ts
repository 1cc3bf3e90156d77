// The occurrences of exports: where a file gives them, in ES, rew's or CommonJS's way, and where it takes those of others.
import { codePathOf, exportsOf } from '../../analysis/neighbours.js';
import type { Span } from '../../source/source-file.js';
import type * as Tree from '../../tree/nodes.js';
import { argumentsOf, keyOf, membersOf, walk } from '../../tree/queries.js';
import { exportOf, WHOLE_MODULE, type Meaning, type Occurrence } from './occurrence.js';
import type { Reading } from './reading.js';
import type { Variables } from './variables.js';

export class Modules {
  readonly occurrences: Occurrence[] = [];
  /** The modules of its `export * from`. */
  readonly passesOn: string[] = [];
  /** The module that each variable holds as a whole. */
  private readonly namespaces = new Map<Meaning, string>();

  constructor(
    private readonly reading: Reading,
    private readonly variables: Variables,
  ) {
    walk(reading.program.body, (node) => this.findBindings(node));
    walk(reading.program.body, (node) => this.findUses(node));
    for (const { node, variables: names, value } of reading.facts.exportSites) {
      if (value) this.give(node, value.name, value.expression);
      for (const { local, exported = local.name } of names) {
        const specifier = node.type === 'ExportList' && node.specifiers?.find((each) => each.local === local);
        const span = specifier ? { start: specifier.end - exported.length, end: specifier.end } : local;
        this.give(span, exported, local);
      }
    }
  }

  /** The module that an expression holds as a whole, or a chain's first `length` links do. */
  moduleOf(node: Tree.Node, length?: number): string | undefined {
    if (node.type === 'Unary' && node.operator === 'await') return this.moduleOf(node.operand);
    if (node.type === 'Identifier') {
      const meaning = this.variables.byIdentifier.get(node)?.meaning;
      return meaning?.kind === 'free' && meaning.id === 'exports'
        ? this.reading.path
        : meaning && this.namespaces.get(meaning);
    }
    if (node.type !== 'Chain') return undefined;
    length ??= node.links.length;
    if (length === 0) return this.moduleOf(node.head);
    if (length > 1) return undefined;
    if (this.isFree(node.head, 'module') && membersOf(node)[0] === 'exports') return this.reading.path;
    const load = this.reading.facts.loads.get(node);
    return load?.how === 'locate' ? undefined : codePathOf(load?.found);
  }

  private findBindings(node: Tree.Node): void {
    if (node.type === 'Import') return this.takeImports(node);
    if ((node.type !== 'Assign' && node.type !== 'Declaration') || !node.value) return;
    const module = this.moduleOf(node.value);
    if (module && node.target.type === 'Identifier' && this.reading.facts.allScopes.writesTo(node.target).length === 1)
      this.bind(node.target, module, WHOLE_MODULE);
  }

  private takeImports(node: Tree.Import): void {
    const { facts } = this.reading;
    const module = codePathOf(facts.loads.get(node)?.found);
    if (!module) return;
    for (const { imported, local, start } of node.specifiers ?? []) {
      const isWhole = imported === '*' || (imported === 'default' && exportsOf(facts, module)?.isEsModule === false);
      this.bind(local, module, isWhole ? WHOLE_MODULE : imported);
      if (imported !== '*' && imported !== 'default')
        this.take({ start, end: start + imported.length }, module, imported);
    }
  }

  private bind(local: Tree.Identifier, module: string, name: string): void {
    const occurrence = this.variables.byIdentifier.get(local);
    if (!occurrence) return;
    occurrence.leadsTo = exportOf(module, name);
    if (name === WHOLE_MODULE) this.namespaces.set(occurrence.meaning, module);
  }

  private findUses(node: Tree.Node): void {
    if (node.type === 'ExportList' && node.source) return this.passOn(node);
    if (node.type === 'Chain') {
      const [value, name] = this.isFree(node.head, 'exports') ? (argumentsOf(node) ?? []) : [];
      if (value && !name) this.giveAll(node, value);
      return this.findMembers(node);
    }
    if (node.type === 'Extract' && node.source) return this.extract(node.list, this.moduleOf(node.source));
    if ((node.type !== 'Assign' && node.type !== 'Declaration') || !node.value) return;
    const { target, value } = node;
    if (target.type === 'Chain' && this.moduleOf(target) === this.reading.path) this.giveAll(target, value);
    const module = target.type === 'Object' && this.moduleOf(value);
    if (module) this.destructure(target, module);
  }

  private findMembers(chain: Tree.Chain): void {
    for (const [index, link] of chain.links.slice(0, 2).entries()) {
      const module = link.type === 'Member' && this.moduleOf(chain, index);
      if (!module) continue;
      const isAssigned = module === this.reading.path && index === chain.links.length - 1;
      const value = isAssigned ? this.reading.facts.allScopes.assigned.get(chain) : undefined;
      if (value) this.give(link, link.name, value);
      else this.take(link, module, link.name);
    }
  }

  private destructure({ properties }: Tree.ObjectLiteral, module: string): void {
    for (const property of properties) {
      const name = keyOf(property);
      if (name === undefined || property.type === 'Spread') continue;
      this.take(property.type === 'Property' ? property.key : property.value, module, name);
      if (property.value.type === 'Identifier') this.bind(property.value, module, name);
    }
  }

  private extract({ items }: Tree.ExtractList, module: string | undefined): void {
    for (const { path, start, target } of items) {
      if (!module || path.length === 0) continue;
      this.take({ start, end: start + path[0].length }, module, path[0]);
      if (path.length === 1 && target?.type === 'Identifier') this.bind(target, module, path[0]);
    }
  }

  private passOn(node: Tree.ExportList): void {
    const module = codePathOf(this.reading.facts.loads.get(node)?.found);
    if (module && !node.specifiers) this.passesOn.push(module);
    for (const { local, exported, end } of node.specifiers ?? []) {
      const given = this.give({ start: end - exported.length, end }, exported);
      if (given.form === 'plain' && local.end === end) given.form = 'listed';
      if (!module) continue;
      given.leadsTo = exportOf(module, local.name);
      if (local.name !== '*') this.take(local, module, local.name);
    }
  }

  /** `module.exports = value` and `exports value` */
  private giveAll(site: Span, value: Tree.Expression): void {
    if (value.type !== 'Object') return void this.give(site, 'default', value);
    for (const property of value.properties) {
      const name = keyOf(property);
      if (name !== undefined && property.type !== 'Spread')
        this.give(property.type === 'Property' ? property.key : property.value, name, property.value);
    }
  }

  private give(span: Span, name: string, value?: Tree.Node): Occurrence {
    const named = value?.type === 'Class' ? value.name : value?.type === 'Assign' ? value.target : value;
    const leadsTo = named?.type === 'Identifier' ? this.variables.byIdentifier.get(named)?.meaning : undefined;
    return Object.assign(this.take(span, this.reading.path, name), { role: 'declaration', value, leadsTo });
  }

  private take(span: Span, module: string, name: string): Occurrence {
    const isHidden = !this.reading.spells(span, name);
    const occurrence: Occurrence = {
      ...this.reading.placeOf(span),
      name,
      meaning: exportOf(module, name),
      role: 'read',
      form: isHidden ? 'fixed' : 'plain',
      isHidden,
    };
    this.occurrences.push(occurrence);
    return occurrence;
  }

  private isFree(node: Tree.Node, name: string): boolean {
    return node.type === 'Identifier' && node.name === name && this.reading.facts.allScopes.isFree(node);
  }
}
