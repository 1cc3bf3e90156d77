// Reading the other source files that a file loads.
import { parse } from '../../parser/parse.js';
import { expandFile } from '../../phantom/expand.js';
import { Compilation } from '../../project/compilation.js';
import { openSource } from '../../project/open-source.js';
import { readText } from '../../project/read-text.js';
import { isRelative, resolveRelative, withoutHeaderMarks } from '../../project/specifiers.js';
import { isSource } from '../../source/extensions.js';
import type { Files } from '../../source/files.js';
import { RewriteContext } from '../context.js';
import { survey } from './survey.js';
import type { Unit } from './unit.js';

export function fileNamedBy(written: string, from: string, files: Files): string | undefined {
  const specifier = withoutHeaderMarks(written, () => false);
  return isRelative(specifier) ? resolveRelative(specifier, from, files) : undefined;
}

const OPENS_FUNCTION = /[-=]>\s*$|^\s*(?:(?:pub|export|default|async) +)*(?:function|fn|class)\b/;

/** Spares most files a parse: is there an `await` that no line above it, by its indentation, puts in a function? */
function hasLooseAwait(text: string): boolean {
  let functionIndent = Infinity;
  for (const line of /\ba?wait\b/.test(text) ? text.split('\n') : []) {
    const indent = line.search(/\S/);
    if (indent < 0 || indent > functionIndent || line[indent] === '#') continue;
    if (/\ba?wait\b/.test(line.replace(/[-=]>[^)\]}]*/g, ''))) return true;
    functionIndent = OPENS_FUNCTION.test(line) ? indent : Infinity;
  }
  return false;
}

/** One source file, which is parsed only if its text leaves a question open. */
class Neighbour {
  readonly text: string;
  private parsed: { unit: Unit | undefined } | undefined;
  private awaits: boolean | undefined;
  private paths: (string | undefined)[] | undefined;

  constructor(
    readonly path: string,
    private readonly importer: Unit,
  ) {
    this.text = readText(importer.compilation.files, path) ?? '';
  }

  /** Missing if the file has faults, which are reported when it is compiled itself. */
  get unit(): Unit | undefined {
    return (this.parsed ??= { unit: this.parse() }).unit;
  }

  get mayAwait(): boolean {
    return (this.awaits ??= hasLooseAwait(this.text));
  }

  /** The files that it may load: any relative path in quotes counts. */
  get mentioned(): (string | undefined)[] {
    return (this.paths ??= [...this.text.matchAll(/['"](#?\.\.?\/[^'"\n]*)['"]/g)].map(([, specifier]) =>
      fileNamedBy(specifier, this.path, this.importer.compilation.files),
    ));
  }

  private parse(): Unit | undefined {
    const { options, host, files, format } = this.importer.compilation;
    const compilation = Object.assign(new Compilation({ ...options, format, filename: this.path }, host), { files });
    const file = openSource(compilation, this.path, this.text);
    const program = file && parse(expandFile(file, compilation), compilation);
    if (!program || compilation.reporter.errorCount > 0) return undefined;
    return survey(new RewriteContext(program, compilation, this.importer.context.generate));
  }
}

const known = new WeakMap<Unit, Map<string, Neighbour>>();

/** Undefined for anything but source, and under `--no-std`, which takes every import as it is written. */
export function neighbourAt(path: string | undefined, importer: Unit): Neighbour | undefined {
  if (path === undefined || !importer.hasStd || !isSource(path)) return undefined;
  const byPath = known.get(importer) ?? new Map<string, Neighbour>();
  const neighbour = byPath.get(path) ?? new Neighbour(path, importer);
  known.set(importer, byPath.set(path, neighbour));
  return neighbour;
}

/** Whether `test` holds for one of these source files, or for one that they may lead to. */
export function leadsTo(
  starts: (string | undefined)[],
  importer: Unit,
  test: (neighbour: Neighbour) => boolean,
): boolean {
  const reached = new Set(starts);
  for (const path of reached) {
    const neighbour = neighbourAt(path, importer);
    if (neighbour && test(neighbour)) return true;
    for (const next of neighbour?.mentioned ?? []) reached.add(next);
  }
  return false;
}
