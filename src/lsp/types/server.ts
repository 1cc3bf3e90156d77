// TypeScript's own language server, as a child. It sees no source, only the projections that are opened in it.
import { spawn, type ChildProcess } from 'node:child_process';
import * as fs from 'node:fs';
import module from 'node:module';
import path from 'node:path';
import url from 'node:url';
import { createMessageConnection, ErrorCodes, ResponseError, type MessageConnection } from 'vscode-jsonrpc/node';
import type { TypeScript } from '../../build/types/find-typescript.js';
import { attempt } from '../../host/disk.js';
import { loadPackage } from '../../source/load-package.js';

/** The name of the config that it is to use in place of a tsconfig.json. That too is only opened in it. */
export const CONFIG_NAME = 'tsconfig.rewc.json';

const PREFERENCES = {
  customConfigFileName: CONFIG_NAME,
  disableAutomaticTypeAcquisition: true,
  suggest: { autoImports: false },
};

const CAPABILITIES = {
  general: { positionEncodings: ['utf-16'] },
  workspace: { configuration: true },
  textDocument: {
    hover: { contentFormat: ['markdown'] },
    diagnostic: { relatedInformation: true },
    publishDiagnostics: { relatedInformation: true },
    completion: { completionItem: { documentationFormat: ['markdown'] } },
    signatureHelp: { signatureInformation: { documentationFormat: ['markdown'] } },
  },
};

/** The program itself. Its launcher would be one more process, and would take as long to start as all the rest. */
function commandOf({ manifest }: TypeScript): [string, ...string[]] {
  const folder = path.dirname(manifest);
  const locate = (): string =>
    loadPackage<{ default(modules: object): string }>(path.join(folder, 'lib/getExePath.js')).default({
      fs,
      module,
      path,
      url,
    });
  const program = attempt(locate);
  return program ? [program] : [process.execPath, path.join(folder, 'bin/tsc')];
}

export class Server {
  isAlive = true;
  private readonly child: ChildProcess;
  private readonly connection: MessageConnection;
  private readonly ready: Promise<unknown>;
  private readonly versions = new Map<string, { text: string; version: number }>();

  constructor(
    typescript: TypeScript,
    root: string,
    private readonly onDeath: () => void,
  ) {
    const [command, ...args] = commandOf(typescript);
    const child = spawn(command, [...args, '--lsp', '--stdio'], {
      cwd: root,
      stdio: ['pipe', 'pipe', 'ignore'],
      windowsHide: true,
    });
    const connection = createMessageConnection(child.stdout, child.stdin);
    [this.child, this.connection] = [child, connection];
    const { die } = this;
    child.on('error', die).on('exit', die);
    child.stdin.on('error', die);
    process.on('exit', this.stop);
    connection.onRequest((method, params) =>
      method === 'workspace/configuration' ? (params as { items: unknown[] }).items.map(() => PREFERENCES) : null,
    );
    connection.listen();
    const rootUri = url.pathToFileURL(root).href;
    const initializationOptions = { userPreferences: PREFERENCES, disablePushDiagnostics: true };
    this.ready = connection
      .sendRequest('initialize', { processId: process.pid, rootUri, capabilities: CAPABILITIES, initializationOptions })
      .then(() => connection.sendNotification('initialized', {}))
      .catch(die);
  }

  readonly stop = (): void => {
    this.isAlive = false;
    process.off('exit', this.stop);
    this.connection.dispose();
    this.child.stdin?.destroy();
    this.child.kill('SIGKILL');
  };

  private readonly die = (): void => {
    if (!this.isAlive) return;
    this.stop();
    this.onDeath();
  };

  /** Undefined if it has no answer, or has died. */
  async ask<Answer>(method: string, params: object): Promise<Answer | undefined> {
    try {
      await this.ready;
      return (await this.connection.sendRequest<Answer | null>(method, params)) ?? undefined;
    } catch (error) {
      if (!(error instanceof ResponseError) || error.code === ErrorCodes.MessageWriteError) this.die();
      return undefined;
    }
  }

  tell(method: string, params: object): void {
    this.ready.then(() => this.connection.sendNotification(method, params)).catch(() => {});
  }

  /** Opens or changes a document, or with no text closes it. */
  show(file: string, text: string | undefined, languageId = ''): void {
    const uri = url.pathToFileURL(file).href;
    const known = this.versions.get(file);
    if (known?.text === text) return;
    const version = (known?.version ?? 0) + 1;
    if (text === undefined) {
      this.versions.delete(file);
      return this.tell('textDocument/didClose', { textDocument: { uri } });
    }
    this.versions.set(file, { text, version });
    if (known) this.tell('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text }] });
    else this.tell('textDocument/didOpen', { textDocument: { uri, version, languageId, text } });
  }
}
