// Which names of a file are compile-time macros, and how to leave no trace of them in the output.
import { macroAsValue } from '../../../diagnostics/catalog/functions.js';
import type { Expression, Identifier, Node, Program, StringLiteral } from '../../../tree/nodes.js';
import { forEachChild } from '../../../tree/walk.js';
import type { RewriteContext } from '../../context.js';
import { forEachBlock } from '../statements.js';
import { namesImportedBy, type ImportedName } from './imports.js';
import { macroDeclaredBy, type Macro, type MacroLibrary } from './library.js';

export class MacroBindings {
  /** By the identifier that declares or imports each. */
  private readonly macros = new Map<Identifier, Macro>();
  private readonly imports: ImportedName[] = [];
  /** The identifiers of macros and of imported modules, by name, with what each stands for. */
  private readonly declared = new Map<string, [Identifier, Macro | StringLiteral][]>();

  constructor(
    private readonly context: RewriteContext,
    private readonly library: MacroLibrary,
  ) {
    const { program } = context;
    const home: Program = { ...program, body: { ...program.body, body: [...program.body.body] } };
    forEachBlock(program.body, ({ body }) => {
      for (const statement of body) {
        const declared = macroDeclaredBy(statement, home);
        if (declared) this.macros.set(declared.declaration.name, declared);
        this.imports.push(...namesImportedBy(statement));
      }
    });
    for (const { local, imported, source } of this.imports) {
      // What `imp` gives is the default export, if that is the only one.
      const macro = library.find(source, imported === '*' ? 'default' : imported);
      if (macro) this.macros.set(local, macro);
      if (imported === '*') this.declare(local, source);
    }
    for (const [name, macro] of this.macros) this.declare(name, macro);
  }

  /** The macro that the first item of an annotation names: `Macro`, or `module.Macro`. */
  resolve(item: Expression): Macro | undefined {
    if (item.type === 'Identifier') return this.lookUp(item).find((found) => 'declaration' in found);
    if (item.type !== 'Chain' || item.head.type !== 'Identifier' || item.links.length > 1) return undefined;
    const source = this.moduleOf(item.head);
    return source && item.links[0].type === 'Member' ? this.library.find(source, item.links[0].name) : undefined;
  }

  /** Removes the macros with their imports and exports, and reports any use that is left. Gives the statements removed. */
  erase(): Node[] {
    if (this.macros.size === 0) return [];
    const { program, compilation } = this.context;
    const isMacro = (node: Node): boolean => node.type === 'Identifier' && this.resolve(node) !== undefined;
    const emptied = new Set<Node>();
    const names = this.imports.filter(({ local, imported }) => imported !== '*' && this.macros.has(local));
    const reportUses = (node: Node): void => {
      if (node.type === 'ExportList' && !node.source) {
        node.specifiers &&= node.specifiers.filter(({ local }) => !isMacro(local));
      } else if (node.type === 'ExportDefault' && isMacro(node.value)) {
        emptied.add(node);
      } else if (node.type === 'Annotated' && macroDeclaredBy(node, program)) {
        emptied.add(node);
      } else if (node.type === 'Annotated' && this.resolve(node.macro)) {
        reportUses(node.statement);
      } else if (node.type === 'Identifier' && !this.macros.has(node) && !this.moduleOf(node) && isMacro(node)) {
        compilation.reporter.report(macroAsValue(node.name), node);
      } else forEachChild(node, reportUses);
    };
    reportUses(program.body);

    for (const name of names) name.remove();
    const isSpent = (statement: Expression): boolean =>
      statement.type === 'Import' && statement.specifiers?.length === 0 && this.library.isInert(statement.source);
    forEachBlock(program.body, (block) => {
      block.body = block.body.filter((statement) => !emptied.has(statement) && !isSpent(statement));
    });
    return [...emptied];
  }

  private moduleOf(name: Identifier): StringLiteral | undefined {
    return this.lookUp(name).find((found) => 'type' in found);
  }

  private declare(name: Identifier, value: Macro | StringLiteral): void {
    this.declared.set(name.name, [...(this.declared.get(name.name) ?? []), [name, value]]);
  }

  private lookUp(use: Identifier): (Macro | StringLiteral)[] {
    const bindingOf = (name: Identifier): unknown => this.context.facts.allScopes.bindingOf(name);
    const namesakes = this.declared.get(use.name) ?? [];
    return namesakes.flatMap(([name, value]) => (bindingOf(name) === bindingOf(use) ? value : []));
  }
}

/** Takes macros out of `export { ... } from`, where they would name exports that do not exist. */
export function eraseReExports({ body }: Program, library: MacroLibrary): boolean {
  let hasErased = false;
  for (const statement of body.body) {
    if (statement.type !== 'ExportList' || !statement.source) continue;
    const { source, specifiers } = statement;
    statement.specifiers &&= statement.specifiers.filter(({ local }) => !library.find(source, local.name));
    hasErased ||= statement.specifiers?.length !== specifiers?.length;
  }
  return hasErased;
}
