// All the occurrences that go together. A variable and an export do where one word is both, as in `import { a }`.
import { isSource } from '../../source/extensions.js';
import type { Library } from './library.js';
import type { Names } from './names.js';
import { keyOfMeaning, keyOfPlace, type Meaning, type Occurrence } from './occurrence.js';

export interface Family {
  occurrences: Occurrence[];
  meanings: Meaning[];
  /** The files that were read. A file that includes another has occurrences in that one. */
  readers: Names[];
}

/** `admits` can keep a meaning out, and with it all that only it leads to. */
export function familyOf(
  library: Library,
  names: Names,
  first: Occurrence,
  admits: (meaning: Meaning) => boolean = () => true,
): Family {
  const homeOf = (meaning: Meaning): Meaning =>
    (meaning.kind === 'export' && library.declarationOf(meaning)?.declaration.meaning) || meaning;
  const meanings = new Map<string, Meaning>();
  const admit = (written: Meaning): void => {
    const meaning = homeOf(written);
    if (written === first.meaning || admits(meaning)) meanings.set(keyOfMeaning(meaning), meaning);
  };

  const readers = new Map([[names.reading.path, names]]);
  const sharesText = names.reading.includedPaths.length > 0 || library.mayBeIncluded(names.reading.path);
  const namesakes = (): Occurrence[] =>
    [...readers.values()].flatMap(({ occurrences }) => occurrences.filter(({ name }) => name === first.name));
  admit(first.meaning);
  for (let size = 0; ; size = meanings.size) {
    const isShared = sharesText || [...meanings.values()].some(({ kind }) => kind !== 'variable');
    if (isShared && readers.size === 1)
      for (const path of library.mayName(first.name)) readers.set(path, library.namesOf(path));
    const all = namesakes();
    const occurrences = all.filter(({ meaning }) => meanings.has(keyOfMeaning(homeOf(meaning))));
    const places = new Set(occurrences.filter(({ isHidden }) => !isHidden).map(keyOfPlace));
    for (const each of all) {
      const isTwin = !each.isHidden && places.has(keyOfPlace(each));
      if (isTwin && each.meaning.kind !== 'free' && !meanings.has(keyOfMeaning(each.meaning))) admit(each.meaning);
    }
    if (meanings.size === size)
      return { occurrences, meanings: [...meanings.values()], readers: [...readers.values()] };
  }
}

/** Whether a file is one of the user's own sources. */
export const isOwnSource = (path: string): boolean => isSource(path) && !isInPackage(path);

export const isInPackage = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);
