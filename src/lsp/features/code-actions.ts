import { CodeActionKind, type CodeAction, type CodeActionParams } from 'vscode-languageserver';
import { isError } from '../../build/problems.js';
import { UNKNOWN_NAME } from '../../build/types/messages.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Session } from '../session.js';
import { ownDiagnosticsOf, shownIn, typeErrorsOf } from './diagnostics.js';
import { workspaceEditOf } from './edits.js';
import { fixesFor, type Fix } from './fixes.js';
import { importEdit, offersFor } from './imports.js';
import { VIEW_COMMANDS } from './views.js';

export async function codeActionsAt(
  session: Session,
  path: string,
  { range, context }: CodeActionParams,
): Promise<CodeAction[]> {
  const { library, workspace, options } = session;
  const text = workspace.textOf(path);
  const own = ownDiagnosticsOf(session, path);
  const typed = own.some(isError) ? [] : await typeErrorsOf(session, path);
  const isHere = ({ file, line, endLine }: Diagnostic): boolean =>
    file === path && line - 1 <= range.end.line && endLine - 1 >= range.start.line;
  const actions: CodeAction[] = [];
  for (const diagnostic of [...own, ...typed].filter(isHere)) {
    const { reading } = library.namesOf(path);
    const countIn = (all: Diagnostic[]): number => all.filter(({ code }) => code === diagnostic.code).length;
    const helps = ({ edits }: Fix): boolean =>
      typed.includes(diagnostic) ||
      countIn(library.diagnosticsWith(path, new Map([[path, text.edited(edits)]]))) < countIn(own);
    const fixes = fixesFor(reading, diagnostic).filter(helps);
    const span = text.spanOfLocation(diagnostic);
    const name = text.slice(span);
    for (const offer of UNKNOWN_NAME.includes(diagnostic.code)
      ? await offersFor(session, path, (each) => each === name)
      : [])
      fixes.push({
        title: `Import ${name} from '${offer.specifier}'`,
        edits: [importEdit(reading, offer, span.start)],
      });
    for (const { title, edits } of fixes) {
      const [diagnostics, edit] = [
        [shownIn(workspace, path, diagnostic)],
        workspaceEditOf(session, new Map([[path, edits]])),
      ];
      actions.push({ title, kind: CodeActionKind.QuickFix, diagnostics, edit, isPreferred: fixes.length === 1 });
    }
  }
  // An edit that was worked out for an earlier text would land in the wrong place.
  if (workspace.textOf(path).text !== text.text) return [];
  for (const { title, command } of options.hasViews ? [] : VIEW_COMMANDS)
    actions.push({
      title,
      kind: CodeActionKind.Source,
      command: { title, command, arguments: [workspace.uris.uriOf(path)] },
    });
  return actions.filter(({ kind = '' }) => context?.only?.some((wanted) => kind.startsWith(wanted)) ?? true);
}
