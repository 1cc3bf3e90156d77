// Which source files may load which, read off their text. A question that spans the project is answered here once for a
// whole build, and a result depends on the answer alone, so that an edit does not rebuild all that leads to the file.
import { isSource } from '../source/extensions.js';
import type { Files } from '../source/files.js';
import type { Graph, GraphQuestion } from '../source/host.js';
import { readText } from './read-text.js';
import { fileNamedBy } from './specifiers.js';

interface Outline {
  /** Whether it has an `await` or a `wait` that seems to be outside every function. */
  mayAwait: boolean;
  /** The source files that its top level imports, or hands to `imp` or `inc`. */
  loadedAtOnce: string[];
  /** Those that any relative path in quotes names. */
  mentioned: string[];
}

const OPENS_FUNCTION = /[-=]>\s*(?:#.*)?$|^\s*(?:(?:pub|export|default|async) +)*(?:function|fn|class)\b/;
const INLINE_FUNCTION = /[-=]>[^)\]}]*/g;
const QUOTED_PATH = /['"](#?\.\.?\/[^'"\n]*)['"]/g;
const LOADS = /\b(?:imp|inc|from)\b|\bimport\b(?!\()/;

/** The code that nothing above it, by its indentation, puts in a function. */
function topLevelLines(text: string): string[] {
  const lines: string[] = [];
  let functionIndent = Infinity;
  for (const line of text.split(/\r\n?|\n/)) {
    const indent = line.search(/\S/);
    if (indent < 0 || indent > functionIndent || line[indent] === '#') continue;
    lines.push(line.replace(INLINE_FUNCTION, ''));
    functionIndent = OPENS_FUNCTION.test(line) ? indent : Infinity;
  }
  return lines;
}

export class LoadGraph implements Graph {
  private readonly outlines = new Map<string, Outline>();
  /** Files that are known to lead to no `await`. */
  private readonly prompt = new Set<string>();

  constructor(private readonly files: Files) {}

  answer([kind, start, importer]: GraphQuestion): string[] {
    if (!isSource(start)) return [];
    if (kind === 'awaiters') return this.awaiters(start, importer);
    return this.reach(start, importer, ({ mentioned }) => mentioned).has(importer) ? [importer] : [];
  }

  private awaiters(start: string, importer: string): string[] {
    const { prompt } = this;
    const mayAwait = (path: string): boolean => this.outlineOf(path).mayAwait;
    const doubtful = this.reach(start, '', ({ loadedAtOnce }) => loadedAtOnce.filter((path) => !prompt.has(path)));
    if (![...doubtful].some(mayAwait)) {
      for (const path of doubtful) prompt.add(path);
      return [];
    }
    const reached = this.reach(start, importer, ({ loadedAtOnce }) => loadedAtOnce);
    return [...reached].filter((path) => path === importer || mayAwait(path));
  }

  /** All that `start` leads to, without going on from `last`. */
  private reach(start: string, last: string, next: (outline: Outline) => string[]): Set<string> {
    const reached = new Set([start]);
    for (const path of reached) if (path !== last) for (const other of next(this.outlineOf(path))) reached.add(other);
    return reached;
  }

  private outlineOf(path: string): Outline {
    let outline = this.outlines.get(path);
    if (!outline) this.outlines.set(path, (outline = this.read(path)));
    return outline;
  }

  private read(path: string): Outline {
    const text = readText(this.files, path) ?? '';
    const sourcesIn = (code: string): string[] =>
      [...code.matchAll(QUOTED_PATH)].map((match) => fileNamedBy(match[1], path, this.files) ?? '').filter(isSource);
    const lines = topLevelLines(text);
    return {
      mayAwait: lines.some((line) => /\ba?wait\b/.test(line)),
      loadedAtOnce: sourcesIn(lines.filter((line) => LOADS.test(line) && !/\basync *:/.test(line)).join('\n')),
      mentioned: sourcesIn(text),
    };
  }
}

const ownGraphs = new WeakMap<Files, LoadGraph>();

/** Asks the host's graph. Where there is none, the compilation reads the files itself, and depends on them all. */
export function askGraph(files: Files, question: GraphQuestion): string[] {
  if (files.host.graph) return files.ask(files.host.graph, question);
  const graph = ownGraphs.get(files) ?? new LoadGraph(files);
  ownGraphs.set(files, graph);
  return graph.answer(question);
}
