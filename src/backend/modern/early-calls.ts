// A function may mention a variable that is assigned further down. Until then a `var` is undefined, and a `const` throws.
// So the declaration can stay at the assignment only if that function cannot run before it.
import type * as Tree from '../../tree/nodes.js';
import { isLeaf, isNumber } from '../common/shapes.js';
import { isMember, partsOf } from '../emitter/class-members.js';
import type { Body, Usage } from './sites.js';
import type { Variable } from './variables.js';

/** Whether a statement or a value runs none of the program's code. */
export function isQuiet(node: Tree.Node): boolean {
  switch (node.type) {
    case 'Function':
    case 'FunctionDeclaration':
    case 'Import':
    case 'ExportList':
      return true;
    case 'TypeScript':
      return node.values.every(isQuiet);
    case 'Embedded':
      return node.isExporter === true;
    case 'Assign':
      return node.operator === '=' && isPlainStore(node.target) && isQuiet(node.value);
    case 'Declaration':
      return node.target.type === 'Identifier' && (!node.value || isQuiet(node.value));
    case 'ExportDeclaration':
      return isQuiet(node.declaration);
    case 'Array':
      return node.elements.every(isQuiet);
    case 'Object':
      return node.properties.every(isQuiet);
    case 'Property':
      return node.key.type !== 'ComputedKey' && node.key.type !== 'Template' && isQuiet(node.value);
    case 'Shorthand':
      return node.value.type === 'Identifier';
    case 'Class':
      return (
        (!node.name || isPlainStore(node.name)) &&
        (!node.parent || node.parent.type === 'Identifier') &&
        node.body.body.every((each) => each.type === 'Assign' || isQuiet(each)) &&
        partsOf(node, 'name').every(
          (part) => isMember(part) && (part.type === 'Method' ? part.stable : part.type === 'TypeScript'),
        )
      );
    default:
      return isLeaf(node) || isNumber(node);
  }
}

/** A variable, an export or a member of a prototype. Any other property may have a setter. */
function isPlainStore(target: Tree.Expression): boolean {
  if (target.type !== 'Chain') return target.type === 'Identifier';
  const path = [target.head, ...target.links].map((each) =>
    each.type === 'Identifier' || each.type === 'Member' ? each.name : '?',
  );
  return /^(?:exports\.\w+|module\.exports(?:\.\w+)?|\w+\.prototype\.\w+)$/.test(path.join('.'));
}

export class EarlyCalls {
  private exposure: Map<Variable, number> | undefined;
  /** For each block, the last statement up to each index that is not quiet. */
  private readonly lastLoud = new Map<Body, number[]>();

  constructor(private readonly usage: Usage) {}

  /** Whether a function that is made from statement `first` on could run before statement `index` has ended. */
  mayRun(variable: Variable, body: Body, first: number, index: number): boolean {
    const from = body === this.usage.top ? ((this.exposure ??= this.expose()).get(variable) ?? Infinity) : first;
    let loud = this.lastLoud.get(body);
    if (!loud) {
      let last = -1;
      loud = body.block.body.map((statement, at) => (isQuiet(statement) ? last : (last = at)));
      this.lastLoud.set(body, loud);
    }
    return loud[index] >= from;
  }

  /** Code that reaches a holder reaches all that its functions mention. */
  private expose(): Map<Variable, number> {
    const { exposed, held } = this.usage;
    const exposure = new Map<Variable, number>();
    for (const [start, index] of [...exposed].sort((a, b) => a[1] - b[1])) {
      for (const pending = [start]; pending.length > 0;) {
        const variable = pending.pop() as Variable;
        if (exposure.has(variable)) continue;
        exposure.set(variable, index);
        for (const next of held.get(variable) ?? []) pending.push(next);
      }
    }
    return exposure;
  }
}
