import { NAMES_IN_RUST } from '../../../tokenizer/keywords.js';
import type { Nodes, ScopeClass } from './declarations.js';

/** The package refuses to assign to its own keywords. With a letter escaped, JavaScript takes one for the same name. */
export const assignable = (name: string): string =>
  NAMES_IN_RUST.includes(name) ? `\\u00${name.charCodeAt(0).toString(16)}${name.slice(1)}` : name;

/** The package knows only variables of a whole function. The dialect's `const`, `let` and `function` belong to a block. */
export function addBlockScopes(nodes: Nodes, { prototype: scope }: ScopeClass): void {
  const { type } = scope;
  scope.type = function (name) {
    return this.lexicalNames?.some((names) => names.has(name)) ? 'lexical' : type.call(this, name);
  };

  const block = nodes.Block.prototype;
  const { compileNode } = block;
  block.compileNode = function (options) {
    const { declared } = this;
    if (!declared) return compileNode.call(this, options);
    for (const name of declared.hoisted) options.scope.add(assignable(name), 'var');
    const open = (options.scope.lexicalNames ??= []);
    open.push(new Set([...declared.lexical].map(assignable)));
    const fragments = compileNode.call(this, options);
    open.pop();
    return fragments;
  };

  // The statements of a class's body move to a new block in its wrapper, and what they declare must go with them.
  const { walkBody } = nodes.Class.prototype;
  nodes.Class.prototype.walkBody = function (options) {
    const statements = walkBody.call(this, options);
    if (statements) [statements.declared, this.body.declared] = [this.body.declared, undefined];
    return statements;
  };
}
