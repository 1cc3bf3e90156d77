import type { Compilation } from '../project/compilation.js';
import { outputPathOf } from '../project/output-paths.js';
import { replaceSourceExtension } from '../source/extensions.js';
import type { Span } from '../source/source-file.js';
import { Kind } from '../tokenizer/token.js';
import type { Program } from '../tree/nodes.js';
import { explainFlaw, explainRefusal } from './explain.js';
import { Refusal } from './generator/base.js';
import { loadGenerator } from './generator/load.js';
import { runGenerator } from './generator/run.js';
import { Lowering } from './lower/lowering.js';
import { lowerProgram } from './lower/program.js';
import { withComments } from './print/comments.js';
import { plainLine, toLines, type Line } from './print/lines.js';
import { createSourceMap, type SourceMap } from './print/source-map.js';
import { findFlaw, type Flaw } from './verify.js';

export interface Output {
  code: string;
  map: SourceMap | null;
}

/** A file's JavaScript and map, or undefined if an error was reported. */
export function generate(program: Program, compilation: Compilation): Output | undefined {
  const { options, reporter, sources, target, path } = compilation;
  const isModule = compilation.format === 'esm';
  const generated = generateLines(program, compilation, isModule, isModule || options.bare === true);
  if (!generated) return undefined;

  const lines = withComments(generated.lines, program.comments, program.body.start, sources.limit);
  let code = joinLines(lines);
  const flaw = generated.hasJsx ? undefined : findFlaw(code, isModule, generated.inDoubt);
  if (flaw && !startsEmbeddedJsx(flaw, lines, program)) {
    const span = sourceOf(flaw, lines) ?? program.body;
    return void reporter.report(explainFlaw(flaw.message, span.start, program.tokens), span);
  }

  if (program.shebang) {
    const shebang = /\bnode\b/.test(program.shebang) ? program.shebang : '#!/usr/bin/env node';
    lines.unshift(plainLine(shebang));
    code = `${shebang}\n${code}`;
  }
  if (options.sourceMap === false) return { code, map: null };
  const outputPath = target.kind === 'folder' ? outputPathOf(target, path) : replaceSourceExtension(path, '.js');
  return { code, map: createSourceMap(lines, sources, outputPath) };
}

/** The JavaScript of a tree that a rewriter made, such as a compile-time macro's or a template's client code. */
export function generateBare(program: Program, compilation: Compilation): string {
  return joinLines(generateLines(program, compilation, false, true)?.lines ?? []);
}

function joinLines(lines: Line[]): string {
  let end = lines.length;
  while (end > 0 && lines[end - 1].text === '') end--;
  let code = '';
  for (let index = 0; index < end; index++) code += `${lines[index].text}\n`;
  return code;
}

function generateLines(program: Program, { reporter }: Compilation, isModule: boolean, bare: boolean) {
  const lowering = new Lowering(loadGenerator(), program, reporter, isModule);
  const errorsBefore = reporter.errorCount;
  try {
    const root = lowerProgram(lowering);
    if (reporter.errorCount > errorsBefore) return undefined;
    const { fragments, scope } = runGenerator(root, bare, program.names);
    const lines = toLines(fragments);
    return {
      lines,
      hasJsx: lowering.hasJsx,
      inDoubt: lowering.exportedLocals.some((name) => !scope.check(name)),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const start = error.position ?? program.body.start;
    // eslint-disable-next-line no-control-regex
    const reason = error.message.replace(/\x01\d+\x02/g, '').replace(/[\s\x03]+/g, ' ');
    reporter.report(explainRefusal(reason, start, program.tokens), { start, end: start + 1 });
    return undefined;
  }
}

/** Backticks may hold JSX for a later tool. With `${` in it, a template string was more likely meant. */
function startsEmbeddedJsx({ line, column }: Flaw, lines: Line[], { tokens }: Program): boolean {
  const opening = /^<(?=[A-Za-z_$>])[\w$.]*/.exec(lines[line]?.text.slice(column) ?? '')?.[0];
  if (!opening) return false;
  const holdsJsx = (text: string): boolean =>
    text.includes(opening) && /<\/|\/>/.test(text) && !/>[^<{]*\$\{/.test(text);
  return tokens.some(({ kind, text }) => kind === Kind.Embedded && holdsJsx(text));
}

/** The source of the last mapped code at or before a flaw. */
function sourceOf({ line, column }: Flaw, lines: Line[]): Span | undefined {
  for (let number = Math.min(line, lines.length - 1); number >= 0; number--) {
    const { marks } = lines[number];
    if (marks.length === 0) continue;
    let index = marks.length - 2;
    while (number === line && index > 0 && marks[index] > column) index -= 2;
    return { start: marks[index + 1], end: marks[index + 1] + 1 };
  }
  return undefined;
}
