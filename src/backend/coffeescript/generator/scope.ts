import type { Nodes, ScopeClass } from './declarations.js';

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
    for (const name of declared.hoisted) options.scope.add(name, 'var');
    const open = (options.scope.lexicalNames ??= []);
    open.push(declared.lexical);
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
