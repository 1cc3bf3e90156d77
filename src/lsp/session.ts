import type { ClientCapabilities } from 'vscode-languageserver';
import type { Library } from './reading/library.js';
import type { Types } from './types/types.js';
import type { Workspace } from './workspace/workspace.js';

/** The protocol's `initializationOptions`. */
export interface EditorOptions {
  /** Whether the user trusts the folders that the editor has open. */
  trusted?: boolean;
  /** Whether the editor colours keywords, literals and comments itself. */
  hasGrammar?: boolean;
  /** Whether the editor has its own commands for `rewc/view`. */
  hasViews?: boolean;
}

/** What every feature works with. */
export interface Session {
  workspace: Workspace;
  library: Library;
  types: Types;
  capabilities: ClientCapabilities;
  options: EditorOptions;
}

export interface Cursor {
  path: string;
  offset: number;
}
