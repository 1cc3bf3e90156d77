// Inside `using namespace`, a name that nothing else has is a property of the namespace's object.
import { isHostGlobal } from '../../analysis/host-globals.js';
import { namespaceUse, type NamespaceUse } from '../../analysis/namespaces.js';
import { become, declaration } from '../../rewriters/edits.js';
import { call, GENERATED, identifier, longhand, member } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { keyOf } from '../../tree/queries.js';
import { forEachChild } from '../../tree/walk.js';
import { LIBRARY_NAMES } from '../library-names.js';
import type { View } from './view.js';

interface Region {
  /** Makes the code for the object that has its names, and those of the regions around it. */
  holder: () => Tree.Expression;
  /** The keys that are seen to be there, which hide even the library's names. */
  keys: string[];
}

export function projectNamespaces(view: View): boolean {
  if (!view.facts.uses('using')) return false;
  new Regions(view).visit(view.program.body, undefined);
  return true;
}

class Regions {
  constructor(private readonly view: View) {}

  visit(node: Tree.Node, region: Region | undefined): void {
    const use = this.useOf(node);
    if (use) this.enter(use, { holder: () => this.view.helper('data', GENERATED), keys: [] }, region);
    else if (node.type === 'Block') this.visitBlock(node, region);
    else if (node.type === 'Identifier') {
      if (region && this.isOffered(node, region)) become(node, member(region.holder(), node.name, node));
    } else if (node.type === 'Shorthand' && node.value.type === 'Identifier') {
      const { value } = node;
      if (region && this.isOffered(value, region))
        become(node, longhand(node, value.name, member(region.holder(), value.name, value)));
    } else if (node.type !== 'Import' && node.type !== 'ExportList')
      forEachChild(node, (child) => this.visit(child, region));
  }

  private useOf(node: Tree.Node): NamespaceUse | undefined {
    return node.type === 'Chain' ? namespaceUse(node, this.view.facts) : undefined;
  }

  private isOffered(node: Tree.Identifier, { keys }: Region): boolean {
    const { scopes } = this.view.facts;
    const { name } = node;
    if (!scopes.places.has(node) || !scopes.isFree(node) || this.view.imported.has(name)) return false;
    if (keys.includes(name)) return true;
    const isKnown = LIBRARY_NAMES.has(name) || isHostGlobal(name) || this.view.context.runtimeImports.has(name);
    return !isKnown && name !== 'arguments' && !this.view.program.types?.ambient.has(name);
  }

  private visitBlock(node: Tree.Block, outer: Region | undefined): void {
    let region = outer;
    node.body = node.body.flatMap((statement) => {
      const chain = statement.type === 'Assign' ? statement.value : statement;
      const use = this.useOf(chain);
      if (!use?.source) return (this.visit(statement, region), statement);
      const { view } = this;
      const { source, isLibrary, hasCallback } = use;
      const name = view.context.freshName('namespace');
      const keys = source.type === 'Object' ? source.properties.flatMap((item) => keyOf(item) ?? []) : [];
      const inner = { holder: () => identifier(name, GENERATED), keys: [...keys, ...(region?.keys ?? [])] };
      const object = isLibrary ? view.helper('libraryNames', source) : { ...source };
      if (!isLibrary) {
        this.visit(object, region);
        become(source, identifier(name, GENERATED));
      }
      const names = call(view.helper('namesOf', GENERATED), [object, ...(region ? [region.holder()] : [])], GENERATED);
      this.enter(use, inner, region);
      if (!hasCallback) region = inner;
      view.program.features.add('Declaration');
      return [declaration('const', identifier(name, GENERATED), names, GENERATED), statement];
    });
  }

  /** A namespace holds in the functions of its statement. */
  private enter({ call }: NamespaceUse, inner: Region, outer: Region | undefined): void {
    const visit = (node: Tree.Node): void => {
      if (node.type === 'Function') this.visit(node, inner);
      else if (node.type === 'Chain' || node.type === 'Call' || node.type === 'Parens' || node.type === 'Block')
        forEachChild(node, visit);
      else this.visit(node, outer);
    };
    visit(call);
  }
}
