// `using compiler::autoVar` and its like, by which a file of the Rust edition takes rules of the Node edition.
import type { Edition } from '../../source/edition.js';
import { isTrivia, Kind, type Token } from '../../tokenizer/token.js';

export interface Switches {
  /** Without the directives. */
  tokens: Token[];
  classes: Edition;
  /** Whether a first assignment belongs to its block, and not to its function. */
  hasBlockScope: boolean;
}

export function takeSwitches(tokens: Token[], edition: Edition): Switches {
  if (edition === 'node') return { tokens, classes: edition, hasBlockScope: false };
  const isOn = new Map<string, boolean>();
  const kept: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const line = tokens[index].kind === Kind.Identifier && tokens[index].text === 'using' ? lineAt(tokens, index) : [];
    const words = line.filter(({ kind }) => !isTrivia(kind)).map(({ text }) => text);
    const isPublic = words[1] === 'public' || words[1] === 'pub';
    const [subject, sign, ...rest] = words.slice(isPublic ? 2 : 1);
    if (subject === 'compiler' && sign === '::') {
      rest.forEach((word, at) => isOn.set(word, !(rest[at + 1] === '.' && /^(?:disable|off)$/.test(rest[at + 2]))));
      index += line.length - 1;
    } else {
      kept.push(tokens[index]);
      // How JSX is built is settled for each file as it compiles.
      if (isPublic && subject === 'JSX') index += line.findIndex(({ text }) => text === words[1]);
    }
  }
  const hasBlockScope = isOn.get('autoLet') !== false && !isOn.get('autoVar');
  return { tokens: kept, classes: isOn.get('coffeeClasses') ? 'node' : 'rust', hasBlockScope };
}

function lineAt(tokens: Token[], from: number): Token[] {
  let end = from;
  while (end < tokens.length && tokens[end].kind !== Kind.LineBreak && tokens[end].kind !== Kind.Semicolon) end++;
  return tokens.slice(from, end);
}
