import type { ScopeClass, Variable } from './coffeescript.js';

/** The package's scope, with look-ups in constant time and with names that only a block declares. */
export function indexedScope(Scope: ScopeClass): ScopeClass {
  return class IndexedScope extends Scope {
    override lexicalNames: ReadonlySet<string>[] = [];
    private readonly byName = new Map<string, Variable>();
    private indexed = 0;
    /** For each stem of temporary names, how many are known to be taken. */
    private taken: Map<string, number> | undefined = undefined;

    /** The generator also moves variables between scopes by hand, so the index follows the list. */
    private lookUp(name: string): Variable | undefined {
      const { variables, byName } = this;
      if (variables.length < this.indexed) {
        byName.clear();
        this.indexed = 0;
      }
      for (; this.indexed < variables.length; this.indexed++) {
        const variable = variables[this.indexed];
        if (!byName.has(variable.name)) byName.set(variable.name, variable);
      }
      return byName.get(name);
    }

    override add(name: string, type: unknown, immediate?: boolean): void {
      if (this.shared && !immediate) return this.parent?.add(name, type);
      const variable = this.lookUp(name);
      if (variable) variable.type = type;
      else this.variables.push({ name, type });
    }

    override type(name: string): unknown {
      if (this.lexicalNames.length > 0 && this.lexicalNames.some((names) => names.has(name))) return 'lexical';
      return this.lookUp(name)?.type ?? null;
    }

    override freeVariable(stem: string, { single = false, reserve = true } = {}): string {
      const key = single ? `${stem}.` : stem;
      let index = this.takenCount(key);
      let name = this.temporary(stem, index, single);
      while (this.root.referencedVars.has(name) || this.check(name)) name = this.temporary(stem, ++index, single);
      (this.taken ??= new Map()).set(key, index);
      if (reserve) this.add(name, 'var', true);
      return name;
    }

    private takenCount(key: string): number {
      return this.taken?.get(key) ?? (this.parent as IndexedScope | null)?.takenCount(key) ?? 0;
    }
  };
}
