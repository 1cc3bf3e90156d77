// Reads the compiler's output, and ties it to the source by its map.
import type * as Js from 'acorn';
import { notSteppable } from '../diagnostics/catalog/documents.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { locationIn } from '../diagnostics/reporter.js';
import { loadPackage } from '../source/load-package.js';
import { SourceFile } from '../source/source-file.js';
import { childrenOf } from './syntax.js';

/** A line and a column, counted from 0. */
type Point = [line: number, column: number];

/** A program that a machine can run. It can be sent to another thread. */
export interface Steppable {
  code: string;
  tree: Js.Program;
  /** The source line, counted from 1, of each statement, call and function that the user wrote. */
  lines: Map<Js.Node, number>;
  /** The lines at which the program can pause. */
  stops: Set<number>;
  /** The names that the user wrote. The compiler never takes one of these for a variable of its own. */
  names: Set<string>;
}

/** JavaScript that a machine cannot run. Only backticks can hold it. */
const UNSUPPORTED: Partial<Record<Js.AnyNode['type'], string>> = {
  PrivateIdentifier: 'a private name',
  WithStatement: '`with`',
};

const NEVER_STOPS = new Set(['BlockStatement', 'EmptyStatement', 'FunctionDeclaration']);
const WORD = /^[\p{ID_Continue}$]+/u;

/** `code` is bare CommonJS. `sourceOf` looks a point of it up in its map, and gives only points of `source`. */
export function prepare(
  code: string,
  source: { path: string; text: string },
  sourceOf: (generated: Point) => Point | undefined,
): Steppable | Diagnostic {
  const file = new SourceFile(source.path, source.text, 0);
  const refuse = (what: string, [line, column]: Point): Diagnostic => {
    const start = file.lineStarts[line] + column;
    return { ...notSteppable(what), ...locationIn(file, start, start + 1) };
  };
  let tree: Js.Program;
  try {
    const options = { ecmaVersion: 'latest', allowReturnOutsideFunction: true, locations: true } as const;
    tree = loadPackage<typeof Js>('acorn').parse(code, options);
  } catch (error) {
    // The compiler has checked all other output.
    const { loc } = error as { loc?: Js.Position };
    if (!loc) throw error;
    return refuse('JSX that is left as it is written', sourceOf([loc.line - 1, loc.column]) ?? [0, 0]);
  }
  const program: Steppable = { code, tree, lines: new Map(), stops: new Set(), names: new Set() };
  const pointOf = ({ loc }: Js.Node): Point | undefined =>
    loc ? sourceOf([loc.start.line - 1, loc.start.column]) : undefined;

  const waiting: [Js.AnyNode, Js.AnyNode, Point][] = childrenOf(tree).map((node) => [node, tree, [0, 0]]);
  for (const [node, parent, around] of waiting) {
    // In a chain over several lines, a call is on the line of its method.
    const isMethodCall = node.type === 'CallExpression' && node.callee.type === 'MemberExpression';
    const point = pointOf(isMethodCall ? (node.callee as Js.MemberExpression).property : node);
    const what = UNSUPPORTED[node.type];
    if (what) return refuse(what, point ?? around);
    for (const child of childrenOf(node)) waiting.push([child, node, point ?? around]);
    if (!point) continue;

    const [line, column] = point;
    if (node.type === 'Identifier' && WORD.exec(file.lineText(line).slice(column))?.[0] === node.name)
      program.names.add(node.name);
    if (isStop(node, parent)) program.stops.add(line + 1);
    if (isStop(node, parent) || 'params' in node) program.lines.set(node, line + 1);
  }
  return program;
}

function isStop(node: Js.AnyNode, parent: Js.AnyNode): boolean {
  // The compiler ends each `when` with one.
  if (node.type === 'BreakStatement' && parent.type === 'SwitchCase') return false;
  if (node.type === 'CallExpression') return true;
  return (node.type.endsWith('Statement') || node.type.endsWith('Declaration')) && !NEVER_STOPS.has(node.type);
}
