// `import` statements. In an ES module one stays as it is wherever that means the same.
import { changedImport, misplacedExportAll, unknownType } from '../../diagnostics/catalog/modules.js';
import { TYPES } from '../../runtime/modules/file-types.js';
import { isSource } from '../../source/extensions.js';
import { identifier, object, property, string } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { stringValue } from '../../tree/strings.js';
import type { Binding } from '../scopes.js';
import { isAppEntry } from './app-rules.js';
import { become, code, declaration, hasOptions, memberCode, quote, walk } from './edits.js';
import { mustAwait, waitingFor } from './awaiting.js';
import { hidesItsNames, needsImportCall } from './foreign.js';
import { checkData, isEmbedded } from './data-files.js';
import { asNamespace, bindNames, namespaceOf, type Statement } from './import-values.js';
import { hoist, setSpecifier, typeIn } from './loads.js';
import { urlTo } from './locations.js';
import { resolve, type Resolution } from './resolve.js';
import { summaryOf, warnOfMissingExports, type Summary } from './summary.js';
import type { Unit } from './unit.js';
import { isAsync } from './wait.js';

/** An imported name that is read from its module at each use, which keeps it live. */
export interface Alias {
  holder: string;
  name: string;
  code: string;
}

export type Aliases = Map<Binding, Alias>;

const isStatement = (node: Tree.Node): node is Statement =>
  node.type === 'Import' || (node.type === 'ExportList' && node.source !== null);

const isConstant = (node: Tree.Node): boolean => {
  let found = true;
  walk(node, ({ type }) => (found &&= type !== 'Identifier' && type !== 'This'));
  return found;
};

export class Imports {
  readonly aliases: Aliases = new Map();
  /** What loads the modules, in order, ahead of the program's own statements. */
  readonly loading: Tree.Expression[] = [];
  /** The variables that hold source modules, any of which may still be waiting in CommonJS. */
  readonly waitedFor: string[] = [];
  /** What must come after all are loaded. */
  readonly loaded: Tree.Expression[] = [];
  /** The namespaces that `export *` passes on, in an ES module that is an app's entry. */
  readonly passedOn: string[] = [];
  /** Whether `export *` copies names to `module.exports`. */
  hasExportAll = false;
  /** Once one file is loaded at run time the later ones are too, so that they run in order. */
  private isPastRuntimeLoad = false;

  constructor(
    private readonly unit: Unit,
    private readonly isOpen: boolean,
  ) {}

  /** Gives the statements that the caller must take out of the program. */
  rewrite(): Set<Tree.Expression> {
    const { body, features } = this.unit.program;
    const removed = new Set<Tree.Expression>();
    if (!features.has('Import') && !features.has('ExportList')) return removed;
    for (const statement of body.body) {
      if (!isStatement(statement)) this.rewriteNested(statement);
      else if (statement.attributes && !isConstant(statement.attributes)) this.rewriteInPlace(statement, true);
      else if (this.rewriteHoisted(statement)) removed.add(statement);
    }
    return removed;
  }

  /** `owner` is the function or class that holds `root`. */
  private rewriteNested(root: Tree.Node, owner?: Tree.Node): void {
    walk(root, (node) => {
      if (isStatement(node)) this.rewriteInPlace(node, !owner || isAsync(owner));
      if (node === owner || (node.type !== 'Function' && node.type !== 'Class')) return true;
      this.rewriteNested(node, node);
      return false;
    });
  }

  private resolve({ source, attributes }: Statement): Resolution {
    const { unit } = this;
    const type = typeIn(attributes?.value) ?? undefined;
    const found = resolve(unit, 'import', stringValue(source), source, type);
    if (found.kind !== 'file') return found;
    if (attributes && type && !TYPES.has(type) && isSource(found.path)) {
      unit.compilation.reporter.report(unknownType(type, [...TYPES.keys()]), attributes);
    }
    checkData(unit, found, source);
    return found;
  }

  private rewriteInPlace(node: Statement, canAwait: boolean): void {
    if (node.type !== 'Import') return this.unit.compilation.reporter.report(misplacedExportAll(), node);
    const found = this.resolve(node);
    const awaits = canAwait && found.kind === 'file' && found.type === 'code' && mustAwait(found.path, this.unit);
    const value = namespaceOf(this.unit, node, found, awaits);
    become(node, node.specifiers?.length ? bindNames('var', node.specifiers, value, node) : value);
  }

