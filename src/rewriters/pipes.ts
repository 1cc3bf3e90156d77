// `a |> f` is `f(a)` with `a` evaluated first. Where the order could be seen, `a` goes into a variable.
import { assign, identifier, parens } from '../tree/builders.js';
import type { Call, Chain, Expression, Link, Node } from '../tree/nodes.js';
import { mentions, walk } from '../tree/queries.js';
import { RewriteContext } from './context.js';
import { become } from './edits.js';

const CONSTANT: ReadonlySet<Node['type']> = new Set(['Constant', 'Function', 'Number', 'Regex', 'String', 'This']);

/** Whether evaluating it can change nothing, getters aside. */
function isInert(node: Expression): boolean {
  if (node.type === 'Parens') return node.body.body.every(isInert);
  if (node.type === 'Chain') return isInert(node.head) && node.links.every(({ type }) => type === 'Member');
  return node.type === 'Identifier' || CONSTANT.has(node.type);
}

export function orderPipes(context: RewriteContext): boolean {
  const { program, facts } = context;
  if (!program.features.has('Pipe')) return false;
  const { allScopes: scopes } = facts;
  /** Whether it has the same value whenever it is evaluated. */
  const isFixed = (node: Expression): boolean => {
    if (node.type === 'Parens') return node.body.body.every(isFixed);
    if (node.type !== 'Identifier') return CONSTANT.has(node.type);
    const writes = scopes.writesTo(node);
    return (
      writes.length <= 1 &&
      writes.every(({ start }) => start < node.start || scopes.bindingOf(node)?.kind === 'function')
    );
  };

  const pipes: Chain[] = [];
  walk(program.body, (node) => void (node.type === 'Chain' && isPiped(node.links.at(-1)) && pipes.push(node)));
  let hasChanged = false;
  for (const pipe of pipes) {
    const { args } = pipe.links[pipe.links.length - 1] as Call;
    const [value] = args;
    const callee = pipe.links.length > 1 ? { ...pipe, links: pipe.links.slice(0, -1) } : pipe.head;
    const isUntouched = isFixed(callee) && !mentions(value, callee.type === 'Identifier' ? callee.name : '');
    if (value.type === 'Spread' || isFixed(value) || (isInert(callee) && (isInert(value) || isUntouched))) continue;
    const name = context.freshName('piped');
    args[0] = identifier(name, value);
    become(pipe, parens([assign(identifier(name, value), value, value), { ...pipe }], pipe));
    hasChanged = true;
  }
  return hasChanged;
}

const isPiped = (link: Link | undefined): boolean => link?.type === 'Call' && link.piped === true;
