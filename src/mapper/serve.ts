// TypeScript's protocol for content mappers, whose reference is schemas/contentmapper.schema.json in its package.
import { resolve } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import type { MapperOptions } from '../build/types/config.js';
import type { CompilerOptions } from '../build/types/library.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Projection } from '../projection/project.js';

export interface Opening {
  /** Empty if there is none. */
  configFileName: string;
  projectHandle: string;
  options?: MapperOptions;
  compilerOptions: CompilerOptions;
}

export interface Project {
  /** `identity` differs whenever a file may have another projection though its text is the same. */
  describe(): { identity: string; watchedFiles: string[] };
  project(path: string, content: string): Projection;
  /** Whether TypeScript must report the errors that are rewc's. It then reports no error of a type, in any file. */
  readonly passesErrorsOn: boolean;
}

const IGNORE = 0;

export function serveMapper(input: Readable, output: Writable, open: (opening: Opening) => Project): void {
  const connection = createMessageConnection(input, output);
  const projects = new Map<string, Project>();
  connection.onRequest('initialize', () => ({ positionEncoding: 'utf-16', diagnosticSource: 'RW' }));
  connection.onRequest('openProject', (opening: Opening) => {
    const project = open(opening);
    projects.set(opening.projectHandle, project);
    const { identity, watchedFiles } = project.describe();
    return { configIdentity: identity, watchedFiles };
  });
  connection.onRequest('closeProject', ({ projectHandle }: Opening) => (projects.delete(projectHandle), null));
  connection.onRequest('transform', (request: { fileName: string; content: string; projectHandle: string }) => {
    const { fileName, content, projectHandle } = request;
    const project = projects.get(projectHandle);
    if (!project) throw new Error('the project is not open');
    const { text, extension, spans, unchecked, isChecked, errors } = project.project(fileName, content);
    const ignored = isChecked ? unchecked : [[0, text.length]];
    return {
      text,
      extension,
      mappings: spans,
      diagnosticDirectives: {
        unusedExpectDirectiveDiagnostics: [],
        directives: ignored.map(([start, end]) => [0, 0, start, end, IGNORE]),
      },
      diagnostics: project.passesErrorsOn ? errors.map((error) => asTypeScripts(error, fileName, content)) : [],
    };
  });
  connection.listen();
}

/** An error in another file, such as a header, stands at the top and names its place. */
function asTypeScripts(
  { file, line, column, endLine, endColumn, code, message }: Diagnostic,
  path: string,
  content: string,
) {
  const isOwn = resolve(file) === resolve(path);
  const starts = [0, ...Array.from(content.matchAll(/\r*\n|\r/g), ({ index, 0: end }) => index + end.length)];
  const offsetOf = (row: number, at: number): number =>
    isOwn ? Math.min((starts[row - 1] ?? 0) + at - 1, content.length) : 0;
  const start = offsetOf(line, column);
  return {
    messageText: isOwn ? message : `${file}:${line}:${column}: ${message}`,
    start,
    length: Math.max(offsetOf(endLine, endColumn) - start, 0),
    code: Number(code.slice(2)),
  };
}
