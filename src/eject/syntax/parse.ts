// The code that is being finished, as an ESTree. Nodes of TypeScript and JSX are there too, though not in the types.
import type * as Acorn from 'acorn';
import { loadPackage } from '../../source/load-package.js';

export type Node = Acorn.AnyNode;
export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

export interface Span {
  start: number;
  end: number;
}

export interface Script {
  code: string;
  program: Acorn.Program;
  /** Each node, before those in it. */
  nodes: Node[];
  comments: Span[];
}

type Linked = Node & { parent: Node; range?: [number, number] };
type Parsed = Pick<Script, 'program' | 'comments'>;

/** The program is its own parent. */
export const parentOf = (node: Node): Node => (node as Linked).parent;

const NO_CHILDREN = new Set(['parent', 'loc', 'range', 'comments', 'tokens']);

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (typeof value !== 'object' || NO_CHILDREN.has(key)) continue;
    if (Array.isArray(value)) value.forEach((each: Node | null) => each?.type && visit(each));
    else if ((value as Node | null)?.type) visit(value as Node);
  }
}

export function parseScript(code: string): Script {
  const { program, comments } = parseJavaScript(code) ?? parseTypeScript(code);
  const nodes: Node[] = [];
  const link = (node: Linked, parent: Node): void => {
    if (node.range) [node.start, node.end] = node.range;
    nodes.push(node);
    forEachChild(node, (child) => link(child as Linked, node));
    node.parent = parent;
  };
  link(program as Linked, program);
  return { code, program, nodes, comments };
}

/** The compiler has checked the code, so the more lenient of the two goals will do. */
function parseJavaScript(code: string): Parsed | undefined {
  const comments: Acorn.Comment[] = [];
  try {
    const program = loadPackage<typeof Acorn>('acorn').parse(code, {
      ecmaVersion: 'latest',
      allowImportExportEverywhere: true,
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
      onComment: comments,
    });
    return { program, comments };
  } catch {
    return undefined;
  }
}

type TypeScriptProgram = Acorn.Program & { comments: { range: [number, number] }[] };
interface TypeScriptPlugin {
  parsers: { typescript: { parse(code: string, options: object): TypeScriptProgram } };
}

function parseTypeScript(code: string): Parsed {
  const program = loadPackage<TypeScriptPlugin>('prettier/plugins/typescript').parsers.typescript.parse(code, {});
  return { program, comments: program.comments.map(({ range: [start, end] }) => ({ start, end })) };
}

/** Whether an expression of JavaScript would still be valid in a class, where code is strict. */
export const isValidWhenStrict = (code: string): boolean => parseJavaScript(`'use strict'; (${code})`) !== undefined;
