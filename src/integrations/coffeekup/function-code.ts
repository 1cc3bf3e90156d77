// A function's text, cut loose from its file. rewc compiles a free name to a search of the file's namespaces and
// context, and an imported one to a property of its module. Here both become the name again.
import type { AnyNode, ConditionalExpression, MemberExpression } from 'acorn';
import { freeNamesIn } from './free-names.js';
import { childrenOf, parseExpression } from './javascript.js';

// The compiler numbers a name that is taken, and so does a bundler.
const NAME_HOLDER = /^rew(?:Context|Names)[\d$]*$/;
const MODULE_HOLDER = /.Module[\d$]*$/;

/** An expression for a function like this one. `place` names it in errors. */
export function functionCode(action: object, place: string): string {
  const text = String(action);
  // A method's text is an expression only inside an object.
  for (const code of [`(${text})`, `({ ${text} })`]) {
    const node = parsed(code);
    if (!node) continue;
    const detached = detach(node, code);
    return code.startsWith('({') ? `globalThis.Object.values${detached}[0]` : detached;
  }
  throw new TypeError(
    text.endsWith('[native code] }')
      ? `${place} is a built-in or bound function, which has no source text`
      : `${place} cannot run apart from its file, since it uses 'import.meta', 'super' or a private name`,
  );
}

function parsed(code: string): AnyNode | undefined {
  try {
    return parseExpression(code);
  } catch {
    return undefined;
  }
}

/** What is exported as `default` has lost the name that it was imported under. */
const isVariableName = (name: string): boolean => parsed(`{ ${name} }`) !== undefined;

function detach(root: AnyNode, code: string): string {
  const free = freeNamesIn(root);
  const isHolder = (node: AnyNode | undefined, pattern: RegExp): boolean =>
    node?.type === 'Identifier' && free.has(node) && pattern.test(node.name);

  /** The `name` of `"name" in holder ? … : …` or `offers(holder, "name") ? … : …`. */
  function nameSoughtBy(node: AnyNode): string | undefined {
    if (node.type !== 'ConditionalExpression') return undefined;
    const { test } = node;
    const isIn = test.type === 'BinaryExpression' && test.operator === 'in';
    const [holder, name] = isIn ? [test.right, test.left] : test.type === 'CallExpression' ? test.arguments : [];
    return isHolder(holder, NAME_HOLDER) && name?.type === 'Literal' ? String(name.value) : undefined;
  }

  function lastResortOf(search: ConditionalExpression): string {
    const { alternate } = search;
    // A bundler may have renamed the library's `input`, but not the string.
    if (alternate.type === 'Identifier') return nameSoughtBy(search) ?? alternate.name;
    return write(alternate);
  }

  function writeMember(node: MemberExpression): string | undefined {
    if (node.computed || node.property.type !== 'Identifier') return undefined;
    const { name } = node.property;
    const owner = node.object.type === 'ParenthesizedExpression' ? node.object.expression : node.object;
    // A name that is written to, as in `("n" in rewContext ? rewContext : (n, globalThis)).n += 1`.
    if (owner.type === 'ConditionalExpression' && nameSoughtBy(owner) && isHolder(owner.consequent, NAME_HOLDER))
      return name;
    if (!isHolder(owner, MODULE_HOLDER) || written.has(node) || !isVariableName(name)) return undefined;
    // `locals` or `hardcode` may have an object whose name only looks like that of a module.
    const holder = write(owner);
    return `(typeof ${holder} === "undefined" ? ${name} : ${holder}.${name})`;
  }

  /** The `name` of `(0, holder.name)`, which is how bundlers too call an import, whatever they name its holder. */
  function calledImport(node: AnyNode): string | undefined {
    if (node.type !== 'ParenthesizedExpression' || node.expression.type !== 'SequenceExpression') return undefined;
    const [zero, callee, ...others] = node.expression.expressions;
    if (zero.type !== 'Literal' || callee.type !== 'MemberExpression' || others.length > 0) return undefined;
    const { object, property, computed } = callee;
    if (computed || object.type !== 'Identifier' || !free.has(object) || property.type !== 'Identifier')
      return undefined;
    return isVariableName(property.name) ? property.name : undefined;
  }

  /** Imports are never written to, so these are not imports. */
  const written = new Set<AnyNode>();

  function write(node: AnyNode): string {
    if (node.type === 'AssignmentExpression') written.add(node.left);
    if (node.type === 'UpdateExpression') written.add(node.argument);
    if (node.type === 'ConditionalExpression' && nameSoughtBy(node)) return lastResortOf(node);
    if (node.type === 'ParenthesizedExpression' && nameSoughtBy(node.expression)) {
      const inner = write(node.expression);
      return parsed(inner)?.type === 'Identifier' ? inner : `(${inner})`;
    }
    return (node.type === 'MemberExpression' ? writeMember(node) : calledImport(node)) ?? writeChildren(node);
  }

  function writeChildren(node: AnyNode): string {
    let text = '';
    let from = node.start;
    for (const child of childrenOf(node).sort((a, b) => a.start - b.start || b.end - a.end)) {
      // The key and the value of `{ name }` are one piece of text.
      if (child.start < from) continue;
      text += code.slice(from, child.start) + write(child);
      from = child.end;
    }
    return text + code.slice(from, node.end);
  }

  return write(root);
}
