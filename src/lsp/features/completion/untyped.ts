// The names that may stand at the cursor, as far as the source alone shows.
import { CompletionItemKind as Kind, type CompletionItem } from 'vscode-languageserver';
import { DIALECT_NAMES } from '../../../analysis/dialect.js';
import type { Scope } from '../../../analysis/scopes.js';
import { CORE_FUNCTIONS } from '../../../project/std-table.js';
import { PLACEHOLDER } from '../../reading/mend.js';
import type { Names } from '../../reading/names.js';
import { siblingsOf } from '../../reading/shapes.js';
import type { Session } from '../../session.js';
import { touches } from '../../workspace/text.js';
import { summaryOfKey } from '../hover.js';

const KEYWORDS =
  'and await break by catch class const continue delete do else export extends false finally for from function if import in ' +
  'instanceof is isnt let loop new no not null of off on or own return super switch then this throw true try typeof ' +
  'undefined unless until when while yes yield';

export const kindOfValue = (type: string | undefined, otherwise: Kind): Kind =>
  type === 'Function' ? Kind.Function : type === 'Class' ? Kind.Class : otherwise;

export function variablesAt(names: Names, offset: number): CompletionItem[] {
  const { reading } = names;
  const items: CompletionItem[] = [];
  const own = names.at(offset);
  const isOnlyHere = (name: string): boolean =>
    name === own?.name && names.occurrences.filter((each) => each.name === name).length === 1;
  const values = new Map(names.occurrences.filter(({ value }) => value).map(({ name, value }) => [name, value?.type]));
  for (let scope: Scope | undefined = reading.scopeAt(offset); scope; scope = scope.parent)
    for (const label of scope.bindings.keys())
      if (!isOnlyHere(label)) items.push({ label, kind: kindOfValue(values.get(label), Kind.Variable), sortText: '0' });
  for (const declaration of names.keys.inForceAt(offset))
    items.push({ label: declaration.key, kind: Kind.Constant, detail: summaryOfKey(declaration), sortText: '0' });
  return items;
}

export const wordsOf = ({ reading }: Names): CompletionItem[] => [
  ...KEYWORDS.split(' ').map((label) => ({ label, kind: Kind.Keyword, sortText: '2' })),
  ...[...(reading.facts.hasStd ? DIALECT_NAMES : [])].map((label) => ({
    label,
    kind: CORE_FUNCTIONS.has(label) ? Kind.Function : Kind.Keyword,
    detail: 'standard library',
    sortText: '2',
  })),
];

/** Those of a class, an object or a module, and failing that the ones that follow the same text elsewhere. */
export function membersAt(session: Session, names: Names, offset: number): CompletionItem[] {
  const member = names.members.at(offset);
  const meaning = names.at(offset)?.meaning;
  if (meaning?.kind === 'export') return exportsOf(session, meaning.home);
  if (!member) return [];
  const declared = siblingsOf(session.library, names, member).map(({ what }) => what);
  const seen = names.members.all.filter(({ receiver }) => receiver && receiver === member.receiver);
  return (declared.length > 0 ? declared : seen)
    .filter((each) => each !== member && each.name !== PLACEHOLDER)
    .map(({ name, value }) => ({
      label: name,
      kind: value?.type === 'Function' ? Kind.Method : Kind.Field,
      sortText: '1',
    }));
}

/** Undefined unless the cursor is among the names of an `import`. */
export function importableAt(session: Session, { reading }: Names, offset: number): CompletionItem[] | undefined {
  for (const { node, name, found } of reading.facts.loads.values()) {
    if (
      node.type !== 'Import' ||
      !name ||
      !touches({ ...reading.spanOf(node), end: reading.spanOf(name).start }, offset)
    )
      continue;
    return found?.kind === 'file' ? exportsOf(session, found.path) : [];
  }
  return undefined;
}

const exportsOf = ({ library }: Session, path: string): CompletionItem[] =>
  library
    .digestOf(path)
    .exports.filter(({ name }) => name !== '*')
    .map(({ name, type }) => ({ label: name, kind: kindOfValue(type, Kind.Variable), sortText: '0' }));
