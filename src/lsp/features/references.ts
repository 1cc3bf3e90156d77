import { DocumentHighlightKind, type DocumentHighlight } from 'vscode-languageserver';
import { familyOf } from '../reading/family.js';
import { keyOfMeaning, keyOfPlace } from '../reading/occurrence.js';
import type { Cursor, Session } from '../session.js';
import type { Place } from '../workspace/workspace.js';
import { definitionsAt, placeOfMember, typedPlacesAt } from './definition.js';

export async function referencesAt(session: Session, cursor: Cursor, includeDeclaration: boolean): Promise<Place[]> {
  const { library, workspace } = session;
  workspace.refresh();
  const names = library.namesOf(cursor.path);
  const occurrence = names.at(cursor.offset);
  const places: Place[] = occurrence ? familyOf(library, names, occurrence).occurrences : [];
  if (occurrence?.meaning.kind !== 'key')
    places.push(...(await typedPlacesAt(session, 'references', cursor, { context: { includeDeclaration: true } })));

  const member = places.length === 0 && names.members.at(cursor.offset);
  for (const home of member ? library.mentioning(member.name).map((path) => library.namesOf(path)) : [])
    for (const what of home.members.all)
      if (member && what.name === member.name) places.push(placeOfMember({ names: home, what }));

  const left = new Set(includeDeclaration ? [] : (await definitionsAt(session, cursor)).map(keyOfPlace));
  const unique = new Map(places.reverse().map((place) => [keyOfPlace(place), place]));
  return [...unique.values()]
    .filter((place) => !left.has(keyOfPlace(place)))
    .sort((a, b) => a.path.localeCompare(b.path) || a.start - b.start);
}

export function highlightsAt({ library, workspace }: Session, { path, offset }: Cursor): DocumentHighlight[] {
  const names = library.namesOf(path);
  const text = workspace.textOf(path);
  const highlight = (span: Omit<Place, 'path'>, isWrite: boolean): DocumentHighlight => ({
    range: text.rangeOf(span),
    kind: isWrite ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  });
  const meaning = names.at(offset)?.meaning;
  if (meaning)
    return names.occurrences
      .filter((each) => each.path === path && !each.isHidden && keyOfMeaning(each.meaning) === keyOfMeaning(meaning))
      .map((each) => highlight(each, each.role !== 'read'));
  const name = names.members.at(offset)?.name;
  return names.members.all.filter((each) => each.name === name).map((each) => highlight(each, each.isDeclaration));
}