  /** Whether the statement is gone from its place. */
  private rewriteHoisted(node: Statement): boolean {
    const { unit } = this;
    const found = this.resolve(node);
    const specifiers = node.type === 'Import' ? (node.specifiers ?? []) : [];
    if (found.kind === 'std' && specifiers.length === 0) return true;
    const summary = found.kind === 'file' && found.type === 'code' ? summaryOf(found.path, unit) : undefined;
    const isStar = node.type === 'ExportList';
    this.checkUnchanged(specifiers);

    if (needsImportCall(unit, found)) {
      const url =
        found.kind === 'file' ? urlTo(found, unit.compilation) : stringValue(node.source).replace(/^pkg:/, '');
      this.keepIn(node, found, code(`{ [${unit.helper('READY')}]: import(${quote(url)}) }`, node.source), true);
      return true;
    }
    const path = summary && found.kind === 'file' && unit.isEsm ? found.path : undefined;
    if (!unit.isEsm || !this.mayStay(node, found) || (path && !isStar && this.isLate(path, summary))) {
      this.isPastRuntimeLoad ||= path !== undefined;
      this.keepIn(node, found, namespaceOf(unit, node, found, path !== undefined && mustAwait(path, unit)));
      return true;
    }
    if (specifiers.some(({ imported }) => imported !== 'default') && hidesItsNames(unit, found)) {
      const local = unit.context.freshName('imported');
      this.keepIn(node, found, asNamespace(unit, code(local, node), node, true));
      become(node, code(`import ${local} from ${quote(stringValue(node.source))}`, node));
      return false;
    }
    const lacksNames =
      summary && !summary.isOpen && found.kind === 'file' && warnOfMissingExports(unit, found.path, specifiers);
    if (isStar ? this.isOpen : lacksNames || (summary?.isOpen && specifiers.length > 0)) {
      const local = unit.context.freshName('imported');
      const clause = summary?.isOpen ? `{ "module.exports" as ${local} }` : `* as ${local}`;
      const line = `import ${clause} from ${quote(stringValue(node.source))}`;
      const namespace = summary?.isOpen
        ? code(`${unit.helper('namespaceToCome')}(() => ${local})`, node)
        : asNamespace(unit, code(local, node), node);
      this.keepIn(node, found, namespace);
      if (isStar) unit.hoisted.push(line);
      else become(node, code(line, node));
    } else if (isStar && isAppEntry(unit)) {
      this.passedOn.push(hoist(unit, stringValue(node.source)));
    }
    return false;
  }

  /** Whether an ES module must load a file at run time, to keep the order or to get round a cycle. */
  private isLate(path: string, summary: Summary | undefined): boolean {
    const { unit, isPastRuntimeLoad } = this;
    if (unit.compilation.target.kind === 'bundler' || !(isPastRuntimeLoad || summary?.loadsImporter)) return false;
    const waiting = waitingFor(path, unit);
    return waiting === 'no' || (waiting === 'yes' && isPastRuntimeLoad);
  }

  /** Whether the host's own `import` will do. If so, the statement is made to name the right file. */
  private mayStay(node: Statement, found: Resolution): boolean {
    const { unit } = this;
    if (found.kind === 'external') setSpecifier(node.source, found.specifier);
    if (found.kind !== 'file') return found.kind === 'external';
    const isWritten = !unit.hasStd && node.attributes !== null && found.type !== 'yaml' && found.type !== 'text';
    const isJson = found.type === 'json' && found.path.endsWith('.json') && !isEmbedded(unit, found);
    const takesDefault =
      node.type === 'Import' && (node.specifiers ?? []).every(({ imported }) => imported === 'default');
    if (!isWritten && (hasOptions(node) || (found.type !== 'code' && !(isJson && takesDefault)))) return false;
    setSpecifier(node.source, urlTo(found, unit.compilation));
    if (isWritten) return true;
    const value = object([property('type', string('json', node), node)], node);
    node.attributes = isJson
      ? { type: 'ImportAttributes', start: node.end, end: node.end, keyword: 'with', value }
      : null;
    return true;
  }

  /** Arranges for a namespace to be loaded ahead of the program, and for the statement's names to be read from it. */
  private keepIn(node: Statement, found: Resolution, namespace: Tree.Expression, isPromised = false): void {
    const { unit } = this;
    const specifiers = node.type === 'Import' ? (node.specifiers ?? []) : [];
    const isCode = found.kind === 'file' && found.type === 'code';
    const mayWait = isPromised || (isCode && !unit.isEsm && isSource(found.path));
    if (node.type === 'Import' && !mayWait && !(isCode && specifiers.length > 0)) {
      return void this.loading.push(
        specifiers.length > 0 ? bindNames('const', specifiers, namespace, node) : namespace,
      );
    }
    const stem = /([A-Za-z_$][\w$]*)[^/]*$/.exec(stringValue(node.source).split('/').at(-1) ?? '')?.[1] ?? '';
    const holder = unit.context.freshName(`${stem}Module`);
    this.loading.push(declaration('var', identifier(holder, node), namespace, node));
    if (mayWait) this.waitedFor.push(holder);
    if (node.type === 'ExportList') {
      this.hasExportAll = true;
      const exports = unit.isEsm ? `${unit.record()}.module.exports` : 'module.exports';
      this.loaded.push(code(`${unit.helper('exportAll')}(${exports}, ${holder})`, node));
    }
    // JSX that passes through, and backticks, name variables that no rewriter can reach.
    const needsVariables = unit.scopes.hasEmbedded || unit.program.features.has('JsxElement');
    for (const { imported, local } of specifiers) {
      const read = imported === '*' ? holder : memberCode(holder, imported);
      const binding = unit.scopes.bindingOf(local);
      if (binding && imported !== '*') this.aliases.set(binding, { holder, name: imported, code: read });
      if (imported === '*' || needsVariables) this.loaded.push(declaration('var', local, code(read, local), local));
    }
  }

  private checkUnchanged(specifiers: Tree.ImportSpecifier[]): void {
    const { scopes, compilation, originalNames } = this.unit;
    for (const { local } of specifiers) {
      for (const write of scopes.writesTo(local)) {
        if (write !== local)
          compilation.reporter.report(changedImport(originalNames.get(write.name) ?? write.name), write);
      }
    }
  }
}
