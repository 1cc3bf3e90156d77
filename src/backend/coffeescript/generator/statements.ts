// Places where the package writes code that is invalid, or that means something else.
import { Level, type Nodes } from './declarations.js';
import { plain, type Fragment } from './fragments.js';

const firstOf = ([first]: Fragment[]): Fragment | undefined => (first?.parts ? firstOf(first.parts) : first);

export function correctStatements(nodes: Nodes): void {
  // It can leave a brace or `class` at the start of an expression statement, as in `({} + a)` and `{}.a -> b`.
  const base = nodes.Base.prototype;
  const { compileToFragments } = base;
  base.compileToFragments = function (options, level) {
    const fragments = compileToFragments.call(this, options, level);
    if (!this.front || (level ?? options.level) !== Level.Top) return fragments;
    const { type, code } = firstOf(fragments) ?? {};
    const opensWrongly =
      type === 'Obj' ? code === '{' : code === 'class ' && type === 'Class' && !(this instanceof nodes.Class);
    return opensWrongly ? [plain('('), ...fragments, plain(')')] : fragments;
  };

  // It can take only an array pattern apart. Given an object, it reads properties that the source does not name.
  const assign = nodes.Assign.prototype;
  const { compileDestructuring, compileSplice } = assign;
  assign.compileDestructuring = function (options) {
    if (this.variable.base instanceof nodes.Obj) this.variable.error("this pattern can't be assigned");
    return compileDestructuring.call(this, options);
  };

  // It finds names twice that are not there, as in `([{}...], [{}...]) ->`. They are checked before it runs.
  nodes.Code.prototype.checkForDuplicateParams = () => {};

  // In `a in [b[0...-1] = c]` it would subtract from the text `(-1)`, and get NaN.
  assign.compileSplice = function (options) {
    return compileSplice.call(this, { ...options, level: Math.min(options.level, Level.Operand) });
  };
}
