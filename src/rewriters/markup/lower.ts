// Replaces each word of markup with its function in the runtime, folding the calls that can be folded.
import { kindOf } from '../../runtime/markup/elements.js';
import type { Span } from '../../source/source-file.js';
import { chain, constant, member, property } from '../../tree/builders.js';
import type { Expression, Identifier, Node } from '../../tree/nodes.js';
import { replaceChildren } from '../../tree/walk.js';
import type { RewriteContext } from '../context.js';
import { fold } from './fold.js';
import { resultsOf, valuesHeldBy } from './results.js';
import { tagCallOf, wordCallOf, type TagCall, type WordCall, type Words } from './words.js';

export function lowerMarkup(words: Words, context: RewriteContext): void {
  const runtime = (name: string, span: Span): Expression => context.runtime('markup/templates', name, span);
  const reference = (word: Identifier): Expression =>
    word.name === 'render' ? runtime('render', word) : member(runtime('words', word), word.name, word);

  /** Where its value is used, `raw` marks markup as trusted and writes nothing. Returns whether `node` has one. */
  function markRawValues(node: Node): boolean {
    const calls = valuesHeldBy(node).map((value) => wordCallOf(value, words));
    const raws = calls.filter((wordCall): wordCall is WordCall => wordCall?.word === 'raw');
    for (const raw of raws) raw.chain.head = runtime('trusted', raw.head);
    return raws.length > 0;
  }

  function lowerTag(wordCall: WordCall, tag: TagCall): void {
    const { call, head } = wordCall;
    const folded = fold(tag, words, call);
    if (folded) {
      wordCall.chain.head = runtime(folded.callee, head);
      call.args = folded.args;
    } else if (startsWithComputedText(tag)) {
      // Only a first argument can be a shortcut.
      call.args.splice(-tag.args.length, 0, constant('null', call));
    }
  }

  function lower(node: Node): Node {
    if (node.type === 'ExportList') return node;
    if (node.type === 'Identifier') return words.has(node) ? reference(node) : node;
    if (node.type === 'Shorthand' && node.value.type === 'Identifier' && words.has(node.value))
      return property(node.value.name, reference(node.value), node);
    if (node.type === 'Tag') {
      // Marked here, so that the string of a tagged template is not given a second tag below.
      markRawValues(node.template);
    } else if (node.type === 'Parameter') {
      const argument = context.scopes.implicitArguments.get(node);
      if (argument && words.has(argument)) node.fallback = argument;
    }

    const wordCall = wordCallOf(node, words);
    const tag = wordCall && tagCallOf(wordCall);
    if (tag) lowerTag(wordCall, tag);

    const hasRaw = markRawValues(node);
    replaceChildren(node, lower);
    if (!hasRaw || node.type !== 'Template') return node;
    return chain(runtime('partlyTrusted', node), {
      type: 'Tag',
      start: node.start,
      end: node.end,
      template: node,
      soak: false,
    });
  }

  lower(context.program.body);
}

/** In `a topic, href: url`, a topic such as `#news` is a user's text, and must not be taken for an id. */
function startsWithComputedText({ name, args: [first, ...rest] }: TagCall): boolean {
  if (rest.length === 0 || rest.some(({ type }) => type !== 'Object') || kindOf(name) === 'void') return false;
  return first.type !== 'Spread' && !resultsOf(first).every(isSpelledOut);
}

const isSpelledOut = (node: Expression): boolean =>
  node.type === 'String' || (node.type === 'Template' && /^[#.]/.test(node.texts[0]));
