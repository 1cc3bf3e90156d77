// Replaces each word of markup with its function in the runtime, folding the calls that can be folded.
import { kindOf } from '../../runtime/markup/elements.js';
import type { Span } from '../../source/source-file.js';
import { chain, constant, embedded, GENERATED, identifier } from '../../tree/builders.js';
import type { Expression, Node } from '../../tree/nodes.js';
import { replaceChildren } from '../../tree/walk.js';
import type { RewriteContext } from '../context.js';
import { fold } from './fold.js';
import { resultsOf, valuesHeldBy } from './results.js';
import { tagCallOf, wordCallOf, type TagCall, type WordCall, type Words } from './words.js';

export function lowerMarkup(words: Words, context: RewriteContext): void {
  const locals = new Map<string, string>();
  /** `markupElement` and so on, which `rewc/coffeekup` can tell from a program's own names in a function's text. */
  function local(name: string): string {
    const known = locals.get(name) ?? context.freshName(`markup${name[0].toUpperCase()}${name.slice(1)}`);
    locals.set(name, known);
    context.runtimeImports.bind('markup/templates', name, known);
    return known;
  }
  const runtime = (name: string, span: Span): Expression => identifier(local(name), span);
  const wordCode = (word: string): string => (word === 'render' ? local(word) : `${local('words')}.${word}`);

  /** Where its value is used, `raw` marks markup as trusted and writes nothing. Returns whether `node` has one. */
  function markRawValues(node: Node): boolean {
    const calls = valuesHeldBy(node).map((value) => wordCallOf(value, words));
    const raws = calls.filter((wordCall): wordCall is WordCall => wordCall?.word === 'raw');
    for (const raw of raws) raw.chain.head = runtime('trusted', raw.head);
    return raws.length > 0;
  }

  function lowerCall(wordCall: WordCall): void {
    const { call, head, word } = wordCall;
    const tag = tagCallOf(wordCall);
    const folded = tag && fold(tag, words, call);
    wordCall.chain.head = folded ? runtime(folded.callee, head) : embedded(wordCode(word), head);
    if (folded) call.args = folded.args;
    // Only a first argument can be a shortcut.
    else if (tag && startsWithComputedText(tag)) call.args.splice(-tag.args.length, 0, constant('null', call));
  }

  const named = new Set<string>();

  function lower(node: Node): Node {
    const name = node.type === 'Parameter' ? context.facts.allScopes.implicitArguments.get(node) : node;
    if (name?.type === 'Identifier' && words.has(name)) named.add(name.name);
    // Marked here, so that the string of a tagged template is not given a second tag below.
    if (node.type === 'Tag') markRawValues(node.template);

    const wordCall = wordCallOf(node, words);
    if (wordCall) lowerCall(wordCall);

    const hasRaw = markRawValues(node);
    replaceChildren(node, lower);
    if (!hasRaw || node.type !== 'Template') return node;
    const { start, end } = node;
    return chain(runtime('partlyTrusted', node), { type: 'Tag', start, end, template: node, soak: false });
  }

  const { body } = context.program;
  lower(body);

  // A word that is not called stays a name, so that a namespace's `title` or `label` can hide it. The declaration is
  // embedded, so that a function that assigns to the name still gets a variable of its own.
  const declarations = [...named].map((name) => embedded(`const ${name} = ${wordCode(name)}`, GENERATED));
  const afterDirectives = body.body.findIndex(({ type }) => type !== 'String');
  body.body.splice(afterDirectives, 0, ...declarations);
}

/** In `a topic, href: url`, a topic such as `#news` is a user's text, and must not be taken for an id. */
function startsWithComputedText({ name, args: [first, ...rest] }: TagCall): boolean {
  if (rest.length === 0 || rest.some(({ type }) => type !== 'Object') || kindOf(name) === 'void') return false;
  return first.type !== 'Spread' && !resultsOf(first).every(isSpelledOut);
}

const isSpelledOut = (node: Expression): boolean =>
  node.type === 'String' || (node.type === 'Template' && /^[#.]/.test(node.texts[0]));
