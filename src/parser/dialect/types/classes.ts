// The types in a class's heading and on its members. Fields and methods are left in CoffeeScript's form, `name: value`;
// the colon of a field has the text `=`, by which the parser knows it.
import { Kind } from '../../../tokenizer/token.js';
import type { Code } from './code.js';
import { judgeType } from './evidence.js';
import { NONE, skipAnnotation, skipTypeArguments, skipTypeParameters } from './grammar.js';
import { eraseSignature, MODIFIERS, readSignature } from './signatures.js';

/** These are the dialect's own, so they are no sign of TypeScript. */
const KEPT_MODIFIERS = ['async', 'get', 'set'];
const MEMBER_MODIFIERS = [...MODIFIERS, 'abstract', 'declare', 'static', ...KEPT_MODIFIERS];

interface Member {
  first: number;
  /** The indexes of the modifiers, by their words. */
  modifiers: Map<string, number>;
  name: number;
  /** After the name and its `?` or `!`. */
  next: number;
  isDecorated: boolean;
  /** Whether it has a modifier or a mark that no CoffeeScript property has. */
  isMarked: boolean;
}

export function eraseClass(code: Code, keyword: number): void {
  let index = keyword + 1;
  while (!code.at(index).startsLine && (code.isName(index) || code.is(index, '.', '@', 'extends', '<'))) {
    if (!code.is(index, '<')) index++;
    else {
      const end = Math.max(skipTypeParameters(code, index), skipTypeArguments(code, index));
      if (end === NONE) return;
      const hasParent = code.pieces.slice(keyword, index).some(({ kind }) => kind === Kind.Extends);
      if (code.keeper)
        code.keeper.heading(keyword)[hasParent ? 'parentArguments' : 'typeParameters'] = code.keeper.text(index, end);
      code.eraseSuffix(index, (index = end));
    }
  }
  const isBody = (): boolean =>
    code.is(index, '{') && (code.at(index + 1).startsLine || code.at(code.after(index)).startsLine);
  while (!code.at(index).startsLine && !code.is(index, 'implements', ';', ')', ']', '}') && !isBody())
    index = code.after(index);
  if (code.follows(index, 'implements')) {
    const from = index;
    for (const end = code.endOfLine(index); index < end && !isBody();) index = code.after(index);
    if (code.keeper) code.keeper.heading(keyword).implemented = code.keeper.text(from, index);
    code.eraseSuffix(from, index);
  }
  const hasBraces = code.follows(index, '{');
  const limit = hasBraces ? code.at(index++).closer : Infinity;

  let isDecorated = false;
  for (; index < limit && (hasBraces || code.isUnder(index, keyword)); index = nextMember(code, index)) {
    const first = skipDecorators(code, index);
    if (first > index) isDecorated = true;
    if (first > index && code.at(first).startsLine) continue;
    eraseMember(code, readMember(code, first, isDecorated));
    isDecorated = false;
  }
}

/** Members may share a line, but only the first on each can have types. */
function nextMember(code: Code, first: number): number {
  const end = code.endOfStatement(first);
  return code.follows(end, ';') ? code.endOfSemicolons(end) : end;
}

function skipDecorators(code: Code, from: number): number {
  let index = from;
  while (code.is(index, '@') && code.touches(index + 1, '@') && (index === from || !code.at(index).startsLine)) {
    index += 2;
    while (!code.at(index).spaced && !code.at(index).startsLine) index = code.after(index);
  }
  const hasArguments = !code.isWord(index) && !code.is(index, '@') && !code.is(code.after(index), ':');
  return index > from && hasArguments && !code.at(index).startsLine ? code.endOfLine(index) : index;
}

function readMember(code: Code, first: number, isDecorated: boolean): Member {
  const modifiers = new Map<string, number>();
  let name = first;
  for (; code.is(name, ...MEMBER_MODIFIERS) && startsName(code, name + 1); name++)
    modifiers.set(code.at(name).text, name);
  if (code.is(name, '@') && code.isWord(name + 1) && !code.at(name + 1).spaced) name++;
  let next = code.after(name);
  const hasMark = code.touches(next, '?', '!') && (code.touches(next + 1, ':') || isOptionalMethod(code, next));
  if (hasMark) next++;
  const isMarked = hasMark || [...modifiers.keys()].some((word) => !KEPT_MODIFIERS.includes(word));
  return { first, modifiers, name, next, isDecorated, isMarked };
}

/** `name?(): T`, which without its type is a call. */
function isOptionalMethod(code: Code, mark: number): boolean {
  const signature = code.is(mark, '?') && code.touches(mark + 1, '(', '<') ? readSignature(code, mark + 1) : undefined;
  return signature !== undefined && signature.end > signature.close;
}

function startsName(code: Code, index: number): boolean {
  const { kind, spaced, startsLine } = code.at(index);
  return spaced && !startsLine && (code.isWord(index) || code.is(index, '@', '[') || kind === Kind.String);
}

