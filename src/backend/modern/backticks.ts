// What JavaScript in backticks does with the program's variables. Its own scopes are ignored, which errs on the safe side.
import type * as Acorn from 'acorn';
import { childrenOf, namesIn, outlineOfBackticks, parseJavaScript } from '../../analysis/javascript.js';
import type { Embedded } from '../../tree/nodes.js';

export interface Mention {
  name: string;
  isWrite: boolean;
  isCaptured: boolean;
}

export interface Backticks {
  mentions: Mention[];
  declared: string[];
  /** Whether it is a part of a statement, such as one that opens a block for other backticks to close. */
  isFragment: boolean;
}

const wordPattern = (): RegExp => /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const known = new WeakMap<Embedded, Backticks>();

/** `names` are the program's. Code with none of them is not parsed, which spares most of what rewriters make. */
export function readBackticks(node: Embedded, names: ReadonlySet<string>): Backticks {
  let result = known.get(node);
  if (!result) known.set(node, (result = read(node, names)));
  return result;
}

function read(node: Embedded, names: ReadonlySet<string>): Backticks {
  const { code } = node;
  const words = code.match(wordPattern()) ?? [];
  const mentions = words.map((name) => ({ name, isWrite: false, isCaptured: false }));
  const isBalanced = code.split('{').length === code.split('}').length;
  if (words[0] === code || (isBalanced && !words.some((word) => names.has(word))))
    return { mentions, declared: [], isFragment: false };
  for (const text of [code, `(${code}\n)`, `(class {${code}\n})`]) {
    let tree: Acorn.Program;
    try {
      tree = parseJavaScript(text);
    } catch {
      continue;
    }
    const found: Mention[] = [];
    collect(tree, false, found);
    return { mentions: found, declared: outlineOfBackticks(node).declared, isFragment: false };
  }
  return { mentions, declared: [], isFragment: true };
}

function collect(node: Acorn.AnyNode, isCaptured: boolean, found: Mention[]): void {
  if (node.type === 'Identifier') return void found.push({ name: node.name, isWrite: false, isCaptured });
  const isStore =
    node.type === 'AssignmentExpression' || node.type === 'ForInStatement' || node.type === 'ForOfStatement';
  const target = isStore ? node.left : node.type === 'UpdateExpression' ? node.argument : null;
  const label = 'computed' in node && !node.computed ? ('key' in node ? node.key : node.property) : null;
  const isDeferred = isCaptured || 'params' in node || node.type === 'PropertyDefinition';
  for (const child of childrenOf(node))
    if (child !== label || ('shorthand' in node && node.shorthand)) collect(child, isDeferred, found);
  for (const name of namesIn(target)) found.push({ name, isWrite: true, isCaptured });
}
