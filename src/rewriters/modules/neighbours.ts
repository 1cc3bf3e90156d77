// Reading the other source files that a file loads.
import { parse } from '../../parser/parse.js';
import { expandFile } from '../../phantom/expand.js';
import { Compilation } from '../../project/compilation.js';
import { openSource } from '../../project/open-source.js';
import { readText } from '../../project/read-text.js';
import { isSource } from '../../source/extensions.js';
import { RewriteContext } from '../context.js';
import { survey } from './survey.js';
import type { Unit } from './unit.js';

/** One source file, which is parsed only if its text leaves a question open. */
class Neighbour {
  readonly text: string;
  private parsed: { unit: Unit | undefined } | undefined;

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
