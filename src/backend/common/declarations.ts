// The dialect's `const`, `let`, `var` and `function`, which say for themselves where a name belongs.
import type * as Tree from '../../tree/nodes.js';
import { namesBoundBy } from '../../tree/patterns.js';
import { findNode } from '../../tree/queries.js';
import type { Job } from '../backend.js';
import { isPattern, isPlainPattern } from './shapes.js';

export interface Declared {
  /** The names that a block declares for itself. */
  lexical: Set<string>;
  /** Those that it declares for its function. */
  hoisted: string[];
}

export function declaredBy(statements: Tree.Expression[]): Declared | undefined {
  let declared: Declared | undefined;
  for (let index = 0; index < statements.length; index++) {
    const outer = statements[index];
    const statement = outer.type === 'ExportDeclaration' ? outer.declaration : outer;
    if (statement.type !== 'Declaration' && statement.type !== 'FunctionDeclaration') continue;
    declared ??= { lexical: new Set(), hoisted: [] };
    for (const { name } of namesBoundBy(statement)) {
      if (statement.type === 'Declaration' && statement.kind === 'var') declared.hoisted.push(name);
      else declared.lexical.add(name);
    }
  }
  return declared;
}

/** A `var` with a `let` or `const` of its name. Both must be written, for JavaScript to refuse them. */
export function declaresTwice(statements: Tree.Expression[], { hoisted }: Declared): boolean {
  if (hoisted.length === 0) return false;
  const blockScoped = declaredBy(statements.filter(({ type }) => type !== 'FunctionDeclaration'))?.lexical;
  return hoisted.some((name) => blockScoped?.has(name));
}

/** JavaScript has no `...` before the end of a pattern, and cannot declare a property. */
export function isNativePattern(node: Tree.Node): boolean {
  switch (node.type) {
    case 'Array':
      return node.elements.every(
        (item, index) => (item.type !== 'Spread' || index === node.elements.length - 1) && isNativePattern(item),
      );
    case 'Object':
      return node.properties.every(isNativePattern);
    case 'Property':
    case 'Shorthand':
    case 'Spread':
      return isNativePattern(node.value);
    case 'Assign':
      return isNativePattern(node.target);
    default:
      return node.type === 'Identifier' || node.type === 'Hole';
  }
}

const isDefault = (node: Tree.Node): boolean =>
  node.type === 'Assign' || (node.type === 'Shorthand' && node.fallback !== null);

/** Whether a declaration can have this target, with the meaning that an assignment to it has. */
export function declaresNatively(target: Tree.Expression, { isVersionOne, style }: Job): boolean {
  if (!isPattern(target)) return target.type === 'Identifier';
  if (!isVersionOne || (style === 'loose' && !findNode(target, isDefault)))
    return isNativePattern(target) && isPlainPattern(target);
  // Version 1 takes an array apart by index, and lets a default replace null.
  const isName = (each: Tree.Node): boolean =>
    (each.type === 'Property' || (each.type === 'Shorthand' && !each.fallback)) && each.value.type === 'Identifier';
  return target.type === 'Object' && target.properties.length > 0 && target.properties.every(isName);
}
