// A file's expansion and its JavaScript, to be shown beside it.
import { rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Connection, ExecuteCommandParams } from 'vscode-languageserver';
import { isError } from '../../build/problems.js';
import { compileFile } from '../../compiler/compile.js';
import { expandSource } from '../../compiler/expand.js';
import { renderDiagnostic } from '../../diagnostics/render.js';
import { replaceSourceExtension } from '../../source/extensions.js';
import type { Session } from '../session.js';
import { temporaryFolder } from '../workspace/temporary.js';
import { ownDiagnosticsOf } from './diagnostics.js';

export type ViewKind = 'expansion' | 'javascript';

export const VIEW_COMMANDS = [
  { command: 'rewc.showExpansion', title: 'Show the expansion', kind: 'expansion', ending: '.expanded.coffee' },
  { command: 'rewc.showJavaScript', title: 'Show the JavaScript', kind: 'javascript', ending: '.js' },
] as const;

/** If there are errors, the text is a comment that lists them. */
export function viewOf(session: Session, path: string, kind: ViewKind): { text: string } {
  const { host, projects } = session.workspace;
  const input = [host.readFile(path) ?? '', projects.optionsFor(path), host] as const;
  const result = kind === 'expansion' ? expandSource(...input) : compileFile(...input);
  if (!result.diagnostics.some(isError)) return { text: 'text' in result ? result.text : result.code };
  const report = ownDiagnosticsOf(session, path)
    .map((each) => renderDiagnostic(each, { workingDirectory: dirname(path) }))
    .join('\n');
  return { text: `${report.trimEnd().replace(/^/gm, kind === 'expansion' ? '# ' : '// ')}\n` };
}

/** For an editor with no extension of ours: gives the text, and has it opened as a temporary file. */
export async function showView(
  session: Session,
  connection: Connection,
  { command, arguments: [uri] = [] }: ExecuteCommandParams,
): Promise<{ text: string } | undefined> {
  const view = VIEW_COMMANDS.find((each) => each.command === command);
  if (!view || typeof uri !== 'string') return undefined;
  const path = session.workspace.uris.pathOf(uri);
  const { text } = viewOf(session, path, view.kind);
  if (session.capabilities.window?.showDocument?.support) {
    const file = join(temporaryFolder('views'), replaceSourceExtension(basename(path), '') + view.ending);
    rmSync(file, { force: true });
    writeFileSync(file, text, { mode: 0o444 });
    await connection.window.showDocument({ uri: pathToFileURL(file).href, takeFocus: true });
  }
  return { text };
}
