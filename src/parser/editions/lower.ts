// Says an edition's meaning in the core tree, so that no later stage but the library needs to know of editions.
import { constant, identifier } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { namesBoundBy, walkPattern } from '../../tree/patterns.js';
import { walk } from '../../tree/queries.js';
import { replaceChildren } from '../../tree/walk.js';
import { declare } from '../dialect/declarations.js';
import type { Parser } from '../parser.js';
import { markFields } from './classes.js';
import { lowerForNode, lowerForRust, type Lowering } from './library.js';
import type { Switches } from './switches.js';
import { scopeToBlocks, shareVariables } from './variables.js';

export function lowerEdition(program: Tree.Program, parser: Parser, switches: Switches, hasStd: boolean): void {
  const { body, features } = program;
  const bound = new Set<string>();
  walk(body, (node) => {
    if (node.type === 'Class') markFields(node, switches.classes);
    if (node.type === 'Try') ownCaught(node, parser);
    if (node.type === 'Parameter') walkPattern(node.target, ({ name }) => bound.add(name));
    else if (node.type === 'ImportSpecifier') bound.add(node.local.name);
    else for (const { name } of namesBoundBy(node as Tree.Expression)) bound.add(name);
  });
  features.add('Declaration');
  const written = new Set(program.tokens.map(({ text }) => text));
  if (switches.hasBlockScope) scopeToBlocks(body, (name) => !written.has(name));
  else shareVariables(body);
  if (!hasStd) return;

  const lowering: Lowering = { parser, isFree: (name) => !bound.has(name) };
  const isRust = parser.reading.edition === 'rust';
  const visit = (node: Tree.Node, isTopLevel: boolean): Tree.Node => {
    // In `{ @name }` and `(@name) ->`, the `@` is syntax.
    if (node.type === 'Shorthand' && !isRust) return node;
    const hasOwnThis = (child: Tree.Node): boolean =>
      node.type === 'Class' ? child === node.body : node.type === 'Function' ? !node.bound : node.type === 'Shorthand';
    replaceChildren(node, (child) => visit(child, isTopLevel && !hasOwnThis(child)));
    return isRust ? lowerForRust(node, lowering, isTopLevel) : lowerForNode(node, lowering);
  };
  visit(body, true);
}

/** CoffeeScript assigns the error to a variable of the function. In rew, as in JavaScript, it is the handler's own. */
function ownCaught(node: Tree.Try, parser: Parser): void {
  const { caught, handler } = node;
  if (!caught || !handler) return;
  const error = identifier(parser.freshName('caught'), caught);
  handler.body.unshift(declare(parser, 'let', caught.start, caught, { ...error }));
  // An empty handler has no value, though a declaration does.
  if (handler.body.length === 1) handler.body.push(constant('undefined', caught));
  node.caught = error;
}
