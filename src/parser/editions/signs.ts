// Words and signs that an edition reads differently. They are marked before layout, so the tokens still have trivia.
import { foreignFunction, pointer } from '../../diagnostics/catalog/habits.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import type { Edition } from '../../source/edition.js';
import { kindOfWord } from '../../tokenizer/keywords.js';
import { ENDS_OPERAND, isTrivia, Kind, kindSet, Token } from '../../tokenizer/token.js';
import { neighbour } from '../dialect/opt-ins.js';
import { CLOSER_OF, CLOSES } from '../layout/kinds.js';

const AFTER_PREFIX = kindSet(
  Kind.Identifier,
  Kind.String,
  Kind.StringStart,
  Kind.Number,
  Kind.OpenParen,
  Kind.Constant,
);

/** What `import '#std!'` declares. */
const SHORTCUTS = new Map([
  ['print', 'rew :: io :: out . print'],
  ['printf', 'rew :: io :: out . printf'],
  ['exec', 'rew :: shell :: exec'],
  ['spawn', 'rew :: shell :: spawn'],
]);

export function markEditionSigns(written: Token[], edition: Edition, reporter: Reporter): Token[] {
  // The program keeps its tokens as they were written.
  let tokens = written.map(({ kind, text, start, end }) => new Token(kind, text, start, end));
  tokens.forEach((token, index) => {
    const next = tokens[index + 1]?.kind;
    if (token.kind === Kind.SoakDot && (next === Kind.OpenBracket || next === Kind.OpenParen))
      token.kind = Kind.Question;
  });
  tokens = tokens.flatMap((token, index) => (token.text === '*' ? asGeneratorMark(tokens, index) : token));
  if (edition === 'node') return tokens;
  if (tokens.some(({ kind, text }) => kind === Kind.String && text.slice(1, -1) === '#std!'))
    tokens = expandShortcuts(tokens);
  markChoices(tokens);
  tokens.forEach((_, index) => markPrefix(tokens, index, reporter));
  refuseForeignFunctions(tokens, reporter);
  return joinIs(tokens);
}

/** As in rew, these are functions. It runs once the eraser of types has taken those that are modifiers. */
export function markEditionWords(tokens: Token[]): void {
  const names: Record<string, string | undefined> = { public: 'pub', private: 'pvt', native: 'declare' };
  tokens.forEach((token, index) => {
    if (token.kind !== Kind.Reserved && !(token.kind === Kind.Identifier && token.text === 'pub')) return;
    const isPackage = tokens[neighbour(tokens, index, 1)]?.text === 'package';
    const name = isPackage && /^pub(?:lic)?$/.test(token.text) ? 'declare' : names[token.text];
    if (name) Object.assign(token, { kind: Kind.Identifier, text: name });
  });
}

/** A function that yields is a generator without its `*`, and `yield*` is `yield from`. */
function asGeneratorMark(tokens: Token[], index: number): Token[] {
  const { start, end } = tokens[index];
  const { kind, text } = tokens[neighbour(tokens, index, -1)] ?? {};
  const space = new Token(Kind.Space, ' ', start, end);
  if (kind === Kind.Reserved && text === 'function') return [space];
  return kind === Kind.Yield ? [space, new Token(Kind.Identifier, 'from', start, end), space] : [tokens[index]];
}

function expandShortcuts(tokens: Token[]): Token[] {
  const longFormAt = (index: number): string | undefined =>
    tokens[index]?.kind === Kind.At && tokens[index + 1]?.kind === Kind.Property
      ? SHORTCUTS.get(tokens[index + 1].text)
      : undefined;
  return tokens.flatMap((token, index) => {
    if (longFormAt(index - 1)) return [];
    const kindOf = (text: string): Kind =>
      text === 'rew' ? Kind.Identifier : text === '::' ? Kind.Prototype : text === '.' ? Kind.Dot : Kind.Property;
    const texts = longFormAt(index)?.split(' ');
    return texts?.map((text) => new Token(kindOf(text), text, token.start, tokens[index + 1].end)) ?? token;
  });
}

/** Finds the colon of each `a ? b : c`, before which the tokenizer has taken any word for a key. */
function markChoices(tokens: Token[]): void {
  /** How many `?` lack their colon, in each open bracket. */
  const waiting = [0];
  let previous: Token | undefined;
  let beforePrevious: Token | undefined;
  tokens.forEach((token, index) => {
    const { kind, text } = token;
    if (isTrivia(kind)) return;
    if (CLOSER_OF[kind]) waiting.push(0);
    else if (CLOSES[kind] && waiting.length > 1) waiting.pop();
    else if (text === '?' && (kind === Kind.Coalesce || tokens[index - 1]?.kind === Kind.LineBreak)) {
      token.kind = Kind.Coalesce;
      waiting[waiting.length - 1]++;
    } else if (kind === Kind.Colon && waiting[waiting.length - 1] > 0) {
      token.kind = Kind.Otherwise;
      waiting[waiting.length - 1]--;
      const owner = beforePrevious?.kind ?? Kind.End;
      const isMember = owner >= Kind.At && owner <= Kind.SoakPrototype;
      if (previous?.kind === Kind.Property && !isMember) previous.kind = kindOfWord(previous.text, 'rust');
    }
    [beforePrevious, previous] = [previous, token];
  });
}

/** `^text` gives bytes. `&name` and `*name` are pointers, which would otherwise pass for arithmetic. */
function markPrefix(tokens: Token[], index: number, reporter: Reporter): void {
  const token = tokens[index];
  const { kind, text } = token;
  if (kind !== Kind.BitXor && kind !== Kind.BitAnd && !(kind === Kind.Multiplicative && text === '*')) return;
  const before = tokens[index - 1];
  if (!AFTER_PREFIX[tokens[index + 1]?.kind] || (before && ENDS_OPERAND[before.kind])) return;
  const word = tokens[neighbour(tokens, index, -1)];
  if (text === '*' && /^(?:import|export)$/.test(word?.text ?? '')) return;
  token.kind = text === '^' ? Kind.Bang : Kind.Invalid;
  if (text !== '^') reporter.report(pointer(text), token);
}

/** `ffi_type` is a declarator of `#std.ffi`. One error does for the file, and the parser passes over the others. */
function refuseForeignFunctions(tokens: Token[], reporter: Reporter): void {
  const uses = tokens.filter(
    ({ kind, text }, index) =>
      kind === Kind.Identifier && text === 'ffi_type' && tokens[index - 1]?.kind === Kind.LineBreak,
  );
  if (uses.length > 0) reporter.report(foreignFunction('ffi_type'), uses[0]);
  for (const use of uses) use.kind = Kind.Invalid;
}

/** `is not`, `is in` and `is not in` are one operator each. */
function joinIs(tokens: Token[]): Token[] {
  const joined: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const takes = (kind: Kind, text: string): boolean => {
      const next = neighbour(tokens, index, 1);
      const isThere = tokens[next]?.kind === kind && tokens[next].text === text;
      if (isThere) token.end = tokens[(index = next)].end;
      return isThere;
    };
    if (token.kind === Kind.Compare && token.text === 'is') {
      const isNegated = takes(Kind.Unary, 'not');
      if (takes(Kind.Relation, 'in'))
        Object.assign(token, { kind: Kind.Relation, text: isNegated ? 'is not in' : 'is in' });
      else if (isNegated) token.text = '!==';
    }
    joined.push(token);
  }
  return joined;
}
