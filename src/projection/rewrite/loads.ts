// `import`, `imp`, `inc` and `require`, as what has the type of the module that they load.
import type { Load } from '../../analysis/loads.js';
import { resolve, type Resolution } from '../../analysis/resolve.js';
import { isRelative } from '../../project/specifiers.js';
import { become, declaration, quote, replaceStart } from '../../rewriters/edits.js';
import { block, call, chain, identifier, member, string } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { walk } from '../../tree/queries.js';
import { word } from '../../tree/typescript.js';
import { unchecked, type View } from './view.js';

export function projectLoads(view: View): void {
  const { program, facts } = view;
  const replaced = new Map<Tree.Node, Tree.Expression[]>();
  const asserts = new Map<Tree.Node, string>();
  for (const load of facts.loads.values()) {
    const { how, node, name, found } = load;
    if (!found || name?.type !== 'String' || how === 'locate') continue;
    const specifier = specifierOf(found, view);
    if (node.type === 'Chain' && node.links.length === 1 && ASSERT.test(specifier ?? '')) asserts.set(node, name.text);
    if (node.type === 'Chain') projectCall(load, node, view);
    else if (node.type === 'Import' && (specifier === undefined || !program.body.body.includes(node)))
      replaced.set(node, asConstants(node, load, view));
    else if (specifier === undefined) replaced.set(node, []);
    else Object.assign(node, { source: string(specifier, name), attributes: null });
  }
  if (view.isTyped) program.body.body.forEach((each) => annotateAssert(each, asserts));
  if (replaced.size > 0) {
    program.features.add('Declaration');
    walk(program.body, (node) => {
      if (node.type === 'Block') node.body = node.body.flatMap((each) => replaced.get(each) ?? each);
    });
  }
  for (const each of program.types?.specifiers ?? []) {
    const written = each.text.slice(1, -1);
    if (!isRelative(written)) continue;
    const { found } = resolve(facts, 'import', string(written, { start: each.start, end: each.start + 1 }));
    each.text = quote(specifierOf(found, view) ?? written);
  }
}

const ASSERT = /^(?:node:)?assert(?:\/strict)?$/;

/** TypeScript lets a call assert only through a name that has an annotation. */
function annotateAssert(node: Tree.Expression, loads: Map<Tree.Node, string>): void {
  const name = node.type === 'Assign' ? loads.get(node.value) : undefined;
  if (name && node.type === 'Assign' && node.target.type === 'Identifier')
    (node.target as Tree.Binder).annotation ??= { modifiers: [], type: word(`typeof import(${quote(name)})`) };
}

/** Undefined for what TypeScript cannot import. */
function specifierOf(found: Resolution, view: View): string | undefined {
  if (found.kind === 'external') return found.specifier;
  if (found.kind !== 'file' || found.type !== 'code') return undefined;
  // To TypeScript, its own files go by the names of their outputs.
  return view.specifierOf(found.path).replace(/(?<!\.d)\.([cm]?)tsx?$/, '.$1js');
}

/** The module's exports, or a file's value. As with `require` in TypeScript, a module without types is no error. */
function valueOf({ found, name }: Load, at: Tree.Node, view: View): Tree.Expression {
  const isJson = found?.kind === 'file' && found.type === 'json' && found.path.endsWith('.json');
  const specifier = found && (isJson ? view.specifierOf(found.path) : specifierOf(found, view));
  if (specifier !== undefined) {
    const literal = word(quote(specifier), name?.start);
    return unchecked(
      'whole',
      view.isTyped ? ['(null! as typeof import(', literal, '))'] : ['require(', literal, ')'],
      at,
    );
  }
  if (found?.kind === 'std') return found.module ? rewModule(found.module, at, view) : view.helper('std', at);
  if (found?.kind !== 'builtIn')
    return view.helper(found?.kind === 'file' && found.type === 'text' ? 'text' : 'data', at);
  return chain(view.helper('builtIns', at), { ...at, type: 'Index', index: string(found.name, at), soak: false });
}

const rewModule = (name: string, at: Tree.Node, view: View): Tree.Expression =>
  member(member(view.helper('rewModules', at), name, at), 'prototype', at);

const isCode = (found: Resolution | undefined): boolean => found?.kind === 'file' && found.type === 'code';

function projectCall(load: Load, node: Tree.Chain, view: View): void {
  const { how, name, found } = load;
  const [link] = node.links;
  if (!name || !found || link.type !== 'Call') return;
  const specifier = specifierOf(found, view);
  if (how === 'later') {
    if (specifier !== undefined) link.args = [string(specifier, name)];
    else replaceStart(node, 1, call(view.helper('later', node.head), [valueOf(load, name, view)], link));
  } else if (how !== 'require') {
    const value = valueOf(load, name, view);
    const hasExports = isCode(found) || (found.kind === 'file' && found.type === 'json');
    link.args = [hasExports ? call(view.helper('soleDefault', name), [value], name) : value, ...link.args.slice(1)];
    node.head = view.helper('loaded', node.head);
  } else if (view.facts.isEsm && isCode(found))
    replaceStart(node, 1, call(view.helper('required', node.head), [valueOf(load, name, view)], link));
  else if (view.isTyped) replaceStart(node, 1, valueOf(load, name, view));
  else if (specifier !== undefined) become(name, string(specifier, name));
}

function asConstants(node: Tree.Import, load: Load, view: View): Tree.Expression[] {
  const isWhole = specifierOf(load.found as Resolution, view) === undefined;
  const constants = (node.specifiers ?? []).map(({ imported, local }) => {
    const all = valueOf(load, node.source, view);
    const isAll = imported === '*' || (imported === 'default' && isWhole);
    const value = isAll ? all : member(all, imported, local);
    return declaration('const', identifier(local.name, local), value, local);
  });
  return constants.length > 0 ? constants : [block([], node)];
}
