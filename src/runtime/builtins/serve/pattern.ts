/** A parameter or a star, with the slash and dot that lead to it, or else any one character. */
const PIECE = /(\/?\.?):(\w+)(\+?)(\??)|(\/?)\*|[^]/g;

const escape = (text: string): string => text.replace(/[^\w/]/g, '\\$&');

function sourceOf([piece, lead, name, greedy, optional, beforeStar]: string[]): string {
  if (piece.endsWith('*')) return `(?:${beforeStar}.*)?`;
  if (!name) return escape(piece);
  // After a dot, a parameter is a file's ending, which has no dot of its own.
  const value = greedy ? '.+' : lead.endsWith('.') ? '[^./]+?' : '[^/]+?';
  return `(?:${escape(lead)}(?<${name}>${value}))${optional}`;
}

/** Matches the paths that fit a route's pattern, with a group for each parameter. Slashes at the end do not count. */
export function compilePattern(pattern: string): RegExp {
  const source = Array.from(pattern.matchAll(PIECE), sourceOf).join('');
  try {
    return new RegExp(`^${source}/*$`);
  } catch (cause) {
    throw new SyntaxError(`In the route '${pattern}', each parameter needs a name of its own.`, { cause });
  }
}
