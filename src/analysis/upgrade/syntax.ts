// Text that version 2 reads differently.
import * as changes from '../../diagnostics/catalog/upgrade.js';
import { isLiterate } from '../../source/extensions.js';
import type { Span } from '../../source/source-file.js';
import { CALLABLE, Kind } from '../../tokenizer/token.js';
import type * as Tree from '../../tree/nodes.js';
import { forEachChild } from '../../tree/walk.js';
import type { Change, Survey } from './survey.js';

/** Words and signs that version 2 has given another use, so that it misreads what follows them. */
export function* ofTokens({ facts: { program } }: Survey): Generator<Change> {
  const { tokens } = program;
  for (const [index, at] of tokens.entries()) {
    if (at.kind === Kind.Identifier && at.text === 'await') yield { problem: changes.readsDifferently('await'), at };
    const isSpacedBefore = tokens[index - 1]?.kind === Kind.Space && CALLABLE[tokens[index - 2]?.kind];
    if (
      at.kind === Kind.Compare &&
      at.text === '<' &&
      isSpacedBefore &&
      /^[a-z_$]/i.test(tokens[index + 1]?.text ?? '')
    )
      yield { problem: changes.readsDifferently('jsx'), at };
  }
}

/** What version 2's own command warns of or refuses, though rewc takes it in either version. */
export function* ofSpelling({ facts: { program } }: Survey): Generator<Change> {
  const { tokens } = program;
  for (const [index, at] of tokens.entries()) {
    if (at.kind !== Kind.Identifier || (at.text !== 'get' && at.text !== 'set')) continue;
    const [space, first, second] = tokens.slice(index + 1, index + 4).map(({ kind }) => kind);
    if (space === Kind.Space && (first === Kind.At ? second : first) === Kind.Property)
      yield { problem: changes.readsDifferently('accessor'), at };
  }
  if (program.shebang && /\bcoffee\s+--\s*$/.test(program.shebang))
    yield { problem: changes.readsDifferently('shebang'), at: program.tokens[0] };
}

/** Where the tree that version 2 makes of the file is another. */
export function ofTree({ facts }: Survey, theirs: Tree.Program): Change[] {
  const found: Change[] = [];
  const problem = changes.readsDifferently(isLiterate(facts.compilation.path) ? 'literate' : 'layout');
  const compareLists = (old: Tree.Node[], young: Tree.Node[]): void => {
    if (old.length === young.length && old.every(({ start }, index) => start === young[index].start))
      return old.forEach((node, index) => compare(node, young[index]));
    const starts = new Map(young.map((node) => [node.start, node]));
    const changed: Span[] = [];
    const stray = old.filter((node) => {
      const twin = starts.get(node.start);
      const { length } = found;
      starts.delete(node.start);
      if (twin) compare(node, twin);
      if (twin && found.length > length) changed.push(node, twin);
      return !twin;
    });
    // What has moved into a neighbour or out of it has been listed there.
    const at = [...stray, ...starts.values()]
      .filter((node) => !changed.some(({ start, end }) => start <= node.start && node.start < end))
      .sort((a, b) => a.start - b.start)
      .at(0);
    if (at) found.push({ problem, at });
  };
  const compare = (old: Tree.Node, young: Tree.Node): void => {
    // The rules of `super` say more.
    if (old.type === 'Chain' && old.head.type === 'Super') return;
    if (signatureOf(old) !== signatureOf(young)) found.push({ problem, at: old });
    else compareLists(childrenOf(old), childrenOf(young));
  };
  compare(facts.program.body, theirs.body);
  return found;
}

/** A block is known by its statements, since a comment can move its start. */
function childrenOf(node: Tree.Node): Tree.Node[] {
  const children: Tree.Node[] = [];
  forEachChild(node, (child) => {
    if (child.type !== 'Block') children.push(child);
    else if (child.body.length > 0) children.push({ ...child, start: child.body[0].start });
  });
  return children;
}

/** What a node holds apart from its place and its children. */
function signatureOf(node: Tree.Node): string {
  if (node.type === 'Embedded') return node.type;
  const fields = Object.entries(node).filter(
    ([key, value]) => typeof value !== 'object' && key !== 'start' && key !== 'end',
  );
  return JSON.stringify([fields, node.type === 'Template' && node.texts]);
}
