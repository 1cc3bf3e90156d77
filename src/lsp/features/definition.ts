import type { Location } from 'vscode-languageserver';
import { locateInclude } from '../../phantom/locate.js';
import { DIRECTIVE, readDirective } from '../../phantom/directives.js';
import { Kind } from '../../tokenizer/token.js';
import type { Member } from '../reading/members.js';
import type { Names } from '../reading/names.js';
import type { Reading } from '../reading/reading.js';
import { declarationOfMember, namesakesOf, type Found } from '../reading/shapes.js';
import type { Cursor, Session } from '../session.js';
import { touches } from '../workspace/text.js';
import type { Place } from '../workspace/workspace.js';

export const placeOfMember = ({ names, what: { start, end } }: Found<Member>): Place => ({
  path: names.reading.path,
  start,
  end,
});

const startOf = (path: string): Place => ({ path, start: 0, end: 0 });

/** With `guesses`, a member of which nothing is known leads to all those of its name. */
export async function definitionsAt(session: Session, cursor: Cursor, { guesses = true } = {}): Promise<Place[]> {
  const { library } = session;
  const names = library.namesOf(cursor.path);
  const file = fileNamedAt(names.reading, cursor.offset);
  if (file) return [startOf(file)];

  const occurrence = names.at(cursor.offset);
  if (occurrence?.meaning.kind === 'key') return keyDeclarationOf(names, occurrence.meaning.id);
  const own = occurrence && library.definitionOf(occurrence.meaning, names)?.declaration;
  // A name that is taken from a package or from TypeScript leads on to where only the types can follow.
  if (own && !own.leadsTo && (own.value || own.isParameter) && !isLoaded(names, own.value)) return [own];
  const typed = await typedPlacesAt(session, 'definition', cursor);
  const isElsewhere = typed.some(({ path }) => path !== (own?.path ?? cursor.path));
  if (typed.length > 0 && (!own || isElsewhere)) return typed;
  const module =
    (own?.leadsTo ?? occurrence?.meaning)?.kind === 'export' && (own?.leadsTo ?? occurrence?.meaning)?.home;
  if (module && module !== own?.path) return [startOf(module)];
  if (own) return [own];

  const member = names.members.at(cursor.offset);
  if (!member) return [];
  const declared = declarationOfMember(library, names, member);
  return (declared ? [declared] : guesses ? namesakesOf(library, names, member) : []).map(placeOfMember);
}

export async function typedPlacesAt(
  { types }: Session,
  request: 'definition' | 'typeDefinition' | 'implementation' | 'references',
  cursor: Cursor,
  params: object = {},
): Promise<Place[]> {
  const found = await types.ask<Location | Location[]>(`textDocument/${request}`, cursor, params);
  const places = types.placesOf([found ?? []].flat());
  // A name may stand twice in the projection.
  return [...new Map(places.map((place) => [`${place.start} ${place.path}`, place])).values()];
}

const isLoaded = ({ reading }: Names, value: unknown): boolean =>
  [...reading.facts.loads.keys()].some((node) => node === value);

function keyDeclarationOf({ keys }: Names, id: string): Place[] {
  return keys.occurrences.filter(({ role, meaning }) => role === 'declaration' && meaning.id === id).slice(0, 1);
}

/** The file of the `#include` or the specifier that the cursor is on. */
function fileNamedAt(reading: Reading, offset: number): string | undefined {
  const token = reading.tokens[reading.indexAt(offset)];
  if (token?.kind === Kind.LineComment && DIRECTIVE.test(token.text)) {
    const directive = readDirective(token, () => undefined);
    const path = directive.kind === 'include' && locateInclude(directive.name, reading.path, reading.compilation);
    return typeof path === 'string' ? path : undefined;
  }
  for (const { name, found } of reading.facts.loads.values())
    if (name && found?.kind === 'file' && touches(reading.spanOf(name), offset)) return found.path;
  return undefined;
}
