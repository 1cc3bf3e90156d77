import { CompletionItemKind, MarkupKind, type CompletionItem, type CompletionList } from 'vscode-languageserver';
import { Kind } from '../../../tokenizer/token.js';
import { mend, PLACEHOLDER } from '../../reading/mend.js';
import type { Names } from '../../reading/names.js';
import { isName } from '../../reading/occurrence.js';
import type { Cursor, Session } from '../../session.js';
import { documentationOf } from '../hover.js';
import { importEdit, offersFor } from '../imports.js';
import { completeOutsideCode } from './paths.js';
import { importableAt, kindOfValue, membersAt, variablesAt, wordsOf } from './untyped.js';

/** What `resolveCompletion` needs. */
interface Origin {
  path: string;
  /** TypeScript's own `data`, if the item is TypeScript's. */
  data?: unknown;
}

const MOST_OFFERS = 100;
/** TypeScript's `sortText` for what the file or the type itself declares. */
const OWN_RANK = '12';

export async function complete(session: Session, { path, offset }: Cursor, trigger?: string): Promise<CompletionList> {
  const written = session.library.namesOf(path);
  const { text } = written.reading;
  if (!written.reading.isCodeAt(offset)) return listOf(completeOutsideCode(session, { path, offset }));
  const before = text.slice({ ...text.lineAround(offset), end: offset });
  const prefix = /[\p{ID_Continue}$]*$/u.exec(before)?.[0] ?? '';
  const start = offset - prefix.length;
  const isMember = /(?:(?<!\.)\.|::|@)$/.test(before.slice(0, before.length - prefix.length));
  const previous = written.reading.tokens[written.reading.indexAt(start - 1)];
  if ((trigger && !isMember) || /^\d/.test(prefix) || (previous?.kind === Kind.Number && isMember)) return listOf([]);

  // With this after it, a name that is being typed is neither a keyword nor a phantom key.
  const names = mend(session.library, written, offset, PLACEHOLDER);
  const importable = importableAt(session, names, start);
  const isFree = !isMember && !importable;
  const startsAlike = (label: string): boolean =>
    !isFree || prefix === '' || label[0].toLowerCase() === prefix[0].toLowerCase();
  const typed = await typedItems(session, names, start);
  const untyped =
    importable ?? (isMember ? membersAt(session, names, start) : [...variablesAt(names, start), ...wordsOf(names)]);
  const items = new Map<string, CompletionItem>();
  const keys = untyped.filter(({ kind }) => kind === CompletionItemKind.Constant);
  for (const item of [...keys, ...typed, ...(isMember && typed.length > 0 ? [] : untyped)])
    if (!items.has(item.label) && !item.label.includes(PLACEHOLDER) && startsAlike(item.label))
      items.set(item.label, { data: { path }, ...item });
  if (!isFree || prefix === '') return listOf([...items.values()], isFree);

  const isWanted = (name: string): boolean =>
    name.toLowerCase().startsWith(prefix.toLowerCase()) && (items.get(name)?.sortText ?? '2') >= '2';
  const offers = await offersFor(session, path, isWanted);
  const imports = offers.slice(0, MOST_OFFERS).map((offer): CompletionItem => {
    const edit = importEdit(written.reading, offer, offset);
    return {
      label: offer.name,
      kind: kindOfValue(offer.type, CompletionItemKind.Variable),
      detail: `import from '${offer.specifier}'`,
      sortText: '3',
      additionalTextEdits: [session.workspace.textOf(path).textEditOf(edit)],
    };
  });
  return listOf([...items.values(), ...imports], offers.length > MOST_OFFERS);
}

const listOf = (items: CompletionItem[], isIncomplete = false): CompletionList => ({ items, isIncomplete });

async function typedItems({ types }: Session, { reading }: Names, offset: number): Promise<CompletionItem[]> {
  const { path, text } = reading;
  const answer = await types.ask<CompletionList>('textDocument/completion', { path, offset }, {}, text);
  const words = new Set(text.text.match(/[\p{ID_Continue}$]+/gu));
  return (answer?.items ?? []).flatMap(({ label: written, kind, sortText = '', data }): CompletionItem[] => {
    const label = written.replace(/\?$/, '');
    const isOwn = sortText <= OWN_RANK;
    const isVariable = kind === CompletionItemKind.Variable || kind === CompletionItemKind.Constant;
    const isInvented =
      label.startsWith('rew_') || (isOwn && isVariable && !words.has(label) && text.text[offset - 1] !== '.');
    // In JavaScript it also lists every word of the file.
    if (isInvented || !isName(label) || kind === CompletionItemKind.Keyword || kind === CompletionItemKind.Text)
      return [];
    return [{ label, kind, sortText: isOwn ? '1' : '2', data: { path, data } satisfies Origin }];
  });
}

export async function resolveCompletion(session: Session, item: CompletionItem): Promise<CompletionItem> {
  const { path, data } = (item.data ?? {}) as Partial<Origin>;
  if (typeof path !== 'string') return item;
  const typed = data
    ? await session.types.askAgain<CompletionItem>(path, 'completionItem/resolve', { label: item.label, data })
    : undefined;
  const names = session.library.namesOf(path);
  const isMember =
    item.kind === CompletionItemKind.Field ||
    item.kind === CompletionItemKind.Method ||
    item.kind === CompletionItemKind.Property;
  const named = isMember
    ? undefined
    : names.occurrences.find(({ name, role }) => name === item.label && role === 'declaration');
  const declaration = named && session.library.definitionOf(named.meaning, names)?.declaration;
  const value = declaration && documentationOf(session, declaration);
  return {
    ...item,
    detail: item.detail ?? typed?.detail,
    documentation: value ? { kind: MarkupKind.Markdown, value } : typed?.documentation,
  };
}
