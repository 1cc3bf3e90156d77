// A file's expansion and its JavaScript, as documents that follow it while it is edited.
import * as vscode from 'vscode';
import type { Servers } from './servers.js';

const ENDINGS = { expansion: '.expanded.coffee', javascript: '.js' };
const DELAY_MS = 150;

type Kind = keyof typeof ENDINGS;

export class Views implements vscode.TextDocumentContentProvider {
  static readonly SCHEME = 'rewc';
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changes.event;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly servers: Servers) {}

  async show({ uri }: vscode.TextDocument, kind: Kind): Promise<void> {
    const view = vscode.Uri.from({
      scheme: Views.SCHEME,
      path: uri.path + ENDINGS[kind],
      query: uri.toString(),
      fragment: kind,
    });
    await vscode.window.showTextDocument(view, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
  }

  /** Any source may be a header of the one that is shown. */
  follow({ uri }: vscode.TextDocument): void {
    if (uri.scheme !== 'file' && uri.scheme !== 'untitled') return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      for (const { uri: view } of vscode.workspace.textDocuments)
        if (view.scheme === Views.SCHEME) this.changes.fire(view);
    }, DELAY_MS);
  }

  async provideTextDocumentContent({ query: uri, fragment: kind }: vscode.Uri): Promise<string> {
    const client = await this.servers.clientFor(await vscode.workspace.openTextDocument(vscode.Uri.parse(uri)));
    return (
      (await client?.sendRequest<{ text: string } | null>('rewc/view', { textDocument: { uri }, kind }))?.text ?? ''
    );
  }
}
