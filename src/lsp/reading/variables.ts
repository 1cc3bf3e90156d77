// The occurrences of a file's variables and free names.
import type { Binding, Scope } from '../../analysis/scopes.js';
import type { Span } from '../../source/source-file.js';
import { Kind } from '../../tokenizer/token.js';
import type { Identifier, Node } from '../../tree/nodes.js';
import { walk } from '../../tree/queries.js';
import type { Form, Meaning, Occurrence } from './occurrence.js';
import type { Reading } from './reading.js';

export class Variables {
  readonly occurrences: Occurrence[] = [];
  readonly byIdentifier = new Map<Identifier, Occurrence>();
  private readonly meanings = new Map<Binding, Meaning>();
  private readonly declared = new Set<Binding>();
  private readonly forms = new Map<Node, Form>();
  private readonly values = new Map<Node, Node>();
  private readonly constants = new Set<Binding | undefined>();

  constructor(private readonly reading: Reading) {
    const { places, implicitArguments } = reading.facts.allScopes;
    const strays: Identifier[] = [];
    walk(reading.program.body, (node) => {
      this.survey(node);
      if (node.type === 'Identifier' && !places.has(node)) strays.push(node);
      return node.type !== 'ExportList' || !node.source;
    });
    for (const [name, scope] of places) this.addIdentifier(name, scope);
    // Scope analysis comes after the rewriter of decorators, and so leaves out those of a class.
    for (const name of strays) this.addIdentifier(name, reading.scopeAt(reading.spanOf(name).start));
    for (const [{ target }, argument] of implicitArguments) {
      const [inner, outer] = [target as Identifier, argument].map((name) => this.byIdentifier.get(name));
      if (inner && outer) inner.leadsTo = outer.meaning;
    }
    if (reading.program.features.has('JsxElement')) this.addTags();
  }

  private survey(node: Node): void {
    const { forms, values } = this;
    switch (node.type) {
      case 'Shorthand':
        return void forms.set(node.value, 'shorthand');
      case 'ImportSpecifier':
        // The local name of `a as b` comes later than the specifier, and that of a default import is free to choose.
        if (node.start === node.local.start && node.imported === node.local.name) forms.set(node.local, 'listed');
        return;
      case 'ExtractItem':
        if (node.target && node.path.length > 0 && !this.followsAs(node.target)) forms.set(node.target, 'listed');
        return;
      case 'Parameter':
        return void (node.field && forms.set(node.target, 'fixed'));
      case 'Assign':
        return void (node.operator === '=' && values.set(node.target, node.value));
      case 'Declaration':
        if (node.kind === 'const' && node.target.type === 'Identifier')
          this.constants.add(this.reading.facts.allScopes.bindingOf(node.target));
        return void (node.value && values.set(node.target, node.value));
      case 'FunctionDeclaration':
        return void values.set(node.name, node.function);
      case 'Class':
        return void (node.name && values.set(node.name, node));
    }
  }

  private followsAs(name: Span): boolean {
    const { reading } = this;
    return reading.tokens[reading.indexAt(reading.spanOf(name).start) - 2]?.text === 'as';
  }

  private addIdentifier(node: Identifier, scope: Scope): void {
    const occurrence = this.add(node, node.name, scope, this.forms.get(node));
    if (!occurrence) return;
    this.byIdentifier.set(node, occurrence);
    if (!this.reading.facts.allScopes.writes.has(node)) return;
    const binding = scope.lookUp(node.name);
    occurrence.role = 'write';
    if (!binding || this.declared.has(binding) || binding.scope.home !== scope.home) return;
    this.declared.add(binding);
    occurrence.role = 'declaration';
    occurrence.value = this.values.get(node);
  }

  /** `<Card>` and `<ui.Card>` name a variable, and `<div>` does not. */
  private addTags(): void {
    const { reading } = this;
    for (const { kind, text, start } of reading.tokens) {
      const tag = (kind === Kind.JsxStart || kind === Kind.JsxEnd) && /^(<\/?)([\p{ID_Continue}$]+)(\.?)/u.exec(text);
      if (!tag || (!tag[3] && /^[a-z]/.test(tag[2]))) continue;
      const position = reading.file.base + start + tag[1].length;
      this.add({ start: position, end: position + tag[2].length }, tag[2], reading.scopeAt(start));
    }
  }

  private add(span: Span, name: string, scope: Scope, form: Form = 'plain'): Occurrence | undefined {
    const { reading } = this;
    const isHidden = reading.isExpanded(span);
    // The parser makes some names of its own, such as the `arguments` of a bare `super`.
    if (!isHidden && !reading.spells(span, name)) return undefined;
    const binding = scope.lookUp(name);
    const occurrence: Occurrence = {
      ...reading.placeOf(span),
      name,
      meaning: binding ? this.meaningOf(binding) : { kind: 'free', home: '', id: name },
      role: 'read',
      form: isHidden ? 'fixed' : form,
      isHidden,
      isParameter: binding?.kind === 'parameter',
      isConstant: binding !== undefined && this.constants.has(binding),
    };
    this.occurrences.push(occurrence);
    return occurrence;
  }

  private meaningOf(binding: Binding): Meaning {
    const { meanings, reading } = this;
    const meaning = meanings.get(binding) ?? { kind: 'variable', home: reading.path, id: String(meanings.size) };
    meanings.set(binding, meaning);
    return meaning;
  }
}
