// The extension for VS Code. It starts a server for each open folder, and shows the views beside their source.
import * as vscode from 'vscode';
import { Servers } from './servers.js';
import { Views } from './views.js';

let servers: Servers | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const all = (servers = new Servers(context.asAbsolutePath('server/bin/rewc.cjs')));
  const views = new Views(all);
  const { commands, workspace } = vscode;
  const startAll = (): void => workspace.textDocuments.forEach((document) => void all.clientFor(document));
  const restart = (): Promise<void> => all.stop().then(startAll);
  context.subscriptions.push(
    workspace.onDidOpenTextDocument((document) => void all.clientFor(document)),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeTextDocument(({ document }) => views.follow(document)),
    workspace.registerTextDocumentContentProvider(Views.SCHEME, views),
    commands.registerCommand('rewc.restart', restart),
    commands.registerTextEditorCommand('rewc.showExpansion', ({ document }) => void views.show(document, 'expansion')),
    commands.registerTextEditorCommand(
      'rewc.showJavaScript',
      ({ document }) => void views.show(document, 'javascript'),
    ),
  );
  startAll();
}

export const deactivate = (): Promise<void> | undefined => servers?.stop();
