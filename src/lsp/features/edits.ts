import type { WorkspaceEdit } from 'vscode-languageserver';
import type { Session } from '../session.js';
import type { Edit } from '../workspace/text.js';

/** Where the editor takes versions, it refuses the whole edit if a document has changed since. */
export function workspaceEditOf({ workspace, capabilities }: Session, edits: Map<string, Edit[]>): WorkspaceEdit {
  const documentChanges = [...edits].map(([path, all]) => {
    const text = workspace.textOf(path);
    return {
      textDocument: { uri: workspace.uris.uriOf(path), version: text.version ?? null },
      edits: all.toSorted((a, b) => a.start - b.start).map((edit) => text.textEditOf(edit)),
    };
  });
  if (capabilities.workspace?.workspaceEdit?.documentChanges) return { documentChanges };
  return { changes: Object.fromEntries(documentChanges.map((each) => [each.textDocument.uri, each.edits])) };
}
