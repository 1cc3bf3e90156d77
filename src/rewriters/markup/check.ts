// Errors in markup that show in the source.
import * as problems from '../../diagnostics/catalog/markup.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { sortArguments } from '../../runtime/markup/arguments.js';
import { DOCTYPES } from '../../runtime/markup/doctypes.js';
import { isTagName, kindOf } from '../../runtime/markup/elements.js';
import { toHtml } from '../../runtime/markup/escape.js';
import type { Expression, Node } from '../../tree/nodes.js';
import { forEachChild } from '../../tree/walk.js';
import { literalValue, UNKNOWN } from './literals.js';
import { resultsOf, valuesHeldBy } from './results.js';
import { tagCallOf, wordCallOf, writesMarkup, type TagCall, type WordCall, type Words } from './words.js';

export function checkMarkup(node: Node, words: Words, reporter: Reporter): void {
  const wordCall = wordCallOf(node, words);
  if (wordCall) checkCall(wordCall, words, reporter);
  for (const value of valuesHeldBy(node))
    if (yieldsMarkup(value, words)) reporter.report(problems.yieldInTemplate(), value);
  forEachChild(node, (child) => checkMarkup(child, words, reporter));
}

function checkCall(wordCall: WordCall, words: Words, reporter: Reporter): void {
  const { word, call } = wordCall;
  const [first] = call.args;
  const name = first ? literalValue(first) : UNKNOWN;
  if (word === 'tag' && typeof name === 'string' && !isTagName(name)) reporter.report(problems.badTagName(name), first);
  if (word === 'doctype' && name !== UNKNOWN && name !== undefined && !DOCTYPES.has(String(name)))
    reporter.report(problems.unknownDoctype(String(name), [...DOCTYPES.keys()]), first);

  const tag = tagCallOf(wordCall);
  if (tag && kindOf(tag.name) === 'void' && hasContent(tag))
    reporter.report(problems.contentInVoid(tag.name), wordCall.chain);
  if (!writesMarkup(wordCall)) return;

  for (const value of valuesHeldBy(call).flatMap(withInterpolations)) {
    const inner = wordCallOf(value, words);
    if (inner && writesMarkup(inner) && inner.word !== 'raw')
      reporter.report(problems.markupAsValue(inner.word), value);
  }
}

const withInterpolations = (value: Expression): Expression[] =>
  value.type === 'Template' ? valuesHeldBy(value) : [value];

function hasContent({ args }: TagCall): boolean {
  const values = args.map(literalValue).map((value) => (value === UNKNOWN ? null : value));
  const contents = sortArguments(values, true, new Map(), toHtml);
  return args.some((argument) => argument.type === 'Function') || contents.some((content) => content !== '');
}

/** CoffeeKup's `yield -> a ...`. A generator of templates has no use for the value of its `yield`. */
function yieldsMarkup(node: Expression, words: Words): boolean {
  if (node.type !== 'Yield' || node.value?.type !== 'Function') return false;
  return node.value.body.body.flatMap(resultsOf).some((statement) => wordCallOf(statement, words));
}
