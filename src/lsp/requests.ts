// Which feature answers each request.
import {
  CodeActionKind,
  LSPErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
  type CancellationToken,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { codeActionsAt } from './features/code-actions.js';
import { complete, resolveCompletion } from './features/completion/complete.js';
import { definitionsAt, typedPlacesAt } from './features/definition.js';
import { foldsOf } from './features/folding.js';
import { hoverAt } from './features/hover.js';
import { highlightsAt, referencesAt } from './features/references.js';
import { prepareRename, RenameError, rename } from './features/rename.js';
import { LEGEND, semanticTokensOf } from './features/semantic-tokens.js';
import { signaturesAt } from './features/signatures.js';
import { findSymbols, symbolsOf } from './features/symbols.js';
import { showView, VIEW_COMMANDS, viewOf, type ViewKind } from './features/views.js';
import type { Cursor, Session } from './session.js';

export const capabilitiesOf = ({ options }: Session): ServerCapabilities => ({
  positionEncoding: 'utf-16',
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  completionProvider: { triggerCharacters: ['.', '@', ':', '/', '#'], resolveProvider: true },
  signatureHelpProvider: { triggerCharacters: ['(', ',', ' '], retriggerCharacters: [')'] },
  definitionProvider: true,
  typeDefinitionProvider: true,
  implementationProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  foldingRangeProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.Source] },
  ...(!options.hasViews && { executeCommandProvider: { commands: VIEW_COMMANDS.map(({ command }) => command) } }),
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
});

export function answerRequests(connection: Connection, session: Session, report: (error: unknown) => void): void {
  const { workspace } = session;

  /** An internal error goes to the log: an editor would show it at every keystroke. */
  const guarded =
    <Params, Result>(answer: (params: Params) => Result | undefined | Promise<Result | undefined>) =>
    async (params: Params, token: CancellationToken): Promise<Result | null> => {
      if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'cancelled');
      try {
        workspace.refreshIfDue();
        return (await answer(params)) ?? null;
      } catch (error) {
        if (error instanceof RenameError) throw new ResponseError(LSPErrorCodes.RequestFailed, error.message);
        report(error);
        return null;
      }
    };
  const pathOf = ({ textDocument }: { textDocument: TextDocumentIdentifier }): string =>
    workspace.uris.pathOf(textDocument.uri);
  const cursorOf = (params: TextDocumentPositionParams): Cursor => {
    const path = pathOf(params);
    return { path, offset: workspace.textOf(path).offsetAt(params.position) };
  };

  connection.onHover(guarded((params) => hoverAt(session, cursorOf(params))));
  connection.onCompletion(guarded((params) => complete(session, cursorOf(params), params.context?.triggerCharacter)));
  connection.onCompletionResolve((item) => resolveCompletion(session, item).catch(() => item));
  connection.onSignatureHelp(guarded((params) => signaturesAt(session, cursorOf(params))));
  connection.onDefinition(guarded(async (at) => workspace.locationsOf(await definitionsAt(session, cursorOf(at)))));
  connection.onTypeDefinition(
    guarded(async (at) => workspace.locationsOf(await typedPlacesAt(session, 'typeDefinition', cursorOf(at)))),
  );
  connection.onImplementation(
    guarded(async (at) => workspace.locationsOf(await typedPlacesAt(session, 'implementation', cursorOf(at)))),
  );
  connection.onReferences(
    guarded(async (at) =>
      workspace.locationsOf(await referencesAt(session, cursorOf(at), at.context?.includeDeclaration !== false)),
    ),
  );
  connection.onDocumentHighlight(guarded((params) => highlightsAt(session, cursorOf(params))));
  connection.onPrepareRename(guarded((params) => prepareRename(session, cursorOf(params))));
  connection.onRenameRequest(guarded((params) => rename(session, cursorOf(params), params.newName)));
  connection.onDocumentSymbol(guarded((params) => symbolsOf(session, pathOf(params))));
  connection.onWorkspaceSymbol(guarded(({ query }) => findSymbols(session, query)));
  connection.onFoldingRanges(guarded((params) => foldsOf(session.library.namesOf(pathOf(params)).reading)));
  connection.languages.semanticTokens.on(guarded((params) => semanticTokensOf(session, pathOf(params))));
  connection.onCodeAction(guarded((params) => codeActionsAt(session, pathOf(params), params)));
  connection.onExecuteCommand(guarded((params) => showView(session, connection, params)));
  connection.onRequest(
    'rewc/view',
    guarded((params: { textDocument: TextDocumentIdentifier; kind: ViewKind }) =>
      viewOf(session, pathOf(params), params.kind),
    ),
  );
}
