// `new URL(name, import.meta.url)` and `import.meta.resolve(name)` lead to the built file, as an `import` does.
import { endingOf, startsAtOwnFile } from '../../../analysis/origins.js';
import { resolve } from '../../../analysis/resolve.js';
import { builtExtension } from '../../../project/output-paths.js';
import { isRelative } from '../../../project/specifiers.js';
import { block, call, func, identifier, parameter, parens } from '../../../tree/builders.js';
import type { Chain, Expression } from '../../../tree/nodes.js';
import { membersOf, walk } from '../../../tree/queries.js';
import { stringValue } from '../../../tree/strings.js';
import { become, code, quote } from '../../edits.js';
import { Unit } from '../unit.js';
import { setSpecifier } from './loads.js';
import { urlTo } from './locations.js';

/** A source file's ending in a URL, which may go on with a query or a fragment. */
export const SOURCE_IN_URL = /\.(?:coffee|litcoffee|coffee\.md)(?=[?#]|$)/;

const isRenamed = ({ compilation: { target } }: Unit): boolean => target.kind === 'folder' || target.kind === 'alone';

const builtName = (unit: Unit): string =>
  unit.constant(
    'builtName',
    () =>
      `(name) => /^https?:/.test(name) ? name : \`\${name}\`.replace(${SOURCE_IN_URL}, ${quote(builtExtension(unit.compilation))})`,
  );

export const builtNameCode = (unit: Unit, name: string): string =>
  isRenamed(unit) ? `${builtName(unit)}(${name})` : name;

/** Has the running program put the built file's ending on a computed name. */
export function renameAtRunTime(unit: Unit, name: Expression): void {
  if (isRenamed(unit) && name.type !== 'Spread') become(name, call(code(builtName(unit), name), [{ ...name }], name));
}

export function rewriteUrls(unit: Unit): void {
  const { program, facts } = unit;
  const mayNameItself = program.features.has('Meta') || (program.names.has('URL') && program.names.has('__filename'));
  if (!mayNameItself || !isRenamed(unit)) return;
  const names: Expression[] = [];
  const resolvers: Chain[] = [];
  const specifiers = new Set<Expression>();
  walk(program.body, (node) => {
    if (node.type !== 'Chain') return;
    const path = membersOf(node);
    const link = node.links[path.length];
    const [name, base] = link?.type === 'Call' ? link.args : [];
    const callee = path.at(-1) ?? (node.head.type === 'Identifier' ? node.head.name : '');
    if (node.head.type === 'Meta' && node.head.name === 'import.meta' && path.join() === 'resolve') {
      if (name) specifiers.add(name);
      else if (!link && unit.hasStd) resolvers.push(node);
    } else if (callee === 'URL' && base && startsAtOwnFile(base, facts)) names.push(name);
  });
  for (const name of [...names, ...specifiers]) rename(unit, name, specifiers.has(name));
  for (const node of resolvers) {
    const name = identifier(unit.context.freshName('name'), node);
    const resolved = call({ ...node }, [code(builtNameCode(unit, name.name), node)], node);
    become(node, parens([func([parameter(name)], block([resolved], node), false, node)], node));
  }
}

/** `mayLackEnding` says that it is completed as the specifier of an `import` is. */
function rename(unit: Unit, name: Expression, mayLackEnding: boolean): void {
  const { facts, compilation } = unit;
  if (name.type !== 'String') {
    const ending = endingOf(name, facts);
    return unit.hasStd && (ending === undefined || SOURCE_IN_URL.test(ending))
      ? renameAtRunTime(unit, name)
      : undefined;
  }
  const written = stringValue(name);
  if (
    /^\w+:/.test(written) ||
    !(mayLackEnding ? isRelative(written) && !written.endsWith('/') : SOURCE_IN_URL.test(written))
  )
    return;
  const { found } = isRelative(written) ? resolve(facts, 'import', name) : { found: undefined };
  const renamed = written.replace(SOURCE_IN_URL, builtExtension(compilation));
  setSpecifier(name, found?.kind === 'file' ? urlTo(found, compilation) : renamed);
}
