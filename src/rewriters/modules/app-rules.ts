// The two rules that hold only inside a rew app.
import { resolvePath } from '../../project/specifiers.js';
import {
  assign,
  binary,
  block,
  call,
  chain,
  func,
  identifier,
  member,
  object,
  parameter,
  parens,
} from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { conditional, keyOf, replaceStart, walk } from './edits.js';
import type { Exports } from './exports.js';
import type { Imports } from './imports.js';
import type { Unit } from './unit.js';

/** Whether the file is one of its app's entries, whose exported `main` is called. */
export function isAppEntry({ app, compilation }: Unit): boolean {
  const entries = app ? [app.main, ...app.entries.values()] : [];
  return entries.some((entry) => resolvePath(entry, compilation.files) === compilation.path);
}

/** The code that reads the `main` of an app's entry once its body is over, if it may export one. */
export function exportedMain(unit: Unit, imports: Imports, exports: Exports): string | undefined {
  const reader = exports.isOpen ? undefined : exports.readers.get('main');
  if (reader !== undefined) return isAppEntry(unit) ? reader : undefined;
  if (imports.passedOn.length > 0) return imports.passedOn.map((namespace) => `${namespace}.main`).join(' ?? ');
  const { program, isEsm, isDialect } = unit;
  const mayExport = isEsm ? exports.isOpen : exports.isOpen || unit.uses('exports') || unit.uses('module');
  const isLikely = mayExport && (isDialect || program.tokens.some(({ text }) => /^['"]?main['"]?$/.test(text)));
  if (!(isLikely || imports.hasExportAll) || !isAppEntry(unit)) return undefined;
  return isEsm ? `${unit.record()}.module.exports?.main` : 'module.exports?.main';
}

const isField = (node: Tree.Node): node is Tree.Property =>
  node.type === 'Property' &&
  !node.static &&
  (node.value.type === 'Array' || node.value.type === 'Object' || node.value.type === 'Range') &&
  keyOf(node) !== undefined;

const memberListsOf = ({ body }: Tree.ClassLiteral): Tree.ObjectLiteral[] =>
  body.body.filter((statement): statement is Tree.ObjectLiteral => statement.type === 'Object' && statement.implicit);

/** Gives each instance its own copy of a class's array and object properties. */
export function giveFieldsToInstances(unit: Unit): void {
  if (!unit.program.features.has('Class')) return;
  const classes: Tree.ClassLiteral[] = [];
  walk(unit.program.body, (node) => {
    if (node.type === 'Class' && memberListsOf(node).some((list) => list.properties.some(isField))) classes.push(node);
  });
  if (classes.length === 0 || !unit.app) return;
  for (const node of classes) moveFields(node, unit.context.freshName('initialize'), unit.context.freshName('shared'));
}

/** The values move into a function of the class's body, where the constructor's parameters cannot hide their names. */
function moveFields(node: Tree.ClassLiteral, initializer: string, shared: string): void {
  const { start, end } = node;
  const self: Tree.This = { type: 'This', start, end };
  const lists = memberListsOf(node);
  const fields = lists.flatMap((list) => list.properties.filter(isField));
  const constructor = constructorOf(node, lists);
  if (!constructor) return;
  for (const list of lists) list.properties = list.properties.filter((property) => !isField(property));
  node.body.body = node.body.body.filter((statement) => statement.type !== 'Object' || statement.properties.length > 0);

  // What the constructor takes as `@name` has been assigned by now, and is not to be overwritten.
  const taken = new Set<string>();
  for (const { target } of constructor.parameters) {
    walk(target, (part) => {
      if (part.type === 'Chain' && part.head.type === 'This' && part.links[0].type === 'Member')
        taken.add(part.links[0].name);
    });
  }
  const assignments = fields.map((field) => {
    const name = keyOf(field) ?? '';
    const on = (owner: Tree.Expression): Tree.Chain =>
      field.key.type === 'String'
        ? chain(owner, { type: 'Index', start, end, index: { ...field.key }, soak: false })
        : member(owner, name, field.key);
    const assignment = { ...assign(on({ ...self }), field.value, field), operator: taken.has(name) ? '?=' : '=' };
    // A subclass may have put a method or another value of this name on its prototype, which must still win.
    const prototype = member(member({ ...self }, 'constructor', field), 'prototype', field);
    return conditional([[binary('==', on(prototype), on(identifier(shared, field)), field), assignment]], null, field);
  });
  node.body.body.push(assign(identifier(shared, node), member({ ...self }, 'prototype', node), node));
  node.body.body.push(assign(identifier(initializer, node), func([], block(assignments, node), false, node), node));
  runAfterSuper(constructor.body, () => call(member(identifier(initializer, node), 'call', node), [{ ...self }], node));
}

/** The class's constructor, which is made if it has none. There is none to give if it is written elsewhere. */
function constructorOf(node: Tree.ClassLiteral, lists: Tree.ObjectLiteral[]): Tree.FunctionLiteral | undefined {
  const written = lists
    .flatMap((list) => list.properties)
    .find((property) => keyOf(property) === 'constructor' && property.type === 'Property' && !property.static);
  if (written) return written.type === 'Property' && written.value.type === 'Function' ? written.value : undefined;
  const { start, end } = node;
  const passed: Tree.Spread = { type: 'Spread', start, end, value: identifier('args', node) };
  const made = node.parent
    ? func(
        [{ ...parameter(identifier('args', node)), rest: true }],
        block([call({ type: 'Super', start, end }, [passed], node)], node),
        false,
        node,
      )
    : func([], block([], node), false, node);
  const key: Tree.PropertyName = { type: 'PropertyName', start, end, name: 'constructor' };
  node.body.body.push({
    ...object([{ type: 'Property', start, end, key, static: false, value: made }], node),
    implicit: true,
  });
  return made;
}

/** Adds a step behind each call of `super`, or else at the start. */
function runAfterSuper(body: Tree.Block, step: () => Tree.Expression): void {
  const calls: Tree.Chain[] = [];
  walk(body, (node) => {
    if (node.type === 'Chain' && node.head.type === 'Super' && node.links[0].type === 'Call') calls.push(node);
    return node.type !== 'Class';
  });
  if (calls.length === 0) body.body.unshift(step());
  for (const node of calls) {
    const { start, end } = node;
    const index = node.links.length === 1 ? body.body.indexOf(node) : -1;
    if (index >= 0) body.body.splice(index + 1, 0, step());
    else {
      const alone = { ...node, links: node.links.slice(0, 1) };
      replaceStart(node, 1, parens([alone, step(), { type: 'This', start, end }], node));
    }
  }
}
