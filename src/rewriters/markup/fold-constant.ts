// Markup that never varies is written at compile time, by the same writer that would have written it at run time.
import { kindOf } from '../../runtime/markup/elements.js';
import { Writer } from '../../runtime/markup/writer.js';
import type { Expression, FunctionLiteral } from '../../tree/nodes.js';
import { literalValue, UNKNOWN } from './literals.js';
import { tagCallOf, wordCallOf, type TagCall, type Words } from './words.js';

/** Stands for a piece of source: does what it would do, and returns its value. */
type Step = (writer: Writer) => unknown;

/** The arguments for the runtime's `constant`, if an element and all that is in it are known. */
export function constantMarkup(tag: TagCall, words: Words): string[] | undefined {
  const step = elementStep(tag, words);
  if (!step) return undefined;
  const html = written(step, false);
  const formatted = written(step, true).slice(0, -1);
  if (formatted === html) return [html];
  // The runtime indents every line of the formatted markup, so no line break may be part of its text.
  return html.includes('\n') ? undefined : [html, formatted];
}

function written(step: Step, format: boolean): string {
  const writer = new Writer(undefined, format);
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
  if (word === 'text') return (writer) => writer.text(value);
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
