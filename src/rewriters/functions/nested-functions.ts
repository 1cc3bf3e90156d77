// A function declared under an `if` or in a loop is hoisted within that block and, like any CoffeeScript variable, can
// be used after it. JavaScript does that only outside strict mode, so the block hands the function out itself.
import { assign, call, GENERATED, identifier, parameter } from '../../tree/builders.js';
import type { Block, Expression, Identifier, Node } from '../../tree/nodes.js';
import { namesBoundBy } from '../../tree/patterns.js';
import { coreOf, findNode } from '../../tree/queries.js';
import { forEachChild } from '../../tree/walk.js';
import type { RewriteContext } from '../context.js';
import { capitalized, declareFunction } from './statements.js';

/** `home` is the body of the file, a function or a class. Tells whether any function had to be shared. */
export function shareNestedFunctions(home: Block, context: RewriteContext): boolean {
  let hasSharedInside = false;
  const setters = new Map<string, string>();
  const around: Block[] = [];
  const walk = (node: Node): void => {
    if (node.type === 'Function' || node.type === 'Class') {
      return forEachChild(node, (child) => {
        if (child !== node.body) walk(child);
        else if (shareNestedFunctions(node.body, context)) hasSharedInside = true;
      });
    }
    if (node.type !== 'Block') return forEachChild(node, walk);
    around.push(node);
    forEachChild(node, walk);
    around.pop();
    if (node !== home && node.body.some((statement) => coreOf(statement).type === 'FunctionDeclaration'))
      node.body = node.body.flatMap((statement) => withHandover(statement, node));
  };

  function withHandover(statement: Expression, block: Block): Expression[] {
    const core = coreOf(statement);
    if (core.type !== 'FunctionDeclaration' || !isUsedOutside(core.name, block, home)) return [statement];
    const { name } = core.name;
    if (around.some((outer) => declares(outer, name, 'Declaration'))) return [statement];
    const setter = setters.get(name) ?? context.freshName(`set${capitalized(name)}`);
    setters.set(name, setter);
    return [statement, call(identifier(setter, core), [identifier(name, core)], core)];
  }

  walk(home);
  const afterDirectives = home.body.findIndex(({ type }) => type !== 'String');
  for (const [name, setter] of setters)
    home.body.splice(afterDirectives, 0, ...declareVariable(name, setter, home, context));
  return hasSharedInside || setters.size > 0;
}

function declares(block: Block, name: string, type: 'Declaration' | 'FunctionDeclaration'): boolean {
  return block.body
    .map(coreOf)
    .some((core) => core.type === type && namesBoundBy(core).some((bound) => bound.name === name));
}

function isUsedOutside({ name }: Identifier, block: Block, home: Block): boolean {
  return (
    findNode(
      home,
      (node) => node.type === 'Identifier' && node.name === name,
      (node) => node !== block,
    ) !== undefined
  );
}

/** The block's own function hides the variable, which is why it takes a setter. It also gives the block its value. */
function declareVariable(name: string, setter: string, home: Block, context: RewriteContext): Expression[] {
  const at = (word: string): Identifier => identifier(word, GENERATED);
  const value = context.freshName('value');
  const set = declareFunction(at(setter), [parameter(at(value))], [assign(at(name), at(value), GENERATED)], GENERATED);
  if (declares(home, name, 'FunctionDeclaration')) return [set];
  context.program.features.add('Declaration');
  return [{ type: 'Declaration', ...GENERATED, kind: 'var', target: at(name), value: null }, set];
}
