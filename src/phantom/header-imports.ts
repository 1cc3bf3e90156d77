import { isTrivia, Kind, type Token } from '../tokenizer/token.js';

/** A string that would bring declarations if it were imported: `'#std'`, `'#./x'`, `'#app.name'` or `'./x!'`. */
export const HEADER_SPECIFIER = /['"](?:#std!?['"]|#[\w-]*\.[\w./]|(?:\.\.?\/[^'"\n]*|[\w-]+\.[\w./-]+)!['"])/;

export const mayNameHeader = ({ kind, text }: Token): boolean => kind === Kind.String && HEADER_SPECIFIER.test(text);

/** Whether a string that comes after `tokens` is what an `import`, `imp` or `inc` loads. */
export function expectsSpecifier(tokens: Token[], isBound: (name: string) => boolean): boolean {
  let index = tokens.length;
  const previous = (): Token | undefined => {
    while (--index >= 0) if (!isTrivia(tokens[index].kind)) return tokens[index];
    return undefined;
  };
  let token = previous();
  if (token?.kind === Kind.Identifier && token.text === 'from') return inModuleClause(previous);

  const isListItem = token?.kind === Kind.String || token?.kind === Kind.Comma;
  while (token?.kind === Kind.String || token?.kind === Kind.Comma) token = previous();
  if (token?.kind === Kind.OpenParen) token = previous();
  else if (isListItem) return false;
  if (token?.kind === Kind.Import) return true;
  return !isListItem && token?.kind === Kind.Identifier && /^(?:imp|inc)$/.test(token.text) && !isBound(token.text);
}

/** Walks back from a `from`, over the names that are imported, to the keyword. */
function inModuleClause(previous: () => Token | undefined): boolean {
  for (let token = previous(); token; token = previous()) {
    if (token.kind === Kind.Import || token.kind === Kind.Export) return true;
    const isName = token.kind === Kind.Identifier || token.kind === Kind.Default;
    if (token.kind === Kind.CloseBrace) while (token && token.kind !== Kind.OpenBrace) token = previous();
    else if (!isName && token.kind !== Kind.Comma && token.text !== '*') break;
  }
  return false;
}

/** The names that a file assigns to. A program's own `inc` loads nothing. */
export function findAssignedNames(tokens: Token[]): Set<string> {
  const code = tokens.filter(({ kind }) => !isTrivia(kind));
  const isAssigned = ({ kind }: Token, index: number): boolean => {
    const next = code[index + 1]?.kind;
    return (
      kind === Kind.Identifier &&
      (next === Kind.Assign || next === Kind.ConstAssign || code[index - 1]?.text === 'function')
    );
  };
  return new Set(code.filter(isAssigned).map(({ text }) => text));
}
