// The questions that only TypeScript can answer. Where there is none to ask, each has no answer.
import { basename, dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  DiagnosticSeverity,
  MessageType,
  type Connection,
  type Diagnostic as Reported,
  type Location,
} from 'vscode-languageserver';
import { findTypeScript } from '../../build/types/find-typescript.js';
import { ownPackageFolder } from '../../build/types/library.js';
import { isFormatError, plainMessage } from '../../build/types/messages.js';
import { HOW_TO_TRUST } from '../../diagnostics/catalog/editor.js';
import { needsTypeScript } from '../../diagnostics/catalog/types.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { locationIn } from '../../diagnostics/reporter.js';
import { attempt } from '../../host/disk.js';
import { isWithin } from '../../project/output-paths.js';
import { isHeader, isSource } from '../../source/extensions.js';
import type { Cursor } from '../session.js';
import type { Derived } from '../workspace/derived.js';
import type { Project } from '../workspace/projects.js';
import type { Place, Workspace } from '../workspace/workspace.js';
import { Program, shadowOf } from './program.js';
import type { Shadow } from './shadow.js';

const SEARCHES = ['textDocument/references', 'textDocument/rename', 'textDocument/implementation'];
/** A server that dies this often within a minute is left until the minute is over. */
const MOST_DEATHS = 5;
const MINUTE_MS = 60_000;

export class Types {
  onRestart = (): void => {};
  private readonly programs = new Map<string, Program>();
  private readonly shadows: Derived<Shadow>;
  private deaths: number[] = [];
  private hasAdvised = false;
  private isStopped = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly connection: Connection,
  ) {
    this.shadows = workspace.derive((path, host) => shadowOf(path, workspace, host), {
      onDropped: (dropped) => this.programs.forEach((program) => program.noteStale(dropped.keys())),
    });
    workspace.listeners.push((changes, isTotal) => {
      if (isTotal) this.stopAll();
      else for (const program of this.programs.values()) program.noteChanges(changes);
    });
  }

  stop(): void {
    this.isStopped = true;
    this.stopAll();
  }

  serves(path: string): boolean {
    return this.programFor(path) !== undefined;
  }

  /** `text` stands in for the file's own, such as one whose line at the cursor is finished. */
  async ask<Answer>(
    method: string,
    { path, offset }: Cursor,
    params: object = {},
    text?: { text: string },
  ): Promise<Answer | undefined> {
    const other = text?.text === this.workspace.textOf(path).text ? undefined : text?.text;
    return this.withProgram(path, async (program) => {
      if (SEARCHES.includes(method)) await program.prepareAll();
      const shadow = program.prepare(path, other);
      const position = shadow.positionOf(offset);
      return position && program.server.ask<Answer>(method, { ...params, textDocument: documentOf(shadow), position });
    });
  }

  /** For a question about an earlier answer. */
  askAgain<Answer>(path: string, method: string, params: object): Promise<Answer | undefined> {
    return this.withProgram(path, ({ server }) => server.ask<Answer>(method, params));
  }

  /** Leaves out what the back end made up, unless that is all there is. */
  placesOf(locations: Location[]): Place[] {
    const all = locations.flatMap(({ uri, range }) => {
      const path = attempt(() => fileURLToPath(uri));
      if (path === undefined) return [];
      const shadow = [...this.programs.values()].map((program) => program.shadowAt(path)).find(Boolean);
      if (!shadow) return { path, ...this.workspace.textOf(path).spanOf(range), isWritten: true };
      const span = shadow.spanOf(range);
      return span ? { path: shadow.source, ...span } : [];
    });
    const written = all.filter(({ isWritten }) => isWritten);
    return (written.length > 0 ? written : all).map(({ path, start, end }) => ({ path, start, end }));
  }

  async diagnosticsOf(path: string): Promise<Diagnostic[]> {
    const found = await this.withProgram(path, async (program) => {
      const shadow = program.prepare(path);
      if (!shadow.projection.isChecked) return [];
      const text = this.workspace.textOf(path);
      const report = await program.server.ask<{ items: Reported[] }>('textDocument/diagnostic', {
        textDocument: documentOf(shadow),
      });
      const distinct = new Map<string, Diagnostic>();
      for (const { range, severity, code, message, relatedInformation = [] } of report?.items ?? []) {
        const span = shadow.spanOf(range);
        if (
          !span ||
          (severity ?? 0) > DiagnosticSeverity.Warning ||
          !shadow.isChecked(range) ||
          isFormatError(Number(code))
        )
          continue;
        const notes = relatedInformation.flatMap(({ location, message: note }) =>
          this.placesOf([location]).map((at) => ({
            message: note,
            ...locationIn(this.workspace.textOf(at.path), at.start, at.end),
          })),
        );
        const wording = plainMessage(typeof message === 'string' ? message : message.value);
        const place = locationIn(text, span.start, span.end);
        distinct.set(`${span.start} ${wording}`, {
          severity: 'error',
          code: `TS${code}`,
          message: wording,
          ...place,
          notes,
        });
      }
      return report && [...distinct.values()];
    });
    return found ?? [];
  }

  /** Asks once more if the server died over it. */
  private async withProgram<Answer>(
    path: string,
    ask: (program: Program) => Promise<Answer | undefined>,
  ): Promise<Answer | undefined> {
    const program = this.programFor(path);
    const answer = program && (await ask(program));
    const next = program?.server.isAlive === false ? this.programFor(path) : undefined;
    return next ? ask(next) : answer;
  }

  private programFor(path: string): Program | undefined {
    if (this.isStopped || !isSource(path) || isHeader(path)) return undefined;
    const project = this.workspace.projects.of(path);
    const { root } = project;
    this.deaths = this.deaths.filter((time) => Date.now() - time < MINUTE_MS);
    if (this.programs.has(root) || this.deaths.length >= MOST_DEATHS) return this.programs.get(root);
    const found = findTypeScript(placesOfTypeScript(project));
    if (typeof found !== 'object') return void this.advise(project, found);
    const program = new Program(root, found, this.workspace, this.shadows, () => {
      this.programs.delete(root);
      this.deaths.push(Date.now());
      this.onRestart();
    });
    this.programs.set(root, program);
    return program;
  }

  private advise({ isTrusted }: Project, found: string | undefined): void {
    if (this.hasAdvised) return;
    this.hasAdvised = true;
    const { message, help } = needsTypeScript(found);
    const advice = isTrusted
      ? `${message}. To get them, ${help}`
      : `they need the project's TypeScript 7.1 to run. To allow that, ${HOW_TO_TRUST}`;
    void this.connection.sendNotification('window/showMessage', {
      type: MessageType.Info,
      message: `rewc shows no types: ${advice}`,
    });
  }

  private stopAll(): void {
    for (const { server } of this.programs.values()) server.stop();
    this.programs.clear();
  }
}

const documentOf = ({ path }: Shadow): { uri: string } => ({ uri: pathToFileURL(path).href });

/** One that is installed beside rewc, outside the project, is the user's own and needs no trust. */
function placesOfTypeScript({ root, isTrusted }: Project): string[] {
  const beside = dirname(ownPackageFolder());
  const isUsers = basename(beside) === 'node_modules' && !isWithin(root, beside);
  return [...(isTrusted ? [root] : []), ...(isUsers ? [dirname(beside)] : [])];
}