function eraseMember(code: Code, member: Member): void {
  const { first, modifiers, name, next } = member;
  // `get key` and `set key, value` are calls.
  if ((modifiers.has('get') || modifiers.has('set')) && !code.touches(next, '(')) return;
  const isIndexSignature = code.is(name, '[') && code.isName(name + 1) && code.is(name + 2, ':');
  if (isIndexSignature || modifiers.has('abstract') || modifiers.has('declare')) {
    return eraseWhole(code, member, code.endOfStatement(first), 'other');
  }
  keepModifiers(code, member);
  if (!code.isWord(name) && !code.is(name, '[') && code.at(name).kind !== Kind.String) return;
  if (code.touches(next, '(', '<')) eraseMethod(code, member);
  else if (code.follows(next, ':')) eraseAnnotatedField(code, member);
  else if (member.isMarked && (code.follows(next, '=') || code.at(next).startsLine)) keepField(code, member, next);
}

/** A member that is only a type. */
function eraseWhole(code: Code, { first, name, modifiers }: Member, end: number, kind: 'field' | 'other'): void {
  const isStatic = modifiers.has('static') || code.is(name - 1, '@');
  code.keeper?.statement(first, end, { name: code.at(name).text, kind, isStatic });
  code.erasePrefix(first, end);
}

function keepModifiers(code: Code, { modifiers, name, next }: Member): void {
  const { keeper } = code;
  if (!keeper) return;
  // An accessor's key starts at its keyword.
  const annotation = keeper.member(modifiers.get('get') ?? modifiers.get('set') ?? name);
  annotation.modifiers = [...modifiers.keys()].filter((word) => MODIFIERS.includes(word));
  if (next > code.after(name)) annotation.mark = keeper.text(next - 1, next);
}

function eraseMethod(code: Code, member: Member): void {
  const { first, name, next } = member;
  const signature = readSignature(code, next);
  if (!signature || (code.isWord(name) && !code.isName(name) && code.is(name, 'if', 'unless', 'while', 'do'))) return;
  const { start, open, close, end } = signature;
  const hasArrow = code.at(end).kind === Kind.Arrow;
  const hasBody = code.isUnder(end, first);
  const isTyped = member.isMarked || end > close || open > start || code.is(name, 'constructor');
  const sharesLine = code.follows(end, '{') || (code.classes !== undefined && code.at(end).spaced);
  if (sharesLine && !hasArrow && !code.at(end).startsLine) {
    eraseSignature(code, signature);
    return eraseModifiers(code, member);
  }
  // Anything else is a call that the class's body makes.
  if (!(hasArrow || code.at(end).startsLine) || !(isTyped || hasBody)) return;

  const following = readMember(code, skipDecorators(code, end), false);
  const isOnlyType = code.is(next - 1, '?') || code.is(following.name, code.at(name).text);
  if (!hasArrow && !hasBody && isOnlyType) return eraseWhole(code, member, end, 'other');
  eraseSignature(code, signature);
  if (KEPT_MODIFIERS.some((word) => member.modifiers.has(word)) || !isTyped) return eraseModifiers(code, member);
  keepName(code, member);
  code.append(next - 1, Kind.Colon, ':');
  if (!hasArrow) code.append(end - 1, Kind.Arrow, '->');
}

function eraseAnnotatedField(code: Code, member: Member): void {
  const { next: colon, isMarked } = member;
  const end = code.at(colon + 1).startsLine && !code.is(colon + 1, '|') ? NONE : skipAnnotation(code, colon);
  const endsLine = end !== NONE && (code.at(end).startsLine || code.is(end, ';')) && !code.isUnder(end, member.first);
  const isType =
    (end !== NONE && code.follows(end, '=') && !assignsInMethod(code, colon + 1, end)) ||
    (endsLine && (code.touches(colon - 1, '?', '!') || readsAsType(code, colon + 1, end)));
  if (isType) keepField(code, member, end);
  else if (isMarked) keepName(code, member);
}

function readsAsType(code: Code, from: number, to: number): boolean {
  return code.classes ? code.classes === 'rust' : judgeType(code, from, to) !== 'unlikely';
}

/** `set: (value) => last = value` */
function assignsInMethod(code: Code, from: number, to: number): boolean {
  return code.is(code.after(from), '=>') && judgeType(code, from, to) === 'unlikely';
}

/** `end` is after the field's type, if it has one. A field without a value is only a type, unless it is decorated. */
function keepField(code: Code, member: Member, end: number): void {
  const hasValue = code.follows(end, '=');
  if (!hasValue && !member.isDecorated && code.classes !== 'rust')
    return eraseWhole(code, member, code.follows(end, ';') ? end + 1 : end, 'field');
  if (code.keeper && end > member.next) code.keeper.member(member.name).type = code.keeper.text(member.next + 1, end);
  keepName(code, member);
  code.eraseSuffix(member.next, end);
  if (hasValue) code.at(end).kind = Kind.Colon;
  else {
    code.append(end - 1, Kind.Colon, '=');
    code.append(end - 1, Kind.Constant, 'undefined');
  }
}

/** Leaves `name` or `@name`, ready for a colon. */
function keepName(code: Code, member: Member): void {
  const { modifiers, name, next } = member;
  eraseModifiers(code, member);
  code.eraseSuffix(code.after(name), next);
  if (code.isWord(name)) code.at(name).kind = Kind.Property;
  const keyword = modifiers.get('static');
  if (keyword === undefined) return;
  Object.assign(code.at(keyword), { kind: Kind.At, text: '@' });
  code.at(keyword + 1).lead = [];
}

function eraseModifiers(code: Code, { modifiers }: Member): void {
  for (const [word, index] of modifiers) if (MODIFIERS.includes(word)) code.erasePrefix(index, index + 1);
}
