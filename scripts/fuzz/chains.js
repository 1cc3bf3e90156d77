// Every short chain under every operator that reaches into one. A soak changes what the code around it means, and
// random programs meet too few of these combinations.
const LINKS = ['.m', '?.m', '[k()]', '?[i]', '()', '(g?.h)', '?()', '::p', '[1..n]', '"t"'];
const USES = ['X', 'new X', 'new new X', 'delete X', 'delete new X', 'do X', 'X++', 'X = v?.w', 'X ?= v', 'X ||= v']
  .concat(['X %%= v', 'X?', 'X ? v', 'not new X?', '-X', 'X in b', '[X] = v', 'b[..new X]', 'class X extends v'])
  .flatMap((use) => [use, `y = ${use}`]);

function* chainsFrom(head, length) {
  yield head;
  if (length > 0) for (const link of LINKS) yield* chainsFrom(head + link, length - 1);
}

export function* shortChains(length) {
  for (const head of ['a', '@'])
    for (const chain of chainsFrom(head, length)) for (const use of USES) yield use.replace('X', chain);
}
