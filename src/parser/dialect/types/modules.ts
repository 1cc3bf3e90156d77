// Types in `import` and `export`. A name that only types use is dropped from its list, since no module exports it.
import { Kind } from '../../../tokenizer/token.js';
import type { Code } from './code.js';
import { dropStatement, eraseStatement } from './statements.js';

/** One name of an `import` or `export`, with its comma. */
export interface Specifier {
  from: number;
  to: number;
  /** The index of the name that the file knows it by. */
  local: number;
  isImport: boolean;
  /** The index of the statement. */
  first: number;
  isMarkedAsType: boolean;
  /** The name that an `export` gives it. */
  exported?: string;
}

/** The index after the statement at `first`, if it is one in which `as` renames. Collects its specifiers. */
export function eraseModuleStatement(code: Code, first: number, specifiers: Specifier[]): number | undefined {
  const isImport = code.is(first, 'import');
  if (code.is(first + 1, 'default') && code.isName(first + 2) && code.endOfLine(first) === first + 3) {
    specifiers.push({
      from: first,
      to: first + 3,
      local: first + 2,
      isImport,
      first,
      isMarkedAsType: false,
      exported: 'default',
    });
    return undefined;
  }
  const isType = code.is(first + 1, 'type') && startsBindings(code, first + 2, isImport);
  const list = isType ? first + 2 : first + 1;
  const isDynamic = code.touches(list, '.', '(') && !code.is(code.after(list) + 1, '(');
  if (isImport ? isDynamic : !code.is(list, '{', '*') || code.is(code.after(list), '=', ':=', ':')) return undefined;
  const end = code.endOfLine(first);

  if (isType) {
    for (let index = list; index < end; index++) {
      const isLocal = code.isName(index) && !code.is(index, 'as', 'from') && !code.is(index + 1, 'as');
      if (isLocal) (isImport ? code.typeNames : code.exportedTypes).add(code.at(index).text);
    }
    eraseStatement(code, first, end);
  } else {
    const open = code.is(list + 1, ',') ? list + 2 : list;
    const isLocal = isImport || !code.is(code.after(open), 'from');
    const bare = { isImport, first, isMarkedAsType: false };
    if (isImport && code.isName(list) && code.is(list + 1, ',', 'from'))
      specifiers.push({ ...bare, from: list, to: open > list ? open : list + 1, local: list });
    if (isImport && code.is(open, '*')) specifiers.push({ ...bare, from: open, to: open + 3, local: open + 2 });
    if (code.is(open, '{'))
      specifiers.push(...readSpecifiers(code, first, open).filter((item) => isLocal || item.isMarkedAsType));
  }
  return end;
}

function startsBindings(code: Code, index: number, isImport: boolean): boolean {
  if (code.is(index, '{', '*')) return true;
  return isImport && code.isName(index) && code.at(index + 1).kind !== Kind.String;
}

function readSpecifiers(code: Code, first: number, open: number): Specifier[] {
  const isImport = code.is(first, 'import');
  const close = code.at(open).closer;
  const specifiers: Specifier[] = [];
  for (let from = open + 1, to; from < close; from = to) {
    const isMarkedAsType =
      code.is(from, 'type') && code.isWord(from + 1) && !code.at(from + 1).startsLine && !code.is(from + 1, 'as');
    const name = isMarkedAsType ? from + 1 : from;
    const last = code.follows(name + 1, 'as') ? name + 2 : name;
    to = Math.min(code.is(last + 1, ',') ? last + 2 : last + 1, close);
    specifiers.push({
      from,
      to,
      local: isImport ? last : name,
      isImport,
      first,
      isMarkedAsType,
      exported: code.at(last).text,
    });
    if (isImport && isMarkedAsType) code.typeNames.add(code.at(last).text);
  }
  return specifiers;
}

/** Runs when all else is erased. */
export function eraseTypeSpecifiers(code: Code, specifiers: Specifier[]): void {
  const imported = new Set(specifiers.filter(({ isImport }) => isImport).map(({ local }) => local));
  const listed = new Set(specifiers.map(({ local }) => local));
  const [inTypes, inValues, exported] = [new Set<string>(), new Set<string>(), new Set<string>()];
  code.pieces.forEach(({ kind, text, erased }, index) => {
    if (imported.has(index)) return;
    const names = listed.has(index) ? exported : erased ? inTypes : inValues;
    if (kind === Kind.Identifier || erased || code.is(index - 2, '@')) names.add(text);
    else if (kind === Kind.JsxStart || kind === Kind.Embedded)
      for (const name of text.split(/[^\w$]+/)) names.add(name);
  });
  // JSX that passes through is compiled to calls on it.
  if (code.pieces.some(({ kind }) => kind === Kind.JsxStart)) inValues.add('React');
  const changed = new Set<number>();
  for (const specifier of specifiers) {
    const { from, to, local, isImport, first, isMarkedAsType } = specifier;
    const name = code.at(local).text;
    const isDeclared = code.typeNames.has(name) || (specifier.exported !== 'default' && code.ambientNames.has(name));
    const isType = isImport ? inTypes.has(name) && !exported.has(name) : isDeclared;
    if (!isMarkedAsType && (!isType || (inValues.has(name) && !code.ambientNames.has(name)))) continue;
    if (!isImport && specifier.exported) code.exportedTypes.add(specifier.exported);
    code.keeper?.specifier(specifier);
    code.erasePrefix(from, to);
    if (from > first) changed.add(first);
  }
  for (const first of changed) tidyStatement(code, first);
}

/** A module that gives only types may not exist when the program runs, so its statement goes whole. */
function tidyStatement(code: Code, first: number): void {
  const end = code.endOfLine(first);
  const left: number[] = [];
  for (
    let index = first + 1;
    index < end && !(code.is(index, 'from') && code.at(index + 1).kind === Kind.String);
    index++
  )
    if (!code.at(index).erased) left.push(index);
  const last = left[left.length - 1];
  if (left.every((index) => code.is(index, '{', '}', ','))) dropStatement(code, first, end);
  else if (code.is(last, ',')) code.erasePrefix(last, last + 1);
}
