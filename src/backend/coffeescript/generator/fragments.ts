// The generator's output is a list of fragments. In many places it joins some into a string and goes on with that, so
// the line breaks that belong to a literal are told from its own by a control character.
import { NOWHERE } from '../../../source/source-set.js';
import { BREAK, LITERAL_BREAK, type Writer } from '../../print/writer.js';

export interface Fragment {
  readonly code: string;
  /** The package keeps lines and columns here; we keep a position. */
  readonly locationData?: number;
  /** The class of the node that made it. */
  type?: string;
  /** If present, these are the content. */
  readonly parts?: Fragment[];
}

export const plain = (code: string): Fragment => ({ code });

/** Many fragments as one. */
export class Group implements Fragment {
  constructor(readonly parts: Fragment[]) {}

  get code(): string {
    return this.parts.map(({ code }) => code).join('');
  }
}

const BREAK_IN_LITERAL = '\x03';
/** The digit after it stands for a control character of the user's own. */
const ESCAPE = '\x04';

/* eslint-disable no-control-regex */

/** Makes the user's own text safe to put in a fragment. */
export const protect = (text: string): string =>
  text.replace(/[\n\x03\x04]/g, (character) =>
    character === '\n' ? BREAK_IN_LITERAL : `${ESCAPE}${character.charCodeAt(0)}`,
  );

export const unprotect = (text: string): string =>
  text.replace(/\x03|\x04(\d)/g, (_, digit?: string) => (digit ? String.fromCharCode(Number(digit)) : '\n'));

export function writeFragments(out: Writer, fragments: Fragment[]): void {
  out.line();
  let lineBreak = out.last;
  const write = ({ code, parts, locationData }: Fragment): void => {
    if (parts) return parts.forEach(write);
    for (const text of code.split(/([\n\x03])/)) {
      if (text === '\n' || text === BREAK_IN_LITERAL)
        lineBreak = out.reserve('\n', text === '\n' ? BREAK : LITERAL_BREAK);
      else if (out.last !== lineBreak || lineBreak.position !== BREAK)
        out.write(unprotect(text), locationData ?? NOWHERE);
      else {
        // A line's indentation belongs to its break.
        const rest = text.replace(/^ +/, '');
        lineBreak.text += text.slice(0, text.length - rest.length);
        if (rest) out.write(unprotect(rest), locationData ?? NOWHERE);
      }
    }
  };
  fragments.forEach(write);
}
