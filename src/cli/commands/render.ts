import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { aboutFile, reasonOf } from '../../build/problems.js';
import { cannotRead } from '../../diagnostics/catalog/build.js';
import { malformedPageData, renderFailed, scalarPageData } from '../../diagnostics/catalog/markup.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { locationIn } from '../../diagnostics/reporter.js';
import { CompileError, isCompileError } from '../../integrations/compile-error.js';
import { Pages } from '../../integrations/pages/pages.js';
import { readSettings } from '../../integrations/settings.js';
import { parseJson } from '../../project/json.js';
import { decodeFile } from '../../project/read-text.js';
import { parseYaml } from '../../project/yaml.js';
import { isWordName } from '../../rewriters/markup/words.js';
import { isSource } from '../../source/extensions.js';
import type { SourceFile } from '../../source/source-file.js';
import { printDiagnostics } from '../print-diagnostics.js';
import { stdout } from '../terminal.js';
import { writePage } from '../write-page.js';

interface RenderFlags {
  data?: string;
  out?: string;
  format?: boolean;
}

export async function renderCommand(file: string, { data, out, format }: RenderFlags): Promise<number> {
  const path = resolve(file);
  try {
    // A missing page is told of as such, not as a failure to render.
    readFile(file);
    const pages = new Pages(readSettings({ cwd: dirname(path) }).settings, printDiagnostics);
    const html = await pages.render(path, data === undefined ? {} : readData(data), { format });
    const text = html.endsWith('\n') ? html : `${html}\n`;
    if (out !== undefined) return writePage(out, text, true);
    stdout.write(text);
    return 0;
  } catch (error) {
    printDiagnostics(isCompileError(error) ? error.diagnostics : [describeFailure(error, path)]);
    return 1;
  }
}

function readFile(name: string): SourceFile {
  const path = resolve(name);
  let content: Buffer;
  try {
    content = readFileSync(path);
  } catch (error) {
    throw new CompileError([aboutFile(path, cannotRead(name, reasonOf(error)))]);
  }
  const { file, diagnostic } = decodeFile(path, content);
  if (diagnostic) throw new CompileError([diagnostic]);
  return file;
}

function readData(name: string): object {
  const file = readFile(name);
  const parsed = (/\.json$/i.test(name) ? parseJson : parseYaml)(file.text);
  if ('reason' in parsed)
    throw new CompileError([
      { ...malformedPageData(parsed.reason), ...locationIn(file, parsed.offset, parsed.offset) },
    ]);
  const value = parsed.value ?? {};
  if (typeof value !== 'object') throw new CompileError([aboutFile(file.path, scalarPageData())]);
  return value;
}

/** Locates what a page threw at the innermost place in source that its trace names. */
function describeFailure(error: unknown, path: string): Diagnostic {
  const [reason] = String(error).split('\n');
  const missing = /^ReferenceError: (\w+) is not defined/.exec(reason)?.[1];
  const problem = renderFailed(reason, missing !== undefined && isWordName(missing));

  const frames = String((error as Error | undefined)?.stack).matchAll(/^ +at (?:.*? \()?(.+):(\d+):(\d+)\)?$/gm);
  const [, source, line, column] = [...frames].find(([, name]) => isSource(name) && existsSync(name)) ?? [];
  if (!source) return aboutFile(path, problem);
  const file = readFile(source);
  const offset = Math.min((file.lineStarts[Number(line) - 1] ?? 0) + Number(column) - 1, file.text.length);
  return { ...problem, ...locationIn(file, offset, offset) };
}
