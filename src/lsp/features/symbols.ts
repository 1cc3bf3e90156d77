import type { DocumentSymbol, SymbolInformation } from 'vscode-languageserver';
import { outlineOf, type Heading } from '../reading/outline.js';
import type { Session } from '../session.js';

const MOST_SYMBOLS = 300;

interface Listed {
  path: string;
  heading: Heading;
  containerName?: string;
}

export function symbolsOf(session: Session, path: string): DocumentSymbol[] | SymbolInformation[] {
  const outline = outlineOf(session.library.namesOf(path));
  if (!session.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport)
    return informationOf(session, flatten(path, outline));
  const text = session.workspace.textOf(path);
  const symbolOf = (heading: Heading): DocumentSymbol => ({
    name: heading.name,
    kind: heading.kind,
    detail: heading.detail,
    range: text.rangeOf(heading),
    selectionRange: text.rangeOf(heading.nameSpan),
    children: heading.children.map(symbolOf),
  });
  return outline.map(symbolOf);
}

export async function findSymbols(session: Session, query: string): Promise<SymbolInformation[]> {
  const { library, workspace } = session;
  await library.digestAll();
  const wanted = query.toLowerCase();
  const rankOf = ({ heading }: Listed): number => {
    const name = heading.name.toLowerCase();
    return name === wanted ? 0 : name.startsWith(wanted) ? 1 : name.includes(wanted) ? 2 : 3;
  };
  const found = workspace.sources
    .flatMap((path) => flatten(path, library.digestOf(path).outline))
    .filter(({ heading }) => hasLettersOf(heading.name, query));
  return informationOf(session, found.sort((a, b) => rankOf(a) - rankOf(b)).slice(0, MOST_SYMBOLS));
}

/** Whether a name has the letters that were typed, in their order and in any case. */
export function hasLettersOf(name: string, typed: string): boolean {
  const letters = name.toLowerCase();
  let next = 0;
  return [...typed.toLowerCase()].every((letter) => (next = letters.indexOf(letter, next) + 1) > 0);
}

const flatten = (path: string, headings: Heading[], containerName?: string): Listed[] =>
  headings.flatMap((heading) => [{ path, heading, containerName }, ...flatten(path, heading.children, heading.name)]);

function informationOf({ workspace }: Session, listed: Listed[]): SymbolInformation[] {
  const locations = workspace.locationsOf(listed.map(({ path, heading }) => ({ ...heading.nameSpan, path })));
  return listed.map(({ heading: { name, kind }, containerName }, index) => ({
    name,
    kind,
    containerName,
    location: locations[index],
  }));
}
