// Statements that declare only types, and the TypeScript in `enum` and `abstract class`.
import { expected } from '../../../diagnostics/catalog/syntax.js';
import { Kind } from '../../../tokenizer/token.js';
import type { Code } from './code.js';
import { NONE, skipAnnotation, skipClosedType, skipType, skipTypeParameters } from './grammar.js';

const DECLARABLE = 'abstract async class const enum function global interface let module namespace type var'.split(' ');

export function eraseTypeStatement(code: Code, first: number): void {
  let index = first;
  while (code.is(index, 'export', 'pub', 'default') && !code.at(index + 1).startsLine) index++;
  if (code.at(index + 1).startsLine) return;
  const isNamed = code.isName(index + 1);

  if (code.is(index, 'type') && isNamed) eraseAlias(code, first, index + 1);
  else if (code.is(index, 'declare') && code.is(index + 1, ...DECLARABLE)) eraseDeclared(code, first, index + 1);
  else if (code.is(index, 'interface') && isNamed) eraseInterface(code, first, index + 1);
  else if (code.is(index, 'const') && code.is(index + 1, 'enum')) code.erasePrefix(index, index + 1);
  else if (code.is(index, 'namespace') && isNamed) markNamespace(code, index);
  if (isNamed && !code.is(index, 'declare') && code.at(index + 1).erased) noteExport(code, first, index + 1);
}

/** If the erased statement at `first` exported a name from the file, notes it. */
function noteExport(code: Code, first: number, name: number): void {
  if (!code.is(first, 'export', 'pub') || code.at(first).indent > code.at(0).indent) return;
  code.exportedTypes.add(code.is(first + 1, 'default') ? 'default' : code.at(name).text);
}

const NAMES_VALUE = ['class', 'const', 'enum', 'function', 'let', 'namespace', 'var'];

/** `declare` says that the host has a name. `keyword` follows it. */
function eraseDeclared(code: Code, first: number, keyword: number): void {
  const end = code.endOfStatement(first);
  const isGlobal = code.is(keyword, 'global');
  const from = isGlobal && code.is(keyword + 1, '{') ? keyword + 2 : keyword;
  const last = isGlobal ? end : code.endOfLine(first);
  let isVariable = false;
  for (let index = from; index < last; index = code.after(index)) {
    const isDirect = !isGlobal || code.at(index).indent <= code.at(from + 1).indent;
    const listsMore: boolean = isVariable && code.is(index, ',') && code.is(index + 2, ':');
    if (!isDirect || !code.isName(index + 1)) continue;
    if (code.is(index, 'type', 'interface')) code.typeNames.add(code.at(index + 1).text);
    else if (listsMore || code.is(index, ...NAMES_VALUE)) code.ambientNames.add(code.at(index + 1).text);
    else continue;
    isVariable = listsMore || code.is(index, 'const', 'let', 'var');
    noteExport(code, first, index + 1);
  }
  eraseStatement(code, first, end);
}

/** Makes a keyword of `namespace`, if a name and a block follow. */
function markNamespace(code: Code, keyword: number): void {
  const body = afterPath(code, keyword + 1);
  if (!code.follows(body, '{') && !code.isUnder(body, keyword)) return;
  code.at(keyword).kind = Kind.Reserved;
  code.sight(keyword, body);
}

function afterPath(code: Code, name: number): number {
  let index = name + 1;
  while (code.touches(index, '.')) index += 2;
  return index;
}

/** A namespace that holds only types is one itself. Runs when all else is erased. */
export function eraseEmptyNamespaces(code: Code): void {
  for (let keyword = code.pieces.length - 1; keyword >= 0; keyword--) {
    const { kind, text, erased } = code.at(keyword);
    if (kind !== Kind.Reserved || text !== 'namespace' || erased) continue;
    const body = afterPath(code, keyword + 1);
    const inBraces = code.follows(body, '{');
    const end = inBraces ? code.after(body) : code.endOfStatement(keyword);
    const inside = inBraces ? code.pieces.slice(body + 1, end - 1) : code.pieces.slice(body, end);
    if (!inside.every((piece) => piece.erased)) continue;
    const first = code.is(keyword - 1, 'export', 'pub') && !code.at(keyword).startsLine ? keyword - 1 : keyword;
    code.typeNames.add(code.at(keyword + 1).text);
    noteExport(code, first, keyword + 1);
    eraseStatement(code, first, end);
  }
}

function eraseInterface(code: Code, first: number, name: number): void {
  code.typeNames.add(code.at(name).text);
  let body = code.touches(name + 1, '<') ? skipTypeParameters(code, name + 1) : name + 1;
  while (body !== NONE && code.is(body, 'extends', ',')) body = skipType(code, body + 1);
  // Braces on the next line are a pattern if they are assigned to.
  const hasBraces = code.is(body, '{') && !code.follows(code.after(body), '=', ':=', ':');
  if (body === NONE) code.expectedType(code.endOfLine(first));
  if (hasBraces) return eraseStatement(code, first, code.after(body));
  let end = Math.max(body, code.endOfLine(first));
  while (code.isUnder(end, first)) end = code.endOfSemicolons(end);
  eraseStatement(code, first, end);
}

function eraseAlias(code: Code, first: number, name: number): void {
  const sign = code.touches(name + 1, '<') ? skipTypeParameters(code, name + 1) : name + 1;
  if (sign === NONE || !code.is(sign, '=')) return;
  code.typeNames.add(code.at(name).text);
  let end = skipAnnotation(code, sign, skipClosedType);
  // An object type may be written without braces, like an object.
  const isIndented = code.isUnder(sign + 1, first) && (end === NONE || !code.at(end).startsLine);
  if (isIndented) end = code.endOfStatement(first);
  else if (end === NONE || end < code.endOfLine(end - 1)) {
    if (end === NONE) code.expectedType(sign + 1);
    else code.problems.push({ problem: expected('the end of the type', `'${code.at(end).text}'`), span: code.at(end) });
    end = code.endOfStatement(first);
  }
  eraseStatement(code, first, end);
}

export function eraseStatement(code: Code, first: number, end: number): void {
  code.keeper?.statement(first, end);
  dropStatement(code, first, end);
}

export function dropStatement(code: Code, first: number, end: number): void {
  code.erasePrefix(first, code.follows(end, ';') ? end + 1 : end);
}

/** An enum's members may be named by keywords, which layout must not act on. */
export function markEnumMembers(code: Code, keyword: number): void {
  code.sight(keyword, keyword + 2);
  const end = code.endOfStatement(keyword);
  for (let index = keyword + 2; index < end; index++) {
    const startsMember = code.at(index).startsLine || code.is(index - 1, '{', ',');
    const endsName = code.at(index + 1).startsLine || code.is(index + 1, '=', ',', '}');
    if (startsMember && endsName && code.isWord(index) && !code.isName(index)) code.at(index).kind = Kind.Property;
  }
}
