// The names that a file could import, and the edit that does so in the way that the file loads its other modules.
import { dirname } from 'node:path';
import { specifierFrom } from '../../project/output-paths.js';
import { isHeader, replaceSourceExtension } from '../../source/extensions.js';
import { isTrivia, Kind } from '../../tokenizer/token.js';
import { isName } from '../reading/occurrence.js';
import type { Reading } from '../reading/reading.js';
import type { Session } from '../session.js';
import { insertion, type Edit } from '../workspace/text.js';

export interface Offer {
  name: string;
  /** The type of the node that it is given. */
  type?: string;
  path: string;
  specifier: string;
  isDefault: boolean;
}

export async function offersFor(
  { workspace, library }: Session,
  path: string,
  test: (name: string) => boolean,
): Promise<Offer[]> {
  await library.digestAll();
  const { root } = workspace.projects.of(path);
  return workspace.sources.flatMap((other) => {
    if (other === path || isHeader(other)) return [];
    const { exports, defaultName } = library.digestOf(other);
    const all = exports.map(({ name, type }) => {
      const isDefault = name === 'default' || name === '*';
      return { name: isDefault ? (defaultName ?? '') : name, type, isDefault };
    });
    const wanted = all.filter(({ name }) => isName(name) && test(name));
    if (wanted.length === 0 || workspace.projects.of(other).root !== root) return [];
    const specifier = specifierFrom(dirname(path), replaceSourceExtension(other, ''));
    return wanted.map((each) => ({ ...each, path: other, specifier }));
  });
}

/** The edit stands above the line of `use`. */
export function importEdit(reading: Reading, { name, path, specifier, isDefault }: Offer, use: number): Edit {
  const { facts, program, text } = reading;
  const loads = [...facts.loads.values()].filter(
    ({ owner, node }) => !owner && reading.placeOf(node).path === reading.path,
  );
  const same = loads.find(({ found }) => found?.kind === 'file' && found.path === path)?.node;
  const listed = same?.type === 'Import' ? same.specifiers?.at(-1) : undefined;
  if (listed && !isDefault && listed.imported !== 'default' && listed.imported !== '*')
    return insertion(reading.spanOf(listed).end, `, ${name}`);

  const verbs = loads.map(({ how }) => how);
  const isCommonJs = !facts.isEsm && ['module', 'exports'].some((word) => program.names.has(word));
  const verb = verbs.includes('import')
    ? 'import'
    : (verbs.find((how) => how === 'imp' || how === 'require') ?? (isCommonJs ? 'require' : 'import'));
  const target = isDefault ? name : `{ ${name} }`;
  const line = verb === 'import' ? `import ${target} from '${specifier}'` : `${target} = ${verb} '${specifier}'`;
  const holdsLoad = (start: number, end: number): boolean =>
    loads.some(({ node }) => start <= node.start && node.start < end);
  const body = program.body.body.filter((statement) => reading.spanOf(statement).end < text.lineAround(use).start);
  const past = body.findIndex(
    ({ start, end, type }) =>
      type === 'Function' ||
      type === 'Class' ||
      !(holdsLoad(start, end) || /^using /.test(text.slice(reading.spanOf({ start, end })))),
  );
  const last = body[(past < 0 ? body.length : past) - 1];
  if (!last) return lineAtTop(reading, line);
  const { start, end } = reading.spanOf(last);
  return insertion(text.lineAround(end).end, `\n${text.indentAt(start)}${line}`);
}

/** Above the first code and the comments on it, but below those that open the file. */
export function lineAtTop({ tokens, text }: Reading, line: string): Edit {
  const first = tokens.find(({ kind, text: written }) => !isTrivia(kind) && kind !== Kind.LineBreak && written !== '');
  let row = text.lineAt(first?.start ?? 0);
  const isComment = (at: number): boolean => /^\s*#(?![!#]|include|declare|alias)/.test(text.lineText(at));
  while (row > 0 && isComment(row - 1)) row--;
  return insertion(text.lineStarts[row], `${text.indentAt(first?.start ?? 0)}${line}\n`);
}
