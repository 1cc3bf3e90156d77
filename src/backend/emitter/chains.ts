// Members, indexes and calls.
import { isOptional } from './modern/operators.js';
import { chain } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { LONGEST_CHAIN, splitChain } from '../common/long-chains.js';
import type { Run } from '../print/writer.js';
import { writeList } from './blocks.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { numberCode, writeTemplate } from './literals.js';
import { Place } from './precedence.js';
import { isCall, isLeaf, withoutParens } from '../common/shapes.js';
import { writeSlice } from './slices.js';
import { firstSoak, soakAsIf } from './soaks.js';
import { writeSuper } from './super.js';
import { writeText } from './typescript.js';
import { taggedTexts } from './version-one/literals.js';
import { withApply } from './version-one/splats.js';
import { withoutSuper } from './version-one/super.js';

const WHOLE_NUMBER = /^\d+(?:_\d+)*$/;

export function writeChain(emitter: Emitter, node: Tree.Chain, place: Place): void {
  if (node.links.length > LONGEST_CHAIN) node = splitChain(emitter.job.program, node);
  if (firstSoak(node) < 0) writeLinks(emitter, node);
  else if (place !== Place.Head && isOptional(emitter, node)) writeLinks(emitter, node);
  else writeExpression(emitter, soakAsIf(emitter, node) as Tree.If, place);
}

/** Writes a chain whose soaks, if it has any, are JavaScript's own. */
export function writeLinks(emitter: Emitter, node: Tree.Chain): void {
  if (emitter.isVersionOne && node.head.type === 'Super') node = withoutSuper(emitter, node);
  if (emitter.spreadsByIndex) node = withApply(emitter, node);
  const { out } = emitter;
  const { head, links } = node;
  // Nothing up to this link can declare a variable, so the order of writing does not matter there.
  let simple = isLeaf(head) ? 0 : -1;
  if (simple === 0) while (simple < links.length && links[simple].type === 'Member') simple++;
  const ahead = simple < links.length - 1 ? writeArgumentsAhead(emitter, node, simple) : null;

  let index = 0;
  if (head.type === 'Super') index = writeSuper(emitter, node);
  else if (head.type === 'Identifier') out.write(head.name, head.start);
  else writeHead(emitter, head, links[0]);

  for (; index < links.length; index++) {
    const link = links[index];
    if (emitter.job.keepsTypes) writeText(emitter, link.nonNull);
    if (link.soak && (index > 0 || head.type !== 'Super'))
      out.write(link.type === 'Member' || link.type === 'Slice' ? '?' : '?.');
    if (emitter.job.keepsTypes) writeText(emitter, link.typeArguments);
    if (link.type === 'Member') {
      out.write('.');
      out.write(link.name, link.start);
    } else if (link.type === 'Call') {
      // An engine blames a call on the name that is called, or on its parenthesis if there is none.
      const previous = index === 0 ? head : links[index - 1];
      if (previous.type === 'Slice') refuseCallee(emitter, node);
      out.write('(', previous.type === 'Member' || previous.type === 'Identifier' ? undefined : node.start);
      const written = ahead?.get(link);
      if (written) out.append(written);
      else writeList(emitter, link.args);
      out.write(')');
    } else if (link.type === 'Tag') {
      if (index > 0 && links[index - 1].type === 'Slice') refuseCallee(emitter, node);
      const { template } = link;
      const [texts, values] = template.type === 'String' ? [[template.text], []] : [template.texts, template.values];
      writeTemplate(emitter, emitter.isVersionOne ? taggedTexts(template) : texts, values, template);
    } else {
      if (ahead) writeNextArguments(emitter, links, index, ahead);
      writeAccessor(emitter, link);
    }
  }
}

export function writeAccessor(emitter: Emitter, link: Tree.Member | Tree.Index | Tree.Slice): void {
  const { out } = emitter;
  if (link.type === 'Slice') return writeSlice(emitter, link);
  if (link.type === 'Member') {
    out.write('.');
    return out.write(link.name, link.start);
  }
  out.write('[', link.start);
  writeExpression(emitter, link.index, Place.Enclosed);
  out.write(']');
}

function writeHead(emitter: Emitter, head: Tree.Expression, link: Tree.Link): void {
  if (isCall(link) && isLiteral(head)) refuseCallee(emitter, head);
  const bare = withoutParens(head);
  // In parentheses, `?.` would still hand the call its `this`.
  if (isCall(link) && isOptional(emitter, bare)) return writeExpression(emitter, bare, Place.Head);
  writeExpression(emitter, head, Place.Head);
  const text = bare.type === 'Number' ? numberCode(bare) : bare.type === 'Embedded' ? bare.code : '';
  if (!isCall(link) && WHOLE_NUMBER.test(text)) emitter.out.write('.');
}

function isLiteral(node: Tree.Expression): boolean {
  if (node.type === 'Array' || node.type === 'Object' || node.type === 'Range') return true;
  return isLeaf(node) && node.type !== 'Identifier' && node.type !== 'This' && node.type !== 'Embedded';
}

export const refuseCallee = (emitter: Emitter, node: Tree.Node): void =>
  emitter.refuse('a literal is not a function', node);

/** `callee(args)`, for a callee that must stay whole. */
export function callOf(callee: Tree.Expression, args: Tree.Expression[], { start, end }: Tree.Node): Tree.Chain {
  const link: Tree.Call = { type: 'Call', start, end, args, soak: false, implicit: false };
  return callee.type === 'Chain' && firstSoak(callee) >= 0
    ? { type: 'Chain', start, end, head: callee, links: [link] }
    : chain(callee, link);
}

// Which function a variable belongs to, and the numbers of temporary ones, depend on the order in which code is met. In
// CoffeeScript, a call's arguments come before what is called, from the last call back. A method that is passed a
// function is version 2's exception: all up to the call before it comes first.

function writeArgumentsAhead(emitter: Emitter, { links }: Tree.Chain, simple: number): Map<Tree.Link, Run> {
  const ahead = new Map<Tree.Link, Run>();
  for (let index = links.length - 1; index > simple; index--) {
    const link = links[index];
    if (
      link.type === 'Call' &&
      !link.args.every(isLeaf) &&
      (emitter.isVersionOne || !passesFunctionToMethod(links, index, link))
    )
      ahead.set(link, setAside(emitter, link));
  }
  return ahead;
}

function passesFunctionToMethod(links: Tree.Link[], index: number, { args }: Tree.Call): boolean {
  let first = index;
  while (first > 0 && !isCall(links[first - 1])) first--;
  return links[first].type === 'Member' && args.some(({ type }) => type === 'Function');
}

/** Before an index, the arguments of the call that it leads to. */
function writeNextArguments(emitter: Emitter, links: Tree.Link[], index: number, ahead: Map<Tree.Link, Run>): void {
  if (index > 0 && links[index - 1].type === 'Index') return;
  while (index < links.length && !isCall(links[index])) index++;
  const link = index < links.length ? links[index] : null;
  if (link?.type === 'Call' && !ahead.has(link)) ahead.set(link, setAside(emitter, link));
}

const setAside = (emitter: Emitter, { args }: Tree.Call): Run => emitter.out.aside(() => writeList(emitter, args));
