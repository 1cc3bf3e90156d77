import type { Edits } from '../syntax/edits.js';
import type { Script } from '../syntax/parse.js';

export interface Manner {
  loose: boolean;
  isVersionOne: boolean;
  /** Whether what a file declares at its top may be shared with other scripts. */
  isScript: boolean;
}

/** Says one kind of thing more plainly. `words` are those of the source: any other name was made up. */
export type Pass = (script: Script, edits: Edits, manner: Manner & { words: ReadonlySet<string> }) => void;
