// Keeps the editor's diagnostics current, for the open files and their projects' settings.
import { setImmediate, setTimeout } from 'node:timers/promises';
import { DiagnosticSeverity, type Connection, type Diagnostic as Shown } from 'vscode-languageserver';
import { isError } from '../../build/problems.js';
import { UNKNOWN_NAME } from '../../build/types/messages.js';
import { notRunUntrusted } from '../../diagnostics/catalog/editor.js';
import { macroRefused } from '../../diagnostics/catalog/functions.js';
import { presetRefused } from '../../diagnostics/catalog/phantom.js';
import type { Diagnostic, Location } from '../../diagnostics/diagnostic.js';
import type { Session } from '../session.js';
import type { Workspace } from '../workspace/workspace.js';

/** If the types take longer than this, the compiler's own diagnostics go ahead of them. */
const PATIENCE_MS = 80;

/** A diagnostic as the editor shows it in a file. One that is in an included file stands at the `#include`. */
export function shownIn(workspace: Workspace, path: string, diagnostic: Diagnostic): Shown {
  const { severity, code, message, help, notes = [] } = diagnostic;
  const placeOf = (location: Location) => {
    const text = workspace.textOf(location.file);
    return { uri: workspace.uris.uriOf(location.file), range: text.rangeOf(text.spanOfLocation(location)) };
  };
  const here = [diagnostic, ...notes.toReversed()].find(({ file }) => file === path);
  const related = [...(here === diagnostic ? [] : [diagnostic]), ...notes.filter((note) => note !== here)];
  return {
    range: here ? placeOf(here).range : workspace.textOf(path).rangeOf({ start: 0, end: 0 }),
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: 'rewc',
    code,
    message: help ? `${message}\nhelp: ${help}` : message,
    ...(related.length > 0 && {
      relatedInformation: related.map((each) => ({ location: placeOf(each), message: each.message })),
    }),
  };
}

export function ownDiagnosticsOf({ workspace, library }: Session, path: string): Diagnostic[] {
  const diagnostics = library.diagnosticsOf(path);
  if (workspace.projects.of(path).isTrusted) return diagnostics;
  return diagnostics.map((each) => {
    if (each.code !== presetRefused.code && each.code !== macroRefused.code) return each;
    return { ...each, ...notRunUntrusted(each.code === presetRefused.code ? 'this preset' : 'this macro') };
  });
}

/** A name that another file puts into the context is not unknown. */
export async function typeErrorsOf({ types, library, workspace }: Session, path: string): Promise<Diagnostic[]> {
  const text = workspace.textOf(path);
  const isGiven = (name: string): boolean =>
    library
      .mentioning(name)
      .some((other) => other !== path && library.namesOf(other).reading.facts.definitions.given.has(name));
  const all = await types.diagnosticsOf(path);
  return all.filter((each) => !UNKNOWN_NAME.includes(each.code) || !isGiven(text.slice(text.spanOfLocation(each))));
}

export class Publisher {
  /** What the editor last got for each file, and for which version of it. */
  private readonly sent = new Map<string, string>();
  /** The files to look at again, the one that was edited last first. */
  private queue: string[] = [];
  private isRunning = false;
  private changes = 0;

  constructor(
    private readonly session: Session,
    private readonly connection: Connection,
  ) {}

  start(): void {
    const { workspace, types } = this.session;
    workspace.listeners.push((changes) => this.schedule(changes.map(({ path }) => path)));
    types.onRestart = () => this.schedule([]);
  }

  private schedule(changed: string[]): void {
    const { open } = this.session.workspace;
    this.changes++;
    this.queue = [...new Set([...changed.filter((path) => open.has(path)), ...this.queue, ...open.keys()])];
    if (!this.isRunning) void this.run();
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    try {
      // Keystrokes and requests that have already come go first.
      await setTimeout(1);
      for (let path; (path = this.queue.shift()) !== undefined; await setImmediate()) await this.check(path);
      this.checkSettings();
    } finally {
      this.isRunning = false;
    }
  }

  private async check(path: string): Promise<void> {
    const { workspace, library } = this.session;
    const text = workspace.open.get(path);
    if (!text) return;
    const own = ownDiagnosticsOf(this.session, path).map((each) => shownIn(workspace, path, each));
    // A file with errors lacks some of its statements, so TypeScript would miss their names.
    if (library.diagnosticsOf(path).some(isError)) return this.send(path, own);
    const { changes } = this;
    const typed = typeErrorsOf(this.session, path).then((found) => {
      // Any change has put the file in the queue again.
      if (changes === this.changes) this.send(path, [...own, ...found.map((each) => shownIn(workspace, path, each))]);
      return true;
    });
    if (await Promise.race([typed, setTimeout(PATIENCE_MS, false)])) return;
    if (workspace.open.get(path) === text && !this.sent.get(path)?.startsWith(`${text.version} `)) this.send(path, own);
  }

  private checkSettings(): void {
    const { workspace } = this.session;
    const projects = new Set([...workspace.open.keys()].map((path) => workspace.projects.of(path)));
    const all = [...projects].flatMap(({ diagnostics }) => diagnostics);
    for (const path of new Set([...all.map(({ file }) => file), ...this.sent.keys()])) {
      if (workspace.open.has(path)) continue;
      const shown = all.filter(({ file }) => file === path).map((each) => shownIn(workspace, path, each));
      this.send(path, shown);
      if (shown.length === 0) this.sent.delete(path);
    }
  }

  private send(path: string, diagnostics: Shown[]): void {
    const { open, uris } = this.session.workspace;
    const version = open.get(path)?.version;
    const state = `${version} ${JSON.stringify(diagnostics)}`;
    if (this.sent.get(path) === state) return;
    this.sent.set(path, state);
    void this.connection.sendDiagnostics({ uri: uris.uriOf(path), version, diagnostics });
  }
}
