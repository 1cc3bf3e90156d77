// A file looks a name up in its context only if something in the build can put it there. That is known once all are
// compiled, so each is compiled on a guess, and again if the guess was wrong about a name that it uses.
import { ANY_NAME } from '../project/compilation.js';
import type { Compiled } from './compiled.js';

export const givenBy = (results: Iterable<Compiled>): string[] => [
  ...new Set([...results].flatMap(({ contextNames }) => contextNames.given)),
];

export function guessedWrongly({ contextNames: { sought, found } }: Compiled, given: string[]): boolean {
  return sought.some((name) => found.includes(name) !== (given.includes(name) || given.includes(ANY_NAME)));
}
