// A rename is whole or it is refused. Scopes say where a variable, an export or a key stands, and TypeScript where a
// member or a type does. The result is then read again, to see that every name still means what it did.
import { basename } from 'node:path';
import type { Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { isError } from '../../build/problems.js';
import { isSource } from '../../source/extensions.js';
import type { Span } from '../../source/source-file.js';
import { KEYWORDS } from '../../tokenizer/keywords.js';
import { Kind } from '../../tokenizer/token.js';
import { familyOf, isInPackage, isOwnSource, type Family } from '../reading/family.js';
import type { Names } from '../reading/names.js';
import { isName, keyOfMeaning, keyOfPlace, type Meaning, type Occurrence } from '../reading/occurrence.js';
import type { Cursor, Session } from '../session.js';
import { replacement, type Edit } from '../workspace/text.js';
import type { Place } from '../workspace/workspace.js';
import { typedPlacesAt } from './definition.js';
import { workspaceEditOf } from './edits.js';

/** Says to the user why a request cannot be carried out. */
export class RenameError extends Error {}

type Subject = Span & { name: string; occurrence?: Occurrence };

export function prepareRename(session: Session, cursor: Cursor): { range: Range; placeholder: string } {
  const subject = subjectAt(session, cursor);
  return { range: session.workspace.textOf(cursor.path).rangeOf(subject), placeholder: subject.name };
}

export async function rename(session: Session, cursor: Cursor, newName: string): Promise<WorkspaceEdit> {
  const { workspace } = session;
  workspace.refresh();
  const subject = subjectAt(session, cursor);
  if (!isName(newName) || (subject.occurrence && KEYWORDS.has(newName)))
    throw new RenameError(`'${newName}' cannot be a name.`);
  const { revision } = workspace;
  const renaming = new Renaming(session, { ...cursor, offset: subject.start }, subject.name, newName);
  if (newName !== subject.name) await renaming.plan(subject.occurrence);
  if (workspace.revision !== revision) throw new RenameError('A file changed during the rename. Try it again.');
  return workspaceEditOf(session, renaming.edits);
}

function subjectAt({ library }: Session, { path, offset }: Cursor): Subject {
  const names = library.namesOf(path);
  const occurrence = names.at(offset);
  const { kind, home } = occurrence?.meaning ?? {};
  if (occurrence && !home)
    throw new RenameError(
      `'${occurrence.name}' is declared ${kind === 'key' ? 'in the settings' : 'in no source of the project'}.`,
    );
  if (occurrence) return { ...occurrence, occurrence };
  const word = names.reading.wordAt(offset);
  if (!word || !isName(word.text) || (word.kind !== Kind.Identifier && word.kind !== Kind.Property))
    throw new RenameError('There is no name here to rename.');
  return { start: word.start, end: word.end, name: word.text };
}

class Renaming {
  readonly edits = new Map<string, Edit[]>();
  private readonly done = new Set<string>();
  private readonly readers = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly cursor: Cursor,
    private readonly old: string,
    private readonly name: string,
  ) {}

  async plan(occurrence: Occurrence | undefined): Promise<void> {
    const { library, workspace } = this.session;
    if (occurrence) await this.planByScopes(library.namesOf(this.cursor.path), occurrence);
    else await this.planByTypes();
    const isLocal = occurrence?.meaning.kind === 'variable' && this.readers.size === 1;
    if (!workspace.isListed && !isLocal) throw new RenameError('The workspace has too many folders to search.');
    this.verify();
  }

  private async planByScopes(names: Names, first: Occurrence): Promise<void> {
    const { library, workspace } = this.session;
    const isOurs = ({ home }: Meaning): boolean =>
      isOwnSource(home) || (workspace.open.has(home) && !isInPackage(home));
    if (!isOurs(first.meaning))
      return first.meaning.kind === 'export' ? this.planByTypes() : this.refuseForeign(first.meaning.home);
    const family = familyOf(library, names, first, isOurs);
    if (!family.occurrences.some(({ role }) => role === 'declaration')) return this.planByTypes();

    const byPlace = new Map<string, Occurrence[]>();
    for (const each of family.occurrences)
      byPlace.set(keyOfPlace(each), [...(byPlace.get(keyOfPlace(each)) ?? []), each]);
    for (const twins of byPlace.values()) this.add(twins[0], this.textFor(twins));
    for (const reader of family.readers)
      if (reader === names || this.concerns(reader, family)) this.checkReader(reader, family);
    if (first.meaning.kind !== 'key') await this.addWhatTypesSee(family);
  }

  /** One word may be a variable and a key or an export at once. If only one of them is renamed, they are split. */
  private textFor(twins: Occurrence[]): string {
    const { old, name } = this;
    const fixed = twins.find(({ form }) => form === 'fixed');
    if (fixed) this.refuseAt(fixed, fixed.isHidden ? 'it comes out of an expansion' : 'it also names a property');
    const local = twins.find(({ meaning }) => meaning.kind !== 'export');
    const isExportToo = twins.some(({ meaning }) => meaning.kind === 'export');
    if (!local || isExportToo || local.form === 'plain') return name;
    return local.form === 'shorthand' ? `${old}: ${name}` : `${old} as ${name}`;
  }

  private concerns({ reading, occurrences }: Names, family: Family): boolean {
    const members = new Set(family.occurrences);
    const homes = family.meanings.filter(({ kind }) => kind === 'export').map(({ home }) => home);
    const loads = [...reading.facts.loads.values()].map(({ found }) => found?.kind === 'file' && found.path);
    if (occurrences.some((each) => members.has(each)) || homes.some((home) => loads.includes(home))) return true;
    // The statement that loads it may be the one that does not parse.
    return !reading.isWhole && family.meanings.some(({ kind }) => kind !== 'variable');
  }

  /** Refuses if a file may use the name where scopes do not show it. */
  private checkReader({ reading, occurrences }: Names, { meanings }: Family): void {
    const { path, tokens } = reading;
    this.readers.add(path);
    const word = new RegExp(`(?<![\\p{ID_Continue}$.])${this.old.replaceAll('$', '\\$')}(?![\\p{ID_Continue}$])`, 'u');
    if (!reading.isWhole && reading.text.text.includes(this.old)) this.refuseBroken(path);
    const embedded = tokens.find(({ kind, text }) => kind === Kind.Embedded && word.test(text));
    if (embedded) this.refuseAt({ ...embedded, path }, 'JavaScript in backticks may use it');
    const free = occurrences.find(({ meaning }) => meaning.kind === 'free' && meaning.id === this.old);
    if (free && reading.facts.uses('using') && meanings.some(({ kind }) => kind === 'export'))
      this.refuseAt(free, "'using' may bring it there");
  }

  /** Annotations, and JavaScript and TypeScript files, are in no tree of ours. */
  private async addWhatTypesSee({ meanings, readers }: Family): Promise<void> {
    const { workspace, library } = this.session;
    const erased = readers
      .filter(({ reading }) => reading.program.optIns?.has('TYPES'))
      .filter(({ reading }) => meanings.some(({ kind, home }) => kind === 'export' || home === reading.path))
      .flatMap((names) => names.erasedMentionsOf(this.old));
    const homes = meanings.filter(({ kind }) => kind === 'export').map(({ home }) => basename(home).split('.')[0]);
    const foreign = (homes.length > 0 ? library.mentioning(this.old, workspace.scripts) : []).filter((path) =>
      homes.some((home) => home === 'index' || workspace.textOf(path).text.includes(`/${home}`)),
    );
    if (erased.length === 0 && foreign.length === 0) return;

    const declaration = meanings.map((each) => library.definitionOf(each)?.declaration).find(Boolean);
    const at = declaration ? { path: declaration.path, offset: declaration.start } : this.cursor;
    const edits = await this.editsOfTypeScript(at);
    if (!edits) {
      const place = erased[0] ?? { path: foreign[0], start: workspace.textOf(foreign[0]).text.indexOf(this.old) };
      this.refuseAt(place, 'only TypeScript could tell whether that is the same name');
    }
    const unseen = new Set(erased.map(keyOfPlace));
    for (const edit of edits) if (!isSource(edit.path)) this.add(edit, edit.text);
    for (const place of await this.referencesOf(at)) if (unseen.has(keyOfPlace(place))) this.add(place, this.name);
  }

  private async planByTypes(): Promise<void> {
    const { library, types } = this.session;
    const edits = await this.editsOfTypeScript(this.cursor);
    if (!edits?.length)
      throw new RenameError(
        types.serves(this.cursor.path)
          ? `The types do not show where '${this.old}' is declared in this project, so it cannot be renamed safely.`
          : `Renaming '${this.old}' needs TypeScript 7, in a trusted folder.`,
      );
    for (const path of library.mentioning(this.old))
      if (!library.namesOf(path).reading.isWhole) this.refuseBroken(path);
    // TypeScript leaves out the edits that it cannot map, but it does list those places as references.
    for (const place of await this.referencesOf(this.cursor)) if (isSource(place.path)) this.checkSpelling(place);
    for (const edit of edits) this.add(edit, isSource(edit.path) ? this.textForMember(edit) : edit.text);
  }

  private textForMember(place: Place): string {
    const { old, name } = this;
    const names = this.session.library.namesOf(place.path);
    if (names.members.at(place.start)?.isShorthand) this.refuseAt(place, 'it is both a key and a property of this');
    const form = names.variables.occurrences.find((each) => keyOfPlace(each) === keyOfPlace(place))?.form;
    return form === 'shorthand' ? `${name}: ${old}` : form === 'listed' ? `${name} as ${old}` : name;
  }

  private async editsOfTypeScript(cursor: Cursor): Promise<(Place & Edit)[] | undefined> {
    const { types } = this.session;
    const answer = await types.ask<WorkspaceEdit>('textDocument/rename', cursor, { newName: this.name });
    const placed = (uri: string, { range, newText: text }: TextEdit) =>
      types.placesOf([{ uri, range }]).map((place) => ({ ...place, text }));
    return (
      answer && Object.entries(answer.changes ?? {}).flatMap(([uri, all]) => all.flatMap((edit) => placed(uri, edit)))
    );
  }

  private referencesOf(cursor: Cursor): Promise<Place[]> {
    return typedPlacesAt(this.session, 'references', cursor, { context: { includeDeclaration: true } });
  }

  private add(place: Place, text: string): void {
    if (this.done.has(keyOfPlace(place))) return;
    if (isInPackage(place.path)) this.refuseForeign(place.path);
    this.checkSpelling(place);
    this.done.add(keyOfPlace(place));
    this.readers.add(place.path);
    this.edits.set(place.path, [...(this.edits.get(place.path) ?? []), replacement(place, text)]);
  }

  private checkSpelling(place: Place): void {
    if (this.session.workspace.textOf(place.path).slice(place) !== this.old)
      this.refuseAt(place, 'it is not written out there');
  }

  private verify(): void {
    const { workspace, library } = this.session;
    const texts = new Map([...this.edits].map(([path, edits]) => [path, workspace.textOf(path).edited(edits)]));
    for (const path of this.readers) {
      if (!isSource(path) && !workspace.open.has(path)) continue;
      const errors = library.diagnosticsWith(path, texts).filter(isError);
      const known = library.diagnosticsOf(path).filter(isError);
      if (errors.length > known.length)
        throw new RenameError(`The rename would break ${basename(path)}: ${errors[0].message}.`);
      if (bindingsOf(library.namesWith(path, texts)) !== bindingsOf(library.namesOf(path)))
        throw new RenameError(
          `'${this.name}' already means something in ${basename(path)}, and the two would be confused.`,
        );
    }
  }

  private refuseAt({ path, start }: Omit<Place, 'end'>, reason: string): never {
    const line = this.session.workspace.textOf(path).lineAt(start) + 1;
    throw new RenameError(`'${this.old}' cannot be renamed at ${basename(path)}:${line}: ${reason}.`);
  }

  private refuseBroken(path: string): never {
    throw new RenameError(`${basename(path)} has errors, which may hide uses of '${this.old}'. Mend them first.`);
  }

  private refuseForeign(path: string): never {
    throw new RenameError(`'${this.old}' belongs to ${basename(path)}, which is not one of the project's own files.`);
  }
}

/** Which of a file's names mean the same, whatever they are called. */
function bindingsOf({ variables, keys, exports }: Names): string {
  const numbers = new Map<string, number>();
  const numberOf = ({ meaning }: Occurrence): string => {
    const key = keyOfMeaning(meaning);
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return meaning.kind + numbers.get(key);
  };
  return [...variables.occurrences, ...keys.occurrences, ...exports].map(numberOf).join();
}
