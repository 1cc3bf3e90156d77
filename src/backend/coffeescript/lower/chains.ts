// In the generator, a `Value` holds a run of members and indexes, and each call starts a new one around it.
import type * as Tree from '../../../tree/nodes.js';
import { compilesTwice } from '../../common/repetition.js';
import { Level, type Base, type Call, type Value } from '../generator/declarations.js';
import { lowerTemplate } from './literals.js';
import { lower, lowerAll, lowerOptional } from './lower.js';
import { located, type Lowering } from './lowering.js';

/** `isTarget` says that it is assigned to. */
export function lowerChain(lowering: Lowering, node: Tree.Chain, isTarget = false): Base {
  const { nodes } = lowering;
  const { links } = node;
  let value = lowerStart(lowering, node);
  let index = takesFirstLink(node) ? 1 : 0;
  for (; index < links.length; index++) {
    const link = links[index];
    if (link.type !== 'Call' && link.type !== 'Tag')
      value.properties.push(lowerAccessor(lowering, link, isTarget && index === links.length - 1));
    else {
      const call =
        link.type === 'Call'
          ? new nodes.Call(value, lowerAll(lowering, link.args), link.soak)
          : new nodes.TaggedTemplateCall(value, lowerTemplate(lowering, link.template), link.soak);
      value = located(new nodes.Value(located(call, node)), node);
    }
  }
  return value;
}

function takesFirstLink(node: Tree.Chain): boolean {
  const { head, links } = node;
  if (head.type === 'This') return links[0].type === 'Member' && !links[0].soak;
  return head.type === 'Super' || (head.type === 'Meta' && head.name === 'import');
}

/** The head, together with the first link where the two are one node to the generator. */
function lowerStart(lowering: Lowering, node: Tree.Chain): Value {
  const { nodes, enclosing } = lowering;
  const { head } = node;
  const [link] = node.links;
  if (!takesFirstLink(node)) return located(new nodes.Value(lower(lowering, head)), node);

  let start: Base;
  if (link.type === 'Member' && head.type === 'This') {
    const { superCall } = enclosing;
    if (!superCall || !enclosing.thisParameters?.has(link.name)) return lowerThisProperty(lowering, link, head);
    start = new nodes.ParameterReference(link.name, () => superCall.node);
  } else if (link.type === 'Call') {
    start = head.type === 'Super' ? lowerSuperCall(lowering, head, link) : lowerDynamicImport(lowering, head, link);
  } else if (link.type === 'Tag')
    start = new nodes.TaggedTemplateCall(new nodes.Super(), lowerTemplate(lowering, link.template), false);
  else start = new nodes.Super(lowerAccessor(lowering, link));
  return located(new nodes.Value(located(start, node)), node);
}

export function lowerThisProperty(lowering: Lowering, name: Tree.Member | Tree.PropertyName, at: Tree.Node): Value {
  const { nodes } = lowering;
  const access = located(new nodes.Access(located(new nodes.PropertyName(name.name), name)), name);
  return located(new nodes.Value(located(new nodes.ThisLiteral(), at), [access], 'this'), at);
}

function lowerSuperCall(lowering: Lowering, head: Tree.Node, link: Tree.Call): Call {
  const { nodes } = lowering;
  const superCall: { node?: Call } = {};
  const args = lowering.within({ superCall }, () => lowerAll(lowering, link.args));
  return (superCall.node = new nodes.SuperCall(located(new nodes.Super(), head), args, link.soak));
}

function lowerDynamicImport(lowering: Lowering, head: Tree.Node, link: Tree.Call): Call {
  const { nodes } = lowering;
  return new nodes.DynamicImportCall(located(new nodes.DynamicImport(), head), lowerAll(lowering, link.args));
}

function lowerAccessor(lowering: Lowering, link: Tree.Member | Tree.Index | Tree.Slice, isTarget = false): Base {
  const { nodes } = lowering;
  let accessor: Base & { soak?: boolean };
  if (link.type === 'Member') accessor = new nodes.Access(located(new nodes.PropertyName(link.name), link));
  else if (link.type === 'Index') accessor = new nodes.Index(lower(lowering, link.index));
  else accessor = lowerSlice(lowering, link, isTarget);
  accessor.soak = link.soak;
  return located(accessor, link);
}

function lowerSlice(lowering: Lowering, link: Tree.Slice, isTarget: boolean): Base {
  const { nodes } = lowering;
  const from = lowerOptional(lowering, link.from);
  const to = lowerOptional(lowering, link.to);
  if (isTarget || link.exclusive || !to || !link.to || compilesTwice(link.to))
    return new nodes.Slice(new nodes.Range(from, to, link.exclusive ? 'exclusive' : 'inclusive'));
  return new nodes.Slice(new nodes.Range(from, new nodes.Pieces(['+(', to, ') + 1 || 9e9'], Level.Paren), 'exclusive'));
}

export function lowerMeta({ nodes }: Lowering, node: Tree.Meta): Base {
  // Unlike `new.target`, this means the same in any wrapper.
  if (node.name !== 'new.target') return located(new nodes.Pieces([node.name], Level.List), node);
  return located(
    new nodes.MetaProperty(
      located(new nodes.IdentifierLiteral('new'), node),
      new nodes.Access(new nodes.PropertyName('target')),
    ),
    node,
  );
}
