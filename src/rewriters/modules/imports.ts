// `import` statements. In an ES module one stays as it is wherever that means the same.
import { changedImport, misplacedExportAll, unknownType } from '../../diagnostics/catalog/modules.js';
import { TYPES } from '../../runtime/modules/file-types.js';
import { isSource } from '../../source/extensions.js';
import { call, identifier, object, property, string, unary } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { stringValue } from '../../tree/strings.js';
import type { Binding } from '../scopes.js';
import { become, code, declaration, keyOf, memberCode, quote, walk } from './edits.js';
import { libraryCode } from './library.js';
import {
  checkData,
  embeddedDataCode,
  isEmbedded,
  loadCall,
  loadOf,
  requireCode,
  setSpecifier,
  typeIn,
} from './loads.js';
import { pathTo, urlTo } from './locations.js';
import { resolve, type Resolution, type ResolvedFile } from './resolve.js';
import { summaryOf } from './summary.js';
import type { Unit } from './unit.js';

/** Imported names that are read from their module at each use, which keeps them live. */
export type Aliases = Map<Binding, { holder: string; name: string; code: string }>;

type Statement = Tree.Import | (Tree.ExportList & { source: Tree.StringLiteral });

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
      else if (statement.attributes && !isConstant(statement.attributes)) this.rewriteInPlace(statement);
      else if (this.rewriteHoisted(statement)) removed.add(statement);
    }
    return removed;
  }

  private rewriteNested(root: Tree.Node): void {
    walk(root, (node) => {
      if (isStatement(node)) this.rewriteInPlace(node);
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

  private rewriteInPlace(node: Statement): void {
    if (node.type !== 'Import') return this.unit.compilation.reporter.report(misplacedExportAll(), node);
    const value = this.valueOf(node, this.resolve(node));
    become(node, node.specifiers?.length ? this.bind('var', node.specifiers, value, node) : value);
  }

  /** Whether the statement is gone from its place. */
  private rewriteHoisted(node: Statement): boolean {
    const { unit } = this;
    const found = this.resolve(node);
    const specifiers = node.type === 'Import' ? (node.specifiers ?? []) : [];
    if (found.kind === 'std' && specifiers.length === 0) return true;
    const summary = found.kind === 'file' && found.type === 'code' ? summaryOf(found.path, unit) : undefined;
    const isBundled = unit.compilation.target.kind === 'bundler';
    const isLate = summary && !isBundled && !summary.awaits && (summary.loadsImporter || this.isPastRuntimeLoad);
    const isStar = node.type === 'ExportList';

    let value: Tree.Expression;
    if (unit.isEsm && this.mayStay(node, found) && (!isLate || isStar)) {
      if (!(isStar ? this.isOpen : summary?.isOpen && specifiers.length > 0)) return false;
      const local = unit.context.freshName('imported');
      const clause = summary?.isOpen ? `{ "module.exports" as ${local} }` : `* as ${local}`;
      const line = code(`import ${clause} from ${quote(stringValue(node.source))}`, node);
      if (isStar) unit.hoisted.push(line.code);
      value = this.asNamespace(code(local, node), node);
      this.checkUnchanged(specifiers);
      this.keepIn(node, found, value);
      if (!isStar) become(node, line);
      return false;
    }
    if (unit.isEsm && summary && !isBundled) this.isPastRuntimeLoad = true;
    value = this.valueOf(node, found, summary?.awaits);
    this.checkUnchanged(specifiers);
    this.keepIn(node, found, value);
    return true;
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
    setSpecifier(node.source, urlTo(found.path, unit.compilation));
    if (isWritten) return true;
    const value = object([property('type', string('json', node), node)], node);
    node.attributes = isJson
      ? { type: 'ImportAttributes', start: node.end, end: node.end, keyword: 'with', value }
      : null;
    return true;
  }

  /** An expression for the module's namespace. */
  private valueOf(node: Statement, found: Resolution, awaits = false): Tree.Expression {
    const { unit } = this;
    const names = node.type === 'Import' ? (node.specifiers ?? []).map(({ imported }) => imported) : ['*'];
    if (found.kind === 'file' && found.type !== 'code') return this.dataOf(node, found, names);
    let exports: Tree.Expression;
    if (found.kind === 'std') {
      exports = code(libraryCode(unit, names.includes('*') || names.includes('default') ? undefined : names), node);
    } else if (found.kind === 'value') {
      exports = code(found.code(), node);
    } else if (found.kind === 'file' && node.attributes && hasOptions(node)) {
      exports = this.loadWithOptions(found, node.attributes.value, awaits);
    } else {
      exports = code(requireCode(unit, found), node.source);
    }
    return names.length > 0 || (!unit.isEsm && found.kind === 'file') ? this.asNamespace(exports, node) : exports;
  }

  private loadWithOptions(found: ResolvedFile, options: Tree.ObjectLiteral, awaits: boolean): Tree.Expression {
    const { unit } = this;
    if (unit.compilation.target.kind === 'bundler') {
      return loadCall(
        { ...loadOf(unit, found), callee: unit.runtime('receive', 'receiveExports') },
        [options],
        options,
      );
    }
    const callee = `${unit.loader()}.${awaits ? 'awaitExportsOf' : 'exportsOf'}`;
    const load = loadCall({ callee, args: [quote(pathTo(found.path, unit.compilation))] }, [options], options);
    return awaits ? unary('await', load, options) : load;
  }

  /** A data file's value is its default export, and its properties are the others. */
  private dataOf(node: Statement, found: ResolvedFile, names: string[]): Tree.Expression {
    const { unit } = this;
    const options = node.attributes ? [node.attributes.value] : [];
    let value: Tree.Expression;
    if (hasOptions(node)) value = loadCall(loadOf(unit, found), options, node);
    else if (isEmbedded(unit, found)) value = code(embeddedDataCode(unit, found), node);
    else if (found.type === 'json' && found.path.endsWith('.json')) value = code(requireCode(unit, found), node);
    else value = loadCall(loadOf(unit, found), options, node);
    if (found.type === 'text' || names.every((name) => name === 'default'))
      return object([property('default', value, node)], node);
    return call(code(unit.constant('dataExports', () => '(value) => ({ ...value, default: value })')), [value], node);
  }

  private asNamespace(exports: Tree.Expression, node: Statement): Tree.Expression {
    return call(code(this.unit.helper('asNamespace'), node), [exports], node);
  }

  /** Arranges for a namespace to be loaded ahead of the program, and for the statement's names to be read from it. */
  private keepIn(node: Statement, found: Resolution, namespace: Tree.Expression): void {
    const { unit } = this;
    const specifiers = node.type === 'Import' ? (node.specifiers ?? []) : [];
    const isCode = found.kind === 'file' && found.type === 'code';
    const mayWait = isCode && !unit.isEsm && isSource(found.path);
    if (node.type === 'Import' && !mayWait && !(isCode && specifiers.length > 0)) {
      return void this.loading.push(
        specifiers.length > 0 ? this.bind('const', specifiers, namespace, node) : namespace,
      );
    }
    const stem = /([A-Za-z_$][\w$]*)[^/]*$/.exec(stringValue(node.source).split('/').at(-1) ?? '')?.[1] ?? '';
    const holder = unit.context.freshName(`${stem}Module`);
    this.loading.push(declaration('var', identifier(holder, node), namespace, node));
    if (mayWait) this.waitedFor.push(holder);
    if (node.type === 'ExportList') {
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

  private bind(
    kind: 'const' | 'var',
    specifiers: Tree.ImportSpecifier[],
    namespace: Tree.Expression,
    node: Statement,
  ): Tree.Expression {
    const star = specifiers.find(({ imported }) => imported === '*');
    if (star && specifiers.length === 1) return declaration(kind, star.local, namespace, node);
    const properties = specifiers.map(({ imported, local }) =>
      property(imported === '*' ? 'all' : imported, local, local),
    );
    if (!star) return declaration(kind, object(properties, node), namespace, node);
    const both = call(code('((all) => ({ all, default: all.default }))', node), [namespace], node);
    return declaration(kind, object(properties, node), both, node);
  }

  /** The host checks this for a real import. */
  private checkUnchanged(specifiers: Tree.ImportSpecifier[]): void {
    const { scopes, compilation, originalNames } = this.unit;
    for (const { local } of specifiers) {
      const binding = scopes.bindingOf(local);
      for (const write of scopes.writes) {
        if (write.name !== local.name || write === local || scopes.bindingOf(write) !== binding) continue;
        compilation.reporter.report(changedImport(originalNames.get(write.name) ?? write.name), write);
      }
    }
  }
}

/** Whether the attributes say more than the file's type. */
const hasOptions = ({ attributes }: Statement): boolean =>
  attributes?.value.properties.some((option) => keyOf(option) !== 'type') ?? false;
