// Markup that never varies is written at compile time, by the same writer that would have written it at run time.
import { kindOf } from '../../runtime/markup/elements.js';
import { hasSpecials } from '../../runtime/markup/escape.js';
import { Writer, type RenderOptions } from '../../runtime/markup/writer.js';
import type { Span } from '../../source/source-file.js';
import { array, constant, string } from '../../tree/builders.js';
import type { Expression, FunctionLiteral } from '../../tree/nodes.js';
import { literalValue, UNKNOWN } from './literals.js';
import { tagCallOf, wordCallOf, type TagCall, type Words } from './words.js';

/** Stands for a piece of source: does what it would do, and returns its value. */
type Step = (writer: Writer) => unknown;

/** The arguments for the runtime's `constant`, if an element and all that is in it are known. */
export function constantMarkup(tag: TagCall, words: Words, span: Span): Expression[] | undefined {
  const step = elementStep(tag, words);
  const escaped = step && layoutsOf(step, true);
  if (!escaped) return undefined;
  const strings = (layouts: string[]): Expression[] => layouts.map((html) => string(html, span));
  // Whatever escaping changes starts with `&`.
  const unescaped = escaped[0].includes('&') ? layoutsOf(step, false) : escaped;
  if (!unescaped) return undefined;
  if (unescaped[0] === escaped[0]) return strings(escaped);
  const [html, formatted = constant('undefined', span)] = strings(escaped);
  return [html, formatted, array(strings(unescaped), span)];
}

/** The markup as it is, and formatted if that differs. */
function layoutsOf(step: Step, autoescape: boolean): string[] | undefined {
  const html = written(step, { autoescape });
  const formatted = written(step, { autoescape, format: true }).slice(0, -1);
  if (formatted === html) return [html];
  // The runtime indents every line of the formatted markup, so no line break may be part of its text.
  return html.includes('\n') ? undefined : [html, formatted];
}

function written(step: Step, options: RenderOptions): string {
  const writer = new Writer(undefined, options);
  step(writer);
  return writer.html;
}

function elementStep({ name, args }: TagCall, words: Words): Step | undefined {
  const kind = kindOf(name);
  // How code is escaped depends on the elements around it, which may be another function's.
  if (kind === 'code' && args.some((argument) => argument.type !== 'Object')) return undefined;
  const steps = allOf(args, (argument) =>
    argument.type === 'Function' && kind === 'ordinary' ? functionStep(argument, words) : literalStep(argument),
  );
  return steps && ((writer) => writer.element(name, perform(steps, writer)));
}

function functionStep(content: FunctionLiteral, words: Words): Step | undefined {
  if (content.parameters.length > 0 || content.async) return undefined;
  const steps = allOf(content.body.body, (statement) => literalStep(statement) ?? callStep(statement, words));
  return steps && ((writer) => () => perform(steps, writer).at(-1));
}

function callStep(statement: Expression, words: Words): Step | undefined {
  const wordCall = wordCallOf(statement, words);
  if (wordCall?.chain.links.length !== 1) return undefined;
  const tag = tagCallOf(wordCall);
  if (tag) return elementStep(tag, words);
  const { word, call } = wordCall;
  const value = call.args.length === 1 ? literalValue(call.args[0]) : UNKNOWN;
  if (typeof value !== 'string') return undefined;
  // Under `rewc/coffeekup`, `text` does not escape even where tags do.
  if (word === 'text') return hasSpecials(value) ? undefined : (writer) => writer.text(value);
  return word === 'raw' ? (writer) => writer.line(value) : undefined;
}

function literalStep(node: Expression): Step | undefined {
  const value = literalValue(node);
  return value === UNKNOWN ? undefined : () => value;
}

const perform = (steps: Step[], writer: Writer): unknown[] => steps.map((step) => step(writer));

function allOf(nodes: Expression[], stepOf: (node: Expression) => Step | undefined): Step[] | undefined {
  const steps: Step[] = [];
  for (const node of nodes) {
    const step = stepOf(node);
    if (!step) return undefined;
    steps.push(step);
  }
  return steps;
}
