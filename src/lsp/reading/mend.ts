// A line that is being typed seldom parses, and when it does, as `a.` does with the line below, it means something else.
// So questions about the cursor are put to a text in which the line is finished.
import { Kind, type Token } from '../../tokenizer/token.js';
import { insertion, replacement, touches, type Edit } from '../workspace/text.js';
import type { Library } from './library.js';
import type { Names } from './names.js';
import type { Reading } from './reading.js';

/** Stands at the cursor when no name is there yet. */
export const PLACEHOLDER = '$cursor';

const CLOSERS = new Map([
  [Kind.OpenParen, ')'],
  [Kind.OpenBracket, ']'],
  [Kind.OpenBrace, '}'],
  [Kind.InterpolationStart, '}'],
]);
const CLOSES = [Kind.CloseParen, Kind.CloseBracket, Kind.CloseBrace, Kind.InterpolationEnd, Kind.StringEnd];

/**
 * The file, read so that its tree has something at the cursor. The text before the cursor is unchanged.
 * `filler` is put there first.
 */
export function mend(library: Library, names: Names, offset: number, filler: string): Names {
  const { reading } = names;
  const { text, path } = reading;
  const { end } = text.lineAround(offset);
  const closers = closersAt(reading, offset);
  const body = `\n${text.indentAt(offset)}${text.indentAt(offset).includes('\t') ? '\t' : '  '}0`;
  const finishes: Edit[][] = [
    [insertion(offset, filler)],
    ...(closers ? [[insertion(offset, filler), insertion(end, closers)]] : []),
    ...['', body, ' then 0', ' ->', `\n${text.indentAt(offset)} when 0 then 0`].map((tail) => [
      replacement({ start: offset, end }, filler + closers + tail),
    ]),
  ];
  let best: Names | undefined;
  const errorsOf = (each: Names): number => each.reading.compilation.reporter.errorCount;
  for (const edits of finishes) {
    const edited = text.edited(edits);
    const trial = edited === text.text ? names : library.namesWith(path, new Map([[path, edited]]));
    if (!hasLeafAt(trial.reading, offset)) continue;
    if (!best || errorsOf(trial) < errorsOf(best)) best = trial;
    const line = text.lineAt(offset) + 1;
    const isBroken = trial.reading.compilation.reporter.diagnostics.some(
      (each) => each.severity === 'error' && Math.abs(each.line - line) <= 1,
    );
    if (!isBroken) return trial;
  }
  return best ?? library.namesWith(path, new Map([[path, text.edited(finishes[0])]]));
}

function hasLeafAt(reading: Reading, offset: number): boolean {
  // A type is erased, and so is in no tree.
  if (reading.isWhole) return true;
  const node = reading.nodesAt(offset).at(-1);
  return node !== undefined && node.type !== 'Block' && touches(reading.spanOf(node), offset);
}

/** What would close the brackets and strings that the cursor's line has opened. */
function closersAt(reading: Reading, offset: number): string {
  const { start } = reading.text.lineAround(offset);
  const open: string[] = [];
  const closerOf = ({ kind, text }: Token): string | undefined =>
    kind === Kind.StringStart ? text : CLOSERS.get(kind);
  for (const token of reading.tokens.slice(Math.max(0, reading.indexAt(start)), reading.indexAt(offset - 1) + 1)) {
    const closer = closerOf(token);
    if (closer) open.unshift(closer);
    else if (CLOSES.includes(token.kind)) open.shift();
  }
  return open.join('');
}
