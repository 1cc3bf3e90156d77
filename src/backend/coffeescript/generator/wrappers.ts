// The generator wraps some expressions in a function. These corrections let `await`, `yield`, `super` and `new.target`
// inside such a wrapper still mean what they meant outside it.
import { SUPER_HOLDER } from '../../common/wrappers.js';
import { Level, type Base, type Block, type Nodes } from './declarations.js';
import { plain, type Fragment } from './fragments.js';

function resume(
  fragments: Fragment[],
  { isGenerator, isAsync }: { isGenerator: boolean; isAsync: boolean },
): Fragment[] {
  if (!isGenerator && !isAsync) return fragments;
  return [plain(isGenerator ? '(yield* ' : '(await '), ...fragments, plain(')')];
}

export function correctWrappers(nodes: Nodes): void {
  const base = nodes.Base.prototype;
  const { compileClosure } = base;
  const needsOwnFunction = (node: Base): boolean => node instanceof nodes.Super || node instanceof nodes.MetaProperty;

  /** Whether a node, or an arrow function in it, uses `super` or `new.target`. */
  function isTiedToFunction(node: Base): boolean {
    return Boolean(
      node.contains(
        (child) =>
          needsOwnFunction(child) || (child instanceof nodes.Code && child.bound && isTiedToFunction(child.body)),
      ),
    );
  }

  base.compileClosure = function (options) {
    if (!isTiedToFunction(this)) return compileClosure.call(this, options);
    this.checkForPureStatementInExpression();
    options.sharedScope = true;
    const wrapper = new nodes.Code([], new nodes.Block([this]));
    wrapper.bound = !wrapper.isGenerator;
    if (wrapper.bound) return resume(new nodes.Call(wrapper, []).compileNode(options), wrapper);

    const method = wrapper.compileToFragments(options, Level.List).map((fragment) => {
      return !fragment.parts && fragment.code === 'function*' ? plain('*run') : fragment;
    });
    return resume([plain(`(${SUPER_HOLDER}`), ...method, plain('}).run.apply(this, arguments)')], wrapper);
  };

  /** The generator does not look at the keys of a class's methods, which may make its wrapper await or yield. */
  function showKeys(members: Block, { expressions }: Block): void {
    const keys = [...members.expressions, ...expressions].flatMap(
      (node) => (node instanceof nodes.Code && node.name) || [],
    );
    const { isAsync, isGenerator } = new nodes.Code([], new nodes.Block(keys));
    const operators = [isAsync && 'await', isGenerator && 'yield'].filter((operator) => operator !== false);
    const parts = operators.map((operator) => new nodes.Op(operator, new nodes.Literal('')));
    if (parts.length > 0) expressions.push(Object.assign(new nodes.Literal(''), { children: ['parts'], parts }));
  }

  const classBody = nodes.ExecutableClassBody.prototype;
  const { compileNode } = classBody;
  classBody.compileNode = function (options) {
    const parent = new nodes.Block(this.class.parent ? [this.class.parent] : []);
    const { isAsync, isGenerator } = new nodes.Code([], parent);
    // On a clash of names the generator passes the parent into the wrapper, having evaluated it outside.
    if (isAsync || isGenerator || isTiedToFunction(parent)) this.class.hasNameClash = true;
    showKeys(this.class.body, this.body);
    const wrapper = new nodes.Code([], this.body);
    return resume(compileNode.call(this, options), wrapper);
  };
}
