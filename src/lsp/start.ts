// `rewc lsp`. docs/editors.md says what it does, and docs/architecture.md how.
import { createConnection, TextDocuments } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { readRelease } from '../build/release.js';
import { realPathOf } from '../host/disk.js';
import { isWithin } from '../project/output-paths.js';
import { Publisher } from './features/diagnostics.js';
import { Library } from './reading/library.js';
import { answerRequests, capabilitiesOf } from './requests.js';
import type { Session } from './session.js';
import { Types } from './types/types.js';
import { Workspace } from './workspace/workspace.js';

const SWEEP_MS = 1000;

/** `trust` has the folders whose projects may run their code, or is true for all. */
export function startServer(trust: true | string[]): void {
  const connection = createConnection(process.stdin, process.stdout);
  const report = (error: unknown): void =>
    connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
  process.on('uncaughtException', report);
  // Ending in this way runs the hooks that stop TypeScript and remove temporary files.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));
  process.stdout.on('error', () => process.exit(1));

  const trusts = (root: string): boolean =>
    trust === true ||
    trust.some((folder) => isWithin(realPathOf(folder), root)) ||
    (session.options.trusted === true &&
      workspace.projects.folders.some((folder) => isWithin(folder, root) || isWithin(root, folder)));
  const workspace = new Workspace(trusts);
  const { uris, projects } = workspace;
  const library = new Library(workspace);
  const types = new Types(workspace, connection);
  const session: Session = { workspace, library, types, capabilities: {}, options: {} };
  const foldersOf = (folders: { uri: string }[]): string[] => folders.flatMap(({ uri }) => uris.addFolder(uri) ?? []);

  connection.onInitialize(({ capabilities, initializationOptions, workspaceFolders, rootUri }) => {
    session.capabilities = capabilities ?? {};
    session.options = initializationOptions ?? {};
    projects.folders = foldersOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    return { capabilities: capabilitiesOf(session), serverInfo: { name: 'rewc', version: readRelease().version } };
  });
  connection.onInitialized(() => {
    setInterval(() => workspace.refreshIfDue(), SWEEP_MS).unref();
    if (!session.capabilities.workspace?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const gone = foldersOf(removed);
      projects.folders = [...projects.folders.filter((folder) => !gone.includes(folder)), ...foldersOf(added)];
      workspace.reset();
    });
  });
  connection.onShutdown(() => types.stop());

  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) =>
    workspace.edit(uris.adopt(document.uri), { content: document.getText(), version: document.version }),
  );
  documents.onDidClose(({ document }) => workspace.edit(uris.pathOf(document.uri), undefined));
  documents.onDidSave(() => workspace.refresh());
  connection.onDidChangeWatchedFiles(() => workspace.refresh());

  new Publisher(session, connection).start();
  answerRequests(connection, session, report);
  documents.listen(connection);
  connection.listen();
}
