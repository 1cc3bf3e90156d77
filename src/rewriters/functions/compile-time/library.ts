// Finds the compile-time macros that other files export. Reading a file makes it a dependency of the one that uses it.
import { marksCompileTime } from '../../../analysis/markers.js';
import { exportsOf } from '../../../analysis/neighbours.js';
import { parse } from '../../../parser/parse.js';
import { expandFile } from '../../../phantom/expand.js';
import { BufferedReporter } from '../../../phantom/fragments.js';
import type { Compilation } from '../../../project/compilation.js';
import { resolveInApp } from '../../../project/installed-apps.js';
import { canonicalPathOf, realPlaceOf } from '../../../project/links.js';
import { openSource } from '../../../project/open-source.js';
import { readText } from '../../../project/read-text.js';
import { isAppLike, isRelative, resolveRelative, withoutHeaderMarks } from '../../../project/specifiers.js';
import { isSource } from '../../../source/extensions.js';
import type { Expression, FunctionDeclaration, Program, StringLiteral } from '../../../tree/nodes.js';
import { coreOf } from '../../../tree/queries.js';
import { stringValue } from '../../../tree/strings.js';
import { isMarkerImport } from '../markers.js';
import { namesImportedBy } from './imports.js';

export interface Macro {
  declaration: FunctionDeclaration;
  /** The statements of its file, among which are the helpers that it may call. */
  home: Program;
}

interface MacroFile {
  path: string;
  program: Program;
}

export function macroDeclaredBy(statement: Expression, home: Program): Macro | undefined {
  const declaration = coreOf(statement);
  return marksCompileTime(statement) && declaration.type === 'FunctionDeclaration' ? { declaration, home } : undefined;
}

export class MacroLibrary {
  private readonly files = new Map<string, MacroFile | undefined>();
  /** The exports that are being looked for, so that a cycle of re-exports ends. */
  private readonly searching = new Set<string>();

  constructor(private readonly compilation: Compilation) {}

  /** The macro that a module exports under `name`, if that is one. */
  find(source: StringLiteral, name: string, from = this.compilation.path): Macro | undefined {
    const file = this.open(source, from);
    const key = `${name} ${file?.path}`;
    if (!file || this.searching.has(key)) return undefined;
    this.searching.add(key);
    const macro = firstOf(file.program.body.body, (statement) => this.exportedBy(statement, name, file));
    this.searching.delete(key);
    return macro;
  }

  /** Whether a module does nothing when it runs, so that nobody need load it for its macros. */
  isInert(source: StringLiteral): boolean {
    const doesNothing = (statement: Expression): boolean =>
      isMarkerImport(statement) || marksCompileTime(statement) || statement.type === 'FunctionDeclaration';
    return this.open(source, this.compilation.path)?.program.body.body.every(doesNothing) ?? false;
  }

  private exportedBy(statement: Expression, name: string, file: MacroFile): Macro | undefined {
    if (statement.type === 'Annotated') {
      const macro = macroDeclaredBy(statement, file.program);
      const { type } = statement.statement;
      const exported = type === 'ExportDefault' ? 'default' : macro?.declaration.name.name;
      return type !== 'FunctionDeclaration' && exported === name ? macro : undefined;
    }
    if (statement.type === 'ExportDefault') {
      return name === 'default' && statement.value.type === 'Identifier'
        ? this.named(statement.value.name, file)
        : undefined;
    }
    if (statement.type !== 'ExportList') return undefined;
    const { specifiers, source } = statement;
    const local = specifiers ? specifiers.find(({ exported }) => exported === name)?.local.name : name;
    if (local === undefined || (!specifiers && name === 'default')) return undefined;
    return source ? this.find(source, local, file.path) : this.named(local, file);
  }

  private named(name: string, { program, path }: MacroFile): Macro | undefined {
    return firstOf(program.body.body, (statement) => {
      const imported = namesImportedBy(statement).find(({ local }) => local.name === name);
      if (imported) return this.find(imported.source, imported.imported, path);
      const macro = macroDeclaredBy(statement, program);
      return macro?.declaration.name.name === name ? macro : undefined;
    });
  }

  private open(source: StringLiteral, from: string): MacroFile | undefined {
    const specifier = withoutHeaderMarks(stringValue(source), isAppLike);
    const found = isRelative(specifier)
      ? resolveRelative(specifier, realPlaceOf(this.compilation.target, from), this.compilation.files)
      : isAppLike(specifier) && resolveInApp(specifier, this.compilation);
    if (typeof found !== 'string' || !isSource(found)) return undefined;
    const path = canonicalPathOf(found, this.compilation);
    if (!this.files.has(path)) this.files.set(path, this.read(path));
    return this.files.get(path);
  }

  /** The file's own errors are left to its own compilation, so that a build reports them once. */
  private read(path: string): MacroFile | undefined {
    const exports = exportsOf({ compilation: this.compilation }, path);
    const text = exports?.mayHaveMacros ? readText(this.compilation.files, path) : undefined;
    if (text === undefined) return undefined;
    const aside: Compilation = { ...this.compilation, path, reporter: new BufferedReporter() };
    const file = openSource(aside, path, text);
    return file && { path, program: parse(expandFile(file, aside), aside) };
  }
}

function firstOf(statements: Expression[], find: (statement: Expression) => Macro | undefined): Macro | undefined {
  for (const statement of statements) {
    const macro = find(statement);
    if (macro) return macro;
  }
  return undefined;
}
