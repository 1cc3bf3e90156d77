// `import` statements. In an ES module one stays as it is wherever that means the same.
import { canAwait, type Load } from '../../../analysis/loads.js';
import {
  absentFrom,
  callsBack,
  codePathOf,
  exportsOf,
  hidesItsNames,
  mustAwait,
  needsImportCall,
  waitingFor,
} from '../../../analysis/neighbours.js';
import type { Resolution } from '../../../analysis/resolve.js';
import type { Binding } from '../../../analysis/scopes.js';
import { misplacedExportAll } from '../../../diagnostics/catalog/modules.js';
import { isSource } from '../../../source/extensions.js';
import { identifier, object, property, string } from '../../../tree/builders.js';
import type * as Tree from '../../../tree/nodes.js';
import { hasOptions, walk } from '../../../tree/queries.js';
import { stringValue } from '../../../tree/strings.js';
import { become, code, declaration, memberCode, quote } from '../../edits.js';
import { isAppEntry } from '../exporting/app-entry.js';
import type { Unit } from '../unit.js';
import { isBeside } from './data-files.js';
import { asNamespace, bindNames, isRustSource, mayStillWait, namespaceOf, type Statement } from './import-values.js';
import { hoist, setSpecifier } from './loads.js';
import { urlTo } from './locations.js';

/** An imported name that is read from its module at each use, which keeps it live. */
export interface Alias {
  holder: string;
  name: string;
  code: string;
}

export type Aliases = Map<Binding, Alias>;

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
    const { facts, program } = this.unit;
    const removed = new Set<Tree.Expression>();
    const loads = [...facts.loads.values()].filter(({ how }) => how === 'import');
    const topLevel = new Set(loads.length > 0 ? program.body.body : []);
    for (const load of loads) {
      const node = load.node as Statement;
      const found = load.found as Resolution;
      const runsInPlace = node.type === 'Import' && isRustSource(facts, found);
      if (runsInPlace || !topLevel.has(node) || (node.attributes && !isConstant(node.attributes)))
        this.rewriteInPlace(node, found, canAwait(load));
      else if (this.rewriteHoisted(node, found, load)) removed.add(node);
    }
    return removed;
  }

  private rewriteInPlace(node: Statement, found: Resolution, mayAwait: boolean): void {
    if (node.type !== 'Import') return this.unit.compilation.reporter.report(misplacedExportAll(), node);
    const value = namespaceOf(this.unit, node, found, mayAwait && mustAwait(this.unit.facts, found));
    become(node, node.specifiers?.length ? bindNames('var', node.specifiers, value, node) : value);
  }

  /** Whether the statement is gone from its place. */
  private rewriteHoisted(node: Statement, found: Resolution, load: Load): boolean {
    const { unit } = this;
    const { facts } = unit;
    const specifiers = node.type === 'Import' ? (node.specifiers ?? []) : [];
    if (found.kind === 'std' && specifiers.length === 0) return true;
    const path = unit.isEsm && found.kind === 'file' && found.type === 'code' ? found.path : undefined;
    const isStar = node.type === 'ExportList';

    if (needsImportCall(load, facts)) {
      const url =
        found.kind === 'file' ? urlTo(found, unit.compilation) : stringValue(node.source).replace(/^pkg:/, '');
      this.keepIn(node, found, code(`{ [${unit.helper('READY')}]: import(${quote(url)}) }`, node.source), true);
      return true;
    }
    if (!unit.isEsm || !this.mayStay(node, found) || (path && !isStar && this.isLate(path))) {
      this.isPastRuntimeLoad ||= path !== undefined;
      this.keepIn(node, found, namespaceOf(unit, node, found, path !== undefined && mustAwait(facts, found)));
      return true;
    }
    if (specifiers.some(({ imported }) => imported !== 'default') && hidesItsNames(facts, found)) {
      const local = unit.context.freshName('imported');
      this.keepIn(node, found, asNamespace(unit, code(local, node), node, true));
      become(node, code(`import ${local} from ${quote(stringValue(node.source))}`, node));
      return false;
    }
    const isOpen = unit.hasStd && exportsOf(facts, path)?.isOpen === true;
    if (isStar ? this.isOpen : specifiers.length > 0 && (isOpen || absentFrom(facts, load).length > 0)) {
      const local = unit.context.freshName('imported');
      const clause = isOpen ? `{ "module.exports" as ${local} }` : `* as ${local}`;
      const line = `import ${clause} from ${quote(stringValue(node.source))}`;
      const namespace = isOpen
        ? code(`${unit.helper('lazyNamespace')}(() => ${local})`, node)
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
  private isLate(path: string): boolean {
    const { isPastRuntimeLoad } = this;
    const { facts, compilation, hasStd } = this.unit;
    if (compilation.target.kind === 'bundler') return false;
    if (!isPastRuntimeLoad && !(hasStd && isSource(path) && callsBack(facts, path))) return false;
    const waiting = hasStd ? waitingFor(facts, codePathOf({ kind: 'file', path, type: 'code' })) : 'no';
    return waiting === 'no' || (waiting === 'yes' && isPastRuntimeLoad);
  }

  /** Whether the host's own `import` will do. If so, the statement is made to name the right file. */
  private mayStay(node: Statement, found: Resolution): boolean {
    const { unit } = this;
    if (found.kind === 'external') setSpecifier(node.source, found.specifier);
    if (found.kind !== 'file') return found.kind === 'external';
    const isWritten = !unit.hasStd && node.attributes !== null && found.type !== 'yaml' && found.type !== 'text';
    const isJson = found.type === 'json' && found.path.endsWith('.json') && isBeside(unit, found);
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
    const mayWait = isPromised || mayStillWait(unit, found);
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
    const needsVariables = unit.program.features.has('Embedded') || unit.program.features.has('JsxElement');
    for (const { imported, local } of specifiers) {
      const read = imported === '*' ? holder : memberCode(holder, imported);
      const binding = unit.facts.scopes.bindingOf(local);
      if (binding && imported !== '*') this.aliases.set(binding, { holder, name: imported, code: read });
      if (imported === '*' || needsVariables) this.loaded.push(declaration('var', local, code(read, local), local));
    }
  }
}
