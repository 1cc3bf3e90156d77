const fold = (word: string): string => word.toLowerCase().replace(/[-_]/g, '');

/** The known word that `word` was most likely meant to be, if any is close. Case, `-` and `_` do not count. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = fold(word);
  const closeEnough = Math.max(1, Math.floor(typed.length / 3));
  const scored = known.map((candidate) => ({ candidate, distance: editDistance(typed, fold(candidate)) }));
  const [best] = scored.filter(({ distance }) => distance <= closeEnough).sort((a, b) => a.distance - b.distance);
  const overlaps = (candidate: string): boolean => typed.startsWith(candidate) || candidate.startsWith(typed);
  return best?.candidate ?? known.find((candidate) => typed.length > 2 && overlaps(fold(candidate)));
}

/** Insertions, deletions, replacements and swaps of neighbours each count as one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}
