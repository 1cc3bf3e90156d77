// An editor, as far as the protocol knows one. It talks to the real command.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

const REWC = fileURLToPath(new URL('../../bin/rewc.cjs', import.meta.url));

export class Editor {
  messages = [];
  errors = [];
  documents = new Map();
  published = new Map();
  onPublished = () => {};

  static async start(root, { flags = ['--trust'], options, env, command = REWC } = {}) {
    const editor = new Editor(root, spawn(process.execPath, [command, 'lsp', '--stdio', ...flags], { env }));
    const capabilities = { workspace: { workspaceEdit: { documentChanges: true } } };
    const rootUri = pathToFileURL(root).href;
    editor.initialized = await editor.request('initialize', {
      processId: null,
      rootUri,
      capabilities,
      initializationOptions: options,
    });
    await editor.connection.sendNotification('initialized', {});
    return editor;
  }

  constructor(root, child) {
    Object.assign(this, { root, child, ended: once(child, 'close') });
    const connection = (this.connection = createMessageConnection(child.stdout, child.stdin));
    connection.onNotification('window/showMessage', ({ message }) => this.messages.push(message));
    connection.onNotification('window/logMessage', ({ type, message }) => type === 1 && this.errors.push(message));
    connection.onNotification('textDocument/publishDiagnostics', (params) => {
      this.published.set(this.nameOf(params.uri), params);
      this.onPublished(params);
    });
    connection.listen();
  }

  uriOf = (name) => pathToFileURL(join(this.root, name)).href;
  nameOf = (uri) => relative(this.root, fileURLToPath(uri));
  request = (method, params) => this.connection.sendRequest(method, params);
  textOf = (name) => this.documents.get(name)?.getText() ?? readFileSync(join(this.root, name), 'utf8');
  documentOf = (name) => TextDocument.create(this.uriOf(name), 'coffeescript', 0, this.textOf(name));

  /** Opens a file, or gives it unsaved text. */
  type(name, text = this.textOf(name)) {
    const uri = this.uriOf(name);
    const version = (this.documents.get(name)?.version ?? 0) + 1;
    this.documents.set(name, TextDocument.create(uri, 'coffeescript', version, text));
    if (version === 1)
      this.connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, version, text, languageId: 'coffeescript' },
      });
    else
      this.connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version },
        contentChanges: [{ text }],
      });
  }

  /** Asks about the place that `|` marks in a part of the file's text. */
  ask(method, name, part, more = {}) {
    if (!this.documents.has(name)) this.type(name);
    const offset = this.textOf(name).indexOf(part.replace('|', ''));
    if (offset < 0) throw new Error(`${name} has no ${part}`);
    const position = this.documentOf(name).positionAt(offset + part.indexOf('|'));
    return this.request(`textDocument/${method}`, { textDocument: { uri: this.uriOf(name) }, position, ...more });
  }

  /** Each diagnostic of the file's current text, as its code and what it marks. */
  diagnosticsOf(name) {
    const { version, diagnostics } = this.published.get(name) ?? {};
    if (version !== this.documents.get(name).version) return undefined;
    return diagnostics.map(({ code, range }) => `${code} ${this.documentOf(name).getText(range)}`);
  }

  placeOf = ({ uri, range }) =>
    `${this.nameOf(uri)}:${range.start.line + 1} ${this.documentOf(this.nameOf(uri)).getText(range)}`;

  /** The text of each file after an edit. */
  after({ documentChanges }) {
    const entries = documentChanges.map(({ textDocument, edits }) => {
      const name = this.nameOf(textDocument.uri);
      return [name, TextDocument.applyEdits(this.documentOf(name), edits)];
    });
    return Object.fromEntries(entries);
  }

  async stop() {
    await this.request('shutdown');
    await this.connection.sendNotification('exit');
    await this.ended;
    this.connection.dispose();
  }
}
