import type { Node } from '../../tree/nodes.js';
import type { Place } from '../workspace/workspace.js';

/** What a name means. */
export interface Meaning {
  /** A `free` name is one that no file binds, and a `key` is a phantom declaration. */
  kind: 'variable' | 'export' | 'key' | 'free';
  /** The file that declares it. Empty if none does. */
  home: string;
  /** Tells it from the others of its kind and home. For an export, its name. */
  id: string;
}

/**
 * How a name is written, which decides how it is renamed. A `shorthand` is also a key, as in `{ a }`. One that is
 * `listed` is also a name elsewhere, as in `import { a }`. A `fixed` one cannot be edited: an expansion made it, or it
 * does a second job that cannot be split off.
 */
export type Form = 'plain' | 'shorthand' | 'listed' | 'fixed';

/** One place where a name stands. Text that has two meanings, such as the `a` of `import { a }`, has two of these. */
export interface Occurrence extends Place {
  name: string;
  meaning: Meaning;
  role: 'declaration' | 'write' | 'read';
  form: Form;
  /** Whether the place holds something else, such as the key whose expansion has the name. */
  isHidden?: boolean;
  isParameter?: boolean;
  isConstant?: boolean;
  /** What a declaration is given. */
  value?: Node;
  /** What a declaration is another name for. */
  leadsTo?: Meaning;
}

/** As an export's name: the module itself. */
export const WHOLE_MODULE = '*';

export const exportOf = (home: string, id: string): Meaning => ({ kind: 'export', home, id });

export const keyOfMeaning = ({ kind, home, id }: Meaning): string => `${kind} ${id}\n${home}`;

export const keyOfPlace = ({ path, start }: Place): string => `${start} ${path}`;

export const isName = (text: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
