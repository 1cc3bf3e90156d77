// Where coffee writes valid JavaScript that is wrong, so that rewc differs on purpose. Each is a row of the table in
// docs/coming-from-coffee.md, and is found in coffee's own tree. The faults that give invalid JavaScript need no entry.
import CoffeeScript from 'coffeescript';

const is = (node, ...types) => types.includes(node?.constructor.name);

function childrenOf(node) {
  const children = [];
  node.eachChild((child) => void children.push(child));
  // coffee leaves these out, which is the cause of several of its faults.
  const hidden = is(node, 'ComputedPropertyName') ? [node.value] : is(node, 'For') ? [node.name, node.index] : [];
  return [...children, ...hidden.filter(Boolean)];
}

const holds = (node, test) => Boolean(node) && (test(node) || childrenOf(node).some((child) => holds(child, test)));

const isOperator = (node, ...operators) => is(node, 'Op') && operators.includes(node.operator);
const suspends = (node) =>
  isOperator(node, 'await', 'yield', 'yield*') || is(node, 'AwaitReturn', 'YieldReturn') || node.await === true;
const isThisOrArguments = (node) =>
  is(node, 'ThisLiteral') || node.value === 'arguments' || (is(node, 'Code') && node.bound);
const isNameOrLength = (access) => /^['"]?(name|length)['"]?$/.test((access?.name ?? access?.index?.base)?.value);
const isNew = (node) => node.isNew || node.operator === 'new';
const operandOf = (node) => node.variable ?? node.first;
const isLiteral = (node) => is(node?.unwrapAll(), 'Arr', 'Obj');

/** Compiling such a node changes it, so a second compile gives other code. */
const isSpentByCompiling = (node) =>
  is(node, 'Code', 'For', 'While', 'Try', 'Switch', 'Class', 'JSXElement', 'Range', 'Throw', 'TaggedTemplateCall') ||
  isOperator(node, '!', 'do', 'new') ||
  Boolean(node.negated || node.invertOperator || node.soak) ||
  (is(node, 'If') && node.type === 'unless') ||
  (is(node, 'Assign') && node.context !== 'object' && !is(node.variable.unwrapAll(), 'IdentifierLiteral'));

/** What coffee needs twice: the left of `?` or `in`, a range's ends, the owner before `?=`, and the start and the value of an assignment to a slice. */
function neededTwice(node) {
  if (isOperator(node, '?')) return [node.first];
  if (is(node, 'Range')) return [node.from, node.to];
  if (is(node, 'In')) return [node.object];
  if (isOperator(node, 'in')) return [node.first];
  if (is(node, 'Assign') && ['?=', '||=', '&&='].includes(node.context)) return [node.variable.base];
  const last = is(node, 'Assign') && node.variable.properties?.at(-1);
  return is(last, 'Slice') ? [last.range.from, node.value] : [];
}

const CORRECTIONS = {
  'static name': (node) =>
    is(node, 'Class') &&
    holds(node.body, ({ variable }) => is(variable?.base, 'ThisLiteral') && isNameOrLength(variable.properties[0])),
  'backticks in parentheses': (node) => is(node, 'Parens') && is(node.unwrapAll(), 'PassthroughLiteral'),
  'class that suspends': (node) => is(node, 'Class') && holds(node, suspends),
  'end of a slice': (node) =>
    is(node, 'Slice') &&
    holds(node.range.to, node.range.exclusive ? (inner) => is(inner, 'Class') : isSpentByCompiling),
  'literal that is needed twice': (node) =>
    neededTwice(node).some((part) => isLiteral(part) && holds(part, isSpentByCompiling)),
  'this in a key or a loop variable': (node) =>
    is(node, 'ComputedPropertyName', 'For') &&
    [node.value, node.name, node.index].some((part) => holds(part, isThisOrArguments)),
  'class in the head of a loop': (node) =>
    is(node, 'For') && [node.source, node.step].some((part) => holds(part, (inner) => is(inner, 'Class'))),
  'range in the range of a loop': (node) =>
    is(node, 'For') &&
    node.range &&
    childrenOf(node.source.base).some((end) => holds(end, (inner) => is(inner, 'Range'))),
  'loop after extends': (node) => is(node, 'Class') && is(node.parent, 'For', 'While'),
  'new before a heregex': (node) =>
    is(node, 'Call', 'Op') && isNew(node) && is(operandOf(node)?.unwrapAll(), 'RegexWithInterpolations'),
  'await before ?': (node) => suspends(node) && is(node.first, 'Existence'),
};

/** The name of a correction whose construct the source holds. */
export function correctionIn(source) {
  const root = CoffeeScript.nodes(source);
  const found = Object.keys(CORRECTIONS).find((name) => holds(root, CORRECTIONS[name]));
  if (found) return found;
  if (hasInTag(source, 'THEN')) return 'attribute named then';
  const comments = tokensOf(source).flatMap((token) => token.comments ?? []);
  return comments.some(({ heregex }) => heregex) && holds(root, (node) => is(node, 'RegexWithInterpolations'))
    ? 'comment'
    : undefined;
}

/** The same for source that rewc refuses on purpose. */
export function newErrorIn(source) {
  if (hasInTag(source, '@')) return 'attribute with @';
  const constructors = ({ properties }) =>
    properties.filter(({ variable }) => /^['"]?constructor['"]?$/.test(variable?.base?.value));
  const hasTwo = (node) =>
    is(node, 'Class') &&
    node.body.expressions.flatMap(({ base }) => (is(base, 'Obj') ? constructors(base) : [])).length > 1;
  return holds(CoffeeScript.nodes(source), hasTwo) ? 'second constructor' : undefined;
}

const tokensOf = (source) => CoffeeScript.tokens(source, { rewrite: false });

/** Whether a token stands directly among a tag's attributes, which coffee reads as the items of an array. */
function hasInTag(source, wanted) {
  const open = [];
  return tokensOf(source).some(([tag], at, all) => {
    if (['[', '(', '{', 'INDEX_START'].includes(tag)) open.push(all[at - 2]?.[0] === 'JSX_TAG');
    else if ([']', ')', '}', 'INDEX_END'].includes(tag)) open.pop();
    return tag === wanted && open.at(-1) === true;
  });
}

/** The source without its comments: with nothing in their place, with a space, and without the space before them. */
export function withoutComments(source) {
  const comments = tokensOf(source).flatMap((token) => token.comments ?? []);
  const ranges = comments.map(({ locationData }) => locationData.range).sort((a, b) => b[0] - a[0]);
  const joinedBy = (join) =>
    ranges.reduce((text, [start, end]) => join(text.slice(0, start)) + text.slice(end), source);
  return ranges.length > 0 ? [(text) => text, (text) => `${text} `, (text) => text.trimEnd()].map(joinedBy) : [];
}
