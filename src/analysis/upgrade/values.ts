// What an expression is sure to stand for, through variables that are set once and through the project's own modules.
import { parse } from '../../parser/parse.js';
import { expandFile } from '../../phantom/expand.js';
import { Compilation } from '../../project/compilation.js';
import { openSource } from '../../project/open-source.js';
import { isRelative, resolveRequired } from '../../project/specifiers.js';
import { isSource } from '../../source/extensions.js';
import type * as Tree from '../../tree/nodes.js';
import { keyOf, literalOf } from '../../tree/queries.js';
import { Facts } from '../facts.js';
import { pathOf, Survey, type ClassMember } from './survey.js';

export interface Value {
  node: Tree.Node;
  /** The file that holds the node. A whole module is that file's top block. */
  survey: Survey;
  /** Whether it is an object that `node` constructs. */
  isInstance?: boolean;
}

/** Ends the search in variables that are defined by each other. */
const MOST_STEPS = 24;

export function valueOf(node: Tree.Node, survey: Survey, steps = 0): Value | undefined {
  if (steps++ > MOST_STEPS) return undefined;
  switch (node.type) {
    case 'Parens':
      return node.body.body.length === 1 ? valueOf(node.body.body[0], survey, steps) : undefined;
    case 'Assign':
      return node.operator === '=' ? valueOf(node.value, survey, steps) : undefined;
    case 'Identifier':
      return ofVariable(node, survey, steps);
    case 'This':
      return ofThis(node, survey);
    case 'Chain':
      return valueBefore(node, node.links.length, survey, steps);
    case 'Unary': {
      if (node.operator !== 'new') return { node, survey };
      const made = madeBy(node, survey, steps);
      const isLast = node.operand.type !== 'Chain' || node.operand.links.slice(0, -1).every(isNoCall);
      return made?.node.type === 'Class' && isLast ? { ...made, isInstance: true } : { node, survey };
    }
    default:
      return { node, survey };
  }
}

const isNoCall = ({ type }: Tree.Link): boolean => type !== 'Call';

/** How many links of a chain come before its first call. */
export const calleeLength = ({ links }: Tree.Chain): number =>
  links.every(isNoCall) ? links.length : links.findIndex(({ type }) => type === 'Call');

/** What a `new` calls. */
export const madeBy = ({ operand }: Tree.Unary, survey: Survey, steps = 0): Value | undefined =>
  operand.type === 'Chain'
    ? valueBefore(operand, calleeLength(operand), survey, steps)
    : valueOf(operand, survey, steps);

/** The value of a chain's head and first `count` links. */
export function valueBefore(chain: Tree.Chain, count: number, survey: Survey, steps = 0): Value | undefined {
  if (count === 0) return valueOf(chain.head, survey, steps);
  const link = chain.links[count - 1];
  if (link.type === 'Call' && count === 1 && pathOf(chain.head) === 'require')
    return ofModule(literalOf(link.args[0]), survey, steps);
  if (link.type !== 'Member') return undefined;
  const isOnReceiver = chain.head.type === 'This' && survey.receiverOf(chain);
  const assigned = !isOnReceiver && survey.assigned.get(pathOf(chain, count) ?? '');
  if (assigned) return assigned.length === 1 ? valueOf(assigned[0], survey, steps) : undefined;
  return propertyOf(valueBefore(chain, count - 1, survey, steps), link.name, steps);
}

function ofVariable(name: Tree.Identifier, survey: Survey, steps: number): Value | undefined {
  const writes = survey.scopes.writesTo(name);
  const holder =
    writes.length === 1 && survey.scopes.bindingOf(name)?.kind !== 'parameter' && survey.parentOf(writes[0]);
  if (!holder) return undefined;
  if (holder.type === 'Class') return { node: holder, survey };
  if (holder.type === 'Assign') return isDefault(holder, survey) ? undefined : valueOf(holder, survey, steps);
  if (holder.type === 'ImportSpecifier') {
    const module = surveyOf(literalOf((survey.parentOf(holder) as Tree.Import).source), survey);
    return module && exportOf(module, holder.imported, steps);
  }
  const key = (holder.type === 'Shorthand' || holder.type === 'Property') && keyOf(holder);
  const whole = survey.parentOf(survey.parentOf(holder) ?? holder);
  return key && whole?.type === 'Assign' && !isDefault(whole, survey)
    ? propertyOf(valueOf(whole, survey, steps), key, steps)
    : undefined;
}

