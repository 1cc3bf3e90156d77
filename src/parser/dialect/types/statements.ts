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
  else if (code.is(index, 'declare') && code.is(index + 1, ...DECLARABLE))
    eraseStatement(code, first, code.endOfStatement(first));
  else if (code.is(index, 'interface') && isNamed) eraseInterface(code, first, index + 1);
  else if (code.is(index, 'const') && code.is(index + 1, 'enum')) code.erasePrefix(index, index + 1);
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
    else code.faults.push({ problem: expected('the end of the type', `'${code.at(end).text}'`), span: code.at(end) });
    end = code.endOfStatement(first);
  }
  eraseStatement(code, first, end);
}

export function eraseStatement(code: Code, first: number, end: number): void {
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
