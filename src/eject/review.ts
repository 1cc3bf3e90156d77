// The places in an ejected project that are worth a person's look.
import { basename } from 'node:path';
import { findClasses } from './classes/shape.js';
import type { Finished } from './finish.js';
import type { Note } from './notes.js';
import { parentOf, parseScript, type Node } from './syntax/parse.js';
import { isFunction, isName } from './syntax/queries.js';

const NAMES_TOOL = /\.(?:lit)?coffee\b|\bcoffee-?script\b|\brewc\b/;

/** `code` is what Prettier made of the finished code. */
export function reviewCode(code: string, file: string, { words, obstacles }: Finished): Note[] {
  const script = parseScript(code);
  const notes: Note[] = [];
  const add = (topic: Note['topic'], { start }: Node, detail?: string): void =>
    void notes.push({ topic, file, line: code.slice(0, start).split('\n').length, detail });
  const collectors = new Map<Node, string>();
  for (const node of script.nodes) {
    if (node.type === 'Literal' && typeof node.value === 'string' && /^\S+$/.test(node.value)) {
      if (NAMES_TOOL.test(node.value)) add('tools', node, node.raw);
    } else if (node.type === 'CallExpression' && isName(node.callee, 'eval')) add('eval', node);
    else if (node.type === 'VariableDeclaration' && node.kind === 'var') add('var', node);
    else if (node.type === 'ForStatement' && node.update?.type === 'ConditionalExpression') add('counts', node);
    else if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier') {
      const block = parentOf(parentOf(node));
      if (node.init?.type === 'ArrayExpression' && !words.has(node.id.name)) collectors.set(block, node.id.name);
    } else if (node.type === 'ReturnStatement' && isName(node.argument, collectors.get(parentOf(node)) ?? '')) {
      const owner = parentOf(parentOf(node));
      if (!isFunction(owner) || (parentOf(owner) as { callee?: Node }).callee !== owner) add('collects', node);
    }
  }
  const classes = obstacles.length > 0 ? findClasses(script) : [];
  obstacles.forEach((reason, index) => add('class', classes[index]?.call ?? script.program, reason));
  return notes;
}

/** A file that was copied, and may hold the commands that built the project. */
export function reviewCopy(file: string, read: () => string): Note[] {
  if (!/^(?:package\.json|Makefile|Cakefile|mocha\.opts|\.mocharc.*|.*\.config\.[cm]?js)$/.test(basename(file)))
    return [];
  return read()
    .split('\n')
    .flatMap((text, index): Note[] =>
      NAMES_TOOL.test(text) || /["&;|] ?(?:coffee|cake) /.test(text)
        ? [{ topic: 'tools', file, line: index + 1, detail: text.trim() }]
        : [],
    );
}
