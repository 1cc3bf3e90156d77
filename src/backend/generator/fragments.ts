// The generator's output is a list of fragments. In many places it joins some into a string and goes on with that, so
// what the printer must know is written into the text with these control characters.
export const enum Mark {
  /** Starts a decimal position, for the code after the `PositionEnd`. */
  Position = 1,
  PositionEnd = 2,
  /** A line break inside a literal, where no comment may go. */
  LiteralBreak = 3,
  /** The next character is a digit that stands for a control character of the user's own. */
  Escape = 4,
}

export interface Fragment {
  readonly code: string;
  /** The source position that the code maps to, or 0. */
  readonly position: number;
  /** If present, these are the content, and `code` is costly. */
  readonly fragments: Fragment[] | undefined;
}

export class Leaf implements Fragment {
  readonly fragments = undefined;

  constructor(
    readonly code: string,
    readonly position: number,
  ) {}
}

/** Many fragments as one, so that the nodes above copy one item and not all. As text, it keeps its positions. */
export class Group implements Fragment {
  readonly position = 0;

  constructor(readonly fragments: Fragment[]) {}

  get code(): string {
    return markedText(this.fragments);
  }
}

function markedText(fragments: Fragment[]): string {
  let text = '';
  for (const fragment of fragments) {
    if (fragment.fragments) text += markedText(fragment.fragments);
    else text += fragment.position ? `\x01${fragment.position}\x02${fragment.code}` : fragment.code;
  }
  return text;
}

export function hasLineBreak(fragments: Fragment[]): boolean {
  return fragments.some((fragment) =>
    fragment.fragments ? hasLineBreak(fragment.fragments) : fragment.code.includes('\n'),
  );
}

// eslint-disable-next-line no-control-regex
const SPECIAL = /[\n\x01-\x04]/g;

/** Makes the user's own text safe to put in a fragment. */
export function protect(text: string): string {
  return text.replace(SPECIAL, (character) => (character === '\n' ? '\x03' : `\x04${character.charCodeAt(0)}`));
}
