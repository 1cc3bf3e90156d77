// What an `import` becomes where it cannot stay one.
import type { Facts } from '../../../analysis/facts.js';
import { codePathOf, exportsOf, waitingFor } from '../../../analysis/neighbours.js';
import type { Resolution, ResolvedFile } from '../../../analysis/resolve.js';
import { isSource } from '../../../source/extensions.js';
import { call, object, property, unary } from '../../../tree/builders.js';
import type * as Tree from '../../../tree/nodes.js';
import { hasOptions } from '../../../tree/queries.js';
import { code, declaration, quote } from '../../edits.js';
import { stdImportCode } from '../names/library.js';
import type { Unit } from '../unit.js';
import { builtInCode } from './built-ins.js';
import { dataCode } from './data-files.js';
import { loadCall, loadOf, requireCode } from './loads.js';
import { pathTo } from './locations.js';

export type Statement = Tree.Import | (Tree.ExportList & { source: Tree.StringLiteral });

/** Such a file runs where it is imported, and its default import is all its exports. */
export const isRustSource = ({ edition, hasStd }: Facts, found: Resolution): boolean =>
  edition === 'rust' && hasStd && found.kind === 'file' && found.type === 'code' && isSource(found.path);

/** An expression for the module's namespace. */
export function namespaceOf(unit: Unit, node: Statement, found: Resolution, awaits = false): Tree.Expression {
  const names = node.type === 'Import' ? (node.specifiers ?? []).map(({ imported }) => imported) : ['*'];
  if (found.kind === 'file' && found.type !== 'code') return dataOf(unit, node, found, names);
  let exports: Tree.Expression;
  if (found.kind === 'std') {
    const taken = names.includes('*') || names.includes('default') ? undefined : names;
    exports = code(stdImportCode(unit, found.module, taken), node);
  } else if (found.kind === 'builtIn') {
    exports = code(builtInCode(unit, found.name), node);
  } else if (found.kind === 'file' && (awaits || hasOptions(node))) {
    exports = loadWithOptions(unit, found, node.attributes?.value ?? object([], node), awaits);
  } else {
    exports = code(requireCode(unit, found), node.source);
  }
  if (node.type === 'Import' && isRustSource(unit.facts, found)) {
    const receive = unit.context.runtimeImports.localName('rust/packages', 'importedBy');
    return call(code(receive, node), [code(unit.record()), exports], node);
  }
  const isOurs = found.kind === 'file' && isSource(found.path);
  // Only a namespace can be asked whether its module is still waiting.
  if (mayStillWait(unit, found)) return asNamespace(unit, exports, node);
  if (!names.includes('*') && !names.includes('default')) return exports;
  if (isOurs && !unit.isEsm && exportsOf(unit.facts, found.path)?.isEsModule) return exports;
  if (found.kind === 'external' && names.every((name) => name === 'default')) {
    const value = found.specifier.startsWith('node:')
      ? exports
      : call(code(unit.helper('defaultOf'), node), [exports], node);
    return object([property('default', value, node)], node);
  }
  return asNamespace(unit, exports, node, !isOurs);
}

/** Whether `require` may give the exports of CommonJS output that has not ended. */
export const mayStillWait = ({ isEsm, facts }: Unit, found: Resolution): boolean =>
  !isEsm && found.kind === 'file' && isSource(found.path) && waitingFor(facts, codePathOf(found)) !== 'no';

function loadWithOptions(
  unit: Unit,
  found: ResolvedFile,
  options: Tree.ObjectLiteral,
  awaits: boolean,
): Tree.Expression {
  if (unit.compilation.target.kind === 'bundler') {
    return loadCall({ ...loadOf(unit, found), callee: unit.runtime('receive', 'receiveExports') }, [options], options);
  }
  const callee = `${unit.loader()}.${awaits ? 'awaitExportsOf' : 'exportsOf'}`;
  const load = loadCall({ callee, args: [quote(pathTo(found.path, unit.compilation))] }, [options], options);
  return awaits ? unary('await', load, options) : load;
}

/** A data file's value is its default export, and its properties are the others. */
function dataOf(unit: Unit, node: Statement, found: ResolvedFile, names: string[]): Tree.Expression {
  const options = node.attributes ? [node.attributes.value] : [];
  const known = hasOptions(node) ? undefined : dataCode(unit, found);
  const value = known ? code(known, node) : loadCall(loadOf(unit, found, options[0]), options, node);
  if (found.type === 'text' || names.every((name) => name === 'default'))
    return object([property('default', value, node)], node);
  return call(code(unit.constant('dataExports', () => '(value) => ({ ...value, default: value })')), [value], node);
}

export function asNamespace(unit: Unit, exports: Tree.Expression, node: Statement, isForeign = false): Tree.Expression {
  return call(code(unit.helper('asNamespace'), node), isForeign ? [exports, code('true')] : [exports], node);
}

export function bindNames(
  kind: 'const' | 'var',
  specifiers: Tree.ImportSpecifier[],
  namespace: Tree.Expression,
  node: Statement,
): Tree.Expression {
  const star = specifiers.find(({ imported }) => imported === '*');
  if (star && specifiers.length === 1) return declaration(kind, star.local, namespace, node);
  const [sole] = namespace.type === 'Object' && specifiers.length === 1 ? namespace.properties : [];
  if (sole?.type === 'Property' && specifiers[0].imported === 'default')
    return declaration(kind, specifiers[0].local, sole.value, node);
  const properties = specifiers.map(({ imported, local }) =>
    property(imported === '*' ? 'all' : imported, local, local),
  );
  if (!star) return declaration(kind, object(properties, node), namespace, node);
  const both = call(code('((all) => ({ all, default: all.default }))', node), [namespace], node);
  return declaration(kind, object(properties, node), both, node);
}
