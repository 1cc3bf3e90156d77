// Small edits to real source: the mistakes and odd layouts that people produce.

/** Rough tokens, found without rewc so that its own faults cannot hide cases. */
export const splitTokens = (source) =>
  source.match(/\n *|[ \t]+|[\w$]+|'[^'\n]*'|###|[-=]>|\.{2,3}|::|[-+*/<>=!|&?]=|[^]/g) ?? [];

const INSERTS =
  ', ; : . ? ( ) [ ] { } @ -> => = + - ... .. :: \\ if then else unless for in of by when while not and do new'
    .concat(' try catch finally switch class extends return yield await loop super x 1 "s"')
    .split(' ');
const COMMENTS = [' # note', '\n# note', '\n      # note', ' ### note ### ', '\n###\nnote\n###'];

const TOKEN_EDITS = [
  (tokens, at) => tokens.splice(at, 1),
  (tokens, at) => tokens.splice(at, 0, tokens[at]),
  (tokens, at) => tokens.splice(at, 0, ' '),
  (tokens, at, random) => tokens.splice(at, 0, ...tokens.splice(random.below(tokens.length), 1)),
  (tokens, at) => tokens.splice(at, 3, ...tokens.slice(at, at + 3).reverse()),
  (tokens, at, random) => tokens.splice(at, 0, random.pick(INSERTS)),
  (tokens, at, random) => tokens.splice(at, 0, ` ${random.pick(INSERTS)} `),
  (tokens, at, random) => tokens.splice(at, 0, `\n${' '.repeat(random.below(9))}`),
  (tokens, at, random) => tokens.splice(at, 0, random.pick(COMMENTS)),
];

const LINE_EDITS = [
  (lines, at, random) => (lines[at] = ' '.repeat(1 + random.below(4)) + lines[at]),
  (lines, at, random) => (lines[at] = lines[at].replace(new RegExp(`^ {0,${1 + random.below(4)}}`), '')),
  (lines, at, random) =>
    lines.splice(at, 2, lines[at] + random.pick([' ', '; ', ', ', ' then ']) + (lines[at + 1] ?? '').trim()),
  (lines, at, random) =>
    (lines[at] += random.pick([',', ' \\', ';', ' +', ' if x', ' for x in y', ' ->', ...COMMENTS])),
];

export function mutate(source, random) {
  for (let count = 1 + random.below(3); count > 0; count--) {
    const byLine = random.chance(35);
    const parts = byLine ? source.split('\n') : splitTokens(source);
    if (parts.length === 0) break;
    random.pick(byLine ? LINE_EDITS : TOKEN_EDITS)(parts, random.below(parts.length), random);
    source = parts.join(byLine ? '\n' : '');
  }
  return source;
}

/** Cuts a file into runs of a few lines that start a statement, each moved to the margin. */
export function excerptsOf(source) {
  const lines = source.replaceAll('\r', '').replaceAll('\t', '  ').split('\n');
  const excerpts = [];
  for (let start = 0; start < lines.length; start += 3) {
    const margin = lines[start].search(/[^\s#]/);
    if (margin < 0 || lines[start].trimStart()[0] === '#') continue;
    let end = start + 1;
    while (end < Math.min(lines.length, start + 10) && !(lines[end].trim() && lines[end].search(/\S/) < margin)) end++;
    excerpts.push(
      lines
        .slice(start, end)
        .map((line) => line.slice(margin))
        .join('\n'),
    );
  }
  return excerpts;
}
