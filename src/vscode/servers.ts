import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';

const LANGUAGE = 'coffeescript';
const LITERATE = '**/*.{litcoffee,coffee.md}';

function isSource(document: vscode.TextDocument): boolean {
  const filters = [{ language: LANGUAGE }, { pattern: LITERATE }];
  return ['file', 'untitled'].includes(document.uri.scheme) && vscode.languages.match(filters, document) > 0;
}

/** The project's own command, if its release has a server. */
function commandIn(folder: string): string | undefined {
  try {
    const home = dirname(createRequire(join(folder, 'package.json')).resolve('rewc/package.json'));
    return existsSync(join(home, 'dist/lsp.cjs')) ? join(home, 'bin/rewc.cjs') : undefined;
  } catch {
    return undefined;
  }
}

export class Servers {
  private readonly clients = new Map<vscode.WorkspaceFolder | undefined, Promise<LanguageClient>>();

  /** `bundled` is the command for a folder that has none, or is not trusted. */
  constructor(private readonly bundled: string) {}

  clientFor(document: vscode.TextDocument): Promise<LanguageClient> | undefined {
    if (!isSource(document)) return undefined;
    const folder = vscode.workspace.getWorkspaceFolder(document.uri) ?? vscode.workspace.workspaceFolders?.[0];
    const client = this.clients.get(folder) ?? this.start(folder);
    this.clients.set(folder, client);
    return client;
  }

  async stop(): Promise<void> {
    const all = [...this.clients.values()];
    this.clients.clear();
    await Promise.allSettled(all.map(async (client) => (await client).dispose()));
  }

  private async start(folder: vscode.WorkspaceFolder | undefined): Promise<LanguageClient> {
    const { isTrusted, workspaceFolders = [] } = vscode.workspace;
    const command = (isTrusted && folder && commandIn(folder.uri.fsPath)) || this.bundled;
    const within = workspaceFolders.length > 1 && folder ? `${folder.uri.fsPath.replaceAll('\\', '/')}/` : '';
    const client = new LanguageClient(
      'rewc',
      {
        command: process.execPath,
        args: [command, 'lsp', '--stdio'],
        options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } },
      },
      {
        workspaceFolder: folder,
        documentSelector: [
          { scheme: 'file', language: LANGUAGE, ...(within && { pattern: `${within}**` }) },
          { scheme: 'file', pattern: within + LITERATE },
          ...(folder?.index ? [] : [{ scheme: 'untitled', language: LANGUAGE }]),
        ],
        initializationOptions: { trusted: isTrusted, hasGrammar: true, hasViews: true },
      },
    );
    await client.start();
    return client;
  }
}