/** Whether an assignment stands in a pattern, where it gives a default. */
export function isDefault(node: Tree.Assign, survey: Survey): boolean {
  const isPart = ({ type }: Tree.Node): boolean => ['Array', 'Object', 'Property', 'Spread'].includes(type);
  const outer = survey.around(node, (each) => !isPart(each));
  if (!outer || outer === survey.parentOf(node)) return false;
  const patterns =
    outer.type === 'For'
      ? [outer.first, outer.second]
      : [outer.type === 'Assign' || outer.type === 'Parameter' ? outer.target : null];
  return patterns.some((pattern) => pattern && pattern.start <= node.start && node.end <= pattern.end);
}

function ofThis(node: Tree.This, survey: Survey): Value | undefined {
  const receiver = survey.receiverOf(node);
  if (receiver?.type === 'Class') return { node: receiver, survey };
  const method = survey.methodOf(receiver);
  return method && { node: method.owner, survey, isInstance: !method.isStatic };
}

function propertyOf(owner: Value | undefined, name: string, steps: number): Value | undefined {
  if (!owner) return undefined;
  const { node, survey } = owner;
  if (node === survey.facts.program.body) return exportOf(survey, name, steps);
  if (node.type === 'Class') {
    const found = findMember(owner, name, !owner.isInstance, steps);
    return found && valueOf(found.member.value, found.survey, steps);
  }
  const item = node.type === 'Object' && node.properties.findLast((each) => keyOf(each) === name);
  return item ? valueOf(item.value, survey, steps) : undefined;
}

function ofModule(specifier: string | undefined, from: Survey, steps: number): Value | undefined {
  const survey = surveyOf(specifier, from);
  const whole = survey?.assigned.get('module.exports');
  if (!survey || (whole && whole.length > 1)) return undefined;
  return whole ? valueOf(whole[0], survey, steps) : { node: survey.facts.program.body, survey };
}

function exportOf(survey: Survey, name: string, steps: number): Value | undefined {
  const values = [
    ...['exports', 'module.exports', '@'].flatMap((owner) => survey.assigned.get(`${owner}.${name}`) ?? []),
    ...(name === 'default' ? survey.all('ExportDefault').map(({ value }) => value) : []),
    ...survey
      .all('ExportDeclaration')
      .map(({ declaration }) => declaration)
      .filter((node) => node.type === 'Class' && node.name && pathOf(node.name) === name),
  ];
  return values.length === 1 ? valueOf(values[0], survey, steps) : undefined;
}

function surveyOf(specifier: string | undefined, { facts, neighbours }: Survey): Survey | undefined {
  const { options, host, files, path: from } = facts.compilation;
  const path = specifier && isRelative(specifier) && resolveRequired(specifier, from, files);
  if (!path || !isSource(path)) return undefined;
  if (!neighbours.has(path)) {
    const compilation = new Compilation({ ...options, filename: path }, host, files);
    const file = openSource(compilation, path, files.readFile(path) ?? '');
    const program = file && parse(expandFile(file, compilation), compilation);
    neighbours.set(path, program && new Survey(new Facts(program, compilation), neighbours));
  }
  return neighbours.get(path);
}

/** A class and those that it extends, as far as they are known. */
export function* lineageOf(start: Value | undefined, steps = 0): Generator<Value> {
  for (let each = start; each && steps++ <= MOST_STEPS;) {
    yield each;
    const { node, survey }: Value = each;
    each = node.type === 'Class' && node.parent ? valueOf(node.parent, survey, steps) : undefined;
  }
}

export function findMember(
  owner: Value | undefined,
  name: string,
  isStatic: boolean,
  steps = 0,
): { member: ClassMember; survey: Survey } | undefined {
  for (const { node, survey } of lineageOf(owner, steps)) {
    const member = survey.membersOf(node).findLast((each) => each.name === name && each.isStatic === isStatic);
    if (member) return { member, survey };
  }
  return undefined;
}
