// A loop in the midst of an expression has a function around it. If nothing is evaluated before it, it can stand above.
import { between } from '../syntax/edits.js';
import { parentOf, type Node, type Script } from '../syntax/parse.js';
import {
  findAll,
  findOwn,
  isFunction,
  isOfCall,
  isThis,
  pathOf,
  propertyOf,
  soleDeclarator,
} from '../syntax/queries.js';
import { scopesOf } from '../syntax/scopes.js';
import type { Pass } from './pass.js';

export const tidyWrappers: Pass = (script, edits, { loose, isScript, words }) => {
  const taken = new Map<Node, Set<string>>();
  for (const call of script.nodes) {
    const body = call.type === 'CallExpression' ? collectingBodyOf(call) : undefined;
    const statement = body && statementLedBy(call, script, loose);
    if (!body || !statement) continue;
    const block = parentOf(statement);
    const scopes = scopesOf(script);
    const names = scopes.variables.filter(({ scope }) => scope === body.block).map(({ name }) => name);
    const used = taken.get(block) ?? new Set<string>();
    const isFree = (name: string): boolean =>
      !words.has(name) && !used.has(name) && !scopes.globals.has(name) && !scopes.lookUp(name, block);
    if (!names.every(isFree) || (block.type === 'Program' && isScript)) continue;
    const above = between(body.block.start + 1, body.last.start);
    const [before, after] = [between(statement.start, call.start), between(call.end, statement.end)];
    if (edits.replace(statement, above, before, ` ${body.list} `, after))
      taken.set(block, new Set([...used, ...names]));
  }
};

/** The body of `(() => { const list = []; ...; return list; })()`, if it would mean the same outside its function. */
function collectingBodyOf(call: Extract<Node, { type: 'CallExpression' }>) {
  const passesThis = propertyOf(call.callee) === 'call' && call.arguments.map(pathOf).join() === 'this';
  const wrapper = passesThis && call.callee.type === 'MemberExpression' ? call.callee.object : call.callee;
  if (!isFunction(wrapper) || wrapper.async || wrapper.generator || wrapper.params.length > 0) return undefined;
  const block = wrapper.body;
  if (block.type !== 'BlockStatement' || (call.arguments.length > 0 && !passesThis)) return undefined;
  const last = block.body.at(-1);
  const list = last?.type === 'ReturnStatement' ? pathOf(last.argument) : '';
  if (!last || !list || pathOf(soleDeclarator(block.body[0])?.id) !== list) return undefined;
  const isBound = (node: Node): boolean =>
    (node.type === 'ReturnStatement' && node !== last) || (node.type === 'VariableDeclaration' && node.kind === 'var');
  const isOwn = (node: Node): boolean => isOfCall(node) || (isThis(node) && !passesThis);
  if (findAll(block, isBound, isFunction).length > 0) return undefined;
  return wrapper.type !== 'ArrowFunctionExpression' && findOwn(wrapper, isOwn).length > 0
    ? undefined
    : { block, last, list };
}

/** The statement that starts by evaluating some code. */
function statementLedBy(node: Node, script: Script, loose: boolean): Node | undefined {
  const parent = parentOf(node);
  const canWait = (earlier: Node): boolean => {
    const scopes = scopesOf(script);
    const root = earlier.type === 'MemberExpression' && loose && propertyOf(earlier) ? earlier.object : earlier;
    if (root !== earlier) return canWait(root);
    const variable = scopes.of(root);
    return variable
      ? scopes.isSteady(variable)
      : root.type === 'ThisExpression' || (loose && root.type === 'Identifier');
  };
  const goesOn = (leads: boolean): Node | undefined => (leads ? statementLedBy(parent, script, loose) : undefined);
  switch (parent.type) {
    case 'ReturnStatement':
    case 'ExpressionStatement':
    case 'VariableDeclaration':
      return parentOf(parent).type === 'BlockStatement' || parentOf(parent).type === 'Program' ? parent : undefined;
    case 'VariableDeclarator':
      return goesOn(parent.init === node && soleDeclarator(parentOf(parent)) === parent);
    case 'MemberExpression':
      return goesOn(parent.object === node);
    case 'BinaryExpression':
      return goesOn(parent.left === node || parent.left.type === 'Literal');
    case 'TemplateLiteral':
      return goesOn(parent.expressions[0] === node && parentOf(parent).type !== 'TaggedTemplateExpression');
    case 'AssignmentExpression': {
      const { left, right, operator } = parent;
      const isEarly =
        left.type === 'Identifier' || (left.type === 'MemberExpression' && !left.computed && canWait(left.object));
      return goesOn(right === node && operator === '=' && isEarly);
    }
    case 'CallExpression':
    case 'NewExpression': {
      const isOptional = parent.type === 'CallExpression' && parent.optional;
      const earlier = [parent.callee, ...parent.arguments].filter(({ start }) => start < node.start);
      return goesOn(!isOptional && earlier.every((each) => each.type === 'Literal' || canWait(each)));
    }
    default:
      return undefined;
  }
}
