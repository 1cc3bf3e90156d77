// Replacements for the nodes that hold many others. The package's own copy all the fragments below them again at each
// level, and some spread them as arguments, which overflows the stack. These hand up one group.
import { Level, type Block, type Nodes, type Options } from './coffeescript.js';
import { Group, hasLineBreak, Leaf, type Fragment } from './fragments.js';

const WHOLE_NUMBER = /^[+-]?\d+(?:_\d+)*$/;
const SEMICOLON = new Leaf(';', 0);

export function speedUpSequences(nodes: Nodes): void {
  speedUpBlocks(nodes);
  speedUpChains(nodes);
  speedUpArrays(nodes);
  speedUpSwitches(nodes);
}

function speedUpBlocks(nodes: Nodes): void {
  const block = nodes.Block.prototype;
  const compileAsExpression = block.compileNode;

  function compileStatements(self: Block, options: Options): Fragment[] {
    const fragments: Fragment[] = [];
    const indent = new Leaf((self.tab = options.indent), 0);
    const between = new Leaf(self.spaced ? '\n\n' : '\n', 0);
    let count = 0;
    for (const statement of self.expressions) {
      if (statement.hoisted) {
        statement.compileToFragments(options);
        continue;
      }
      if (count++ > 0) fragments.push(between);
      const node = statement.unfoldSoak(options) || statement;
      if (node instanceof nodes.Block) {
        fragments.push(...node.compileNode(options));
        continue;
      }
      node.front = true;
      const code = node.compileToFragments(options);

      if (node.isStatement(options)) fragments.push(new Group(code));
      else if (code.length > 1 || code[0].fragments || code[0].code !== '')
        fragments.push(indent, new Group(code), SEMICOLON);
    }
    if (self.spaced) fragments.push(new Leaf('\n', 0));
    return fragments.length > 0 ? [new Group(fragments)] : fragments;
  }

  block.compileNode = function (options) {
    const { declared } = this;
    if (declared) {
      for (const name of declared.hoisted) options.scope.add(name, 'var');
      options.scope.lexicalNames.push(declared.lexical);
    }
    const fragments =
      options.level === Level.Top ? compileStatements(this, options) : compileAsExpression.call(this, options);
    if (declared) options.scope.lexicalNames.pop();
    return fragments;
  };

  // The printer places comments, and reads a class's hoisted methods where they are.
  block.compileComments = nodes.HoistTarget.expand = (fragments) => fragments;
}

function speedUpChains(nodes: Nodes): void {
  nodes.Value.prototype.compileNode = function (options) {
    const { base, properties } = this;
    base.front = this.front;
    if (properties.length === 0) return base.compileToFragments(options);
    const fragments = base.cached?.slice() ?? base.compileToFragments(options, Level.Access);
    if (fragments.length === 1 && !fragments[0].fragments && WHOLE_NUMBER.test(fragments[0].code))
      fragments.push(this.makeCode('.'));
    for (const property of properties)
      for (const fragment of property.compileToFragments(options)) fragments.push(fragment);
    return [new Group(fragments)];
  };

  const call = nodes.Call.prototype;
  const { compileNode, unfoldSoak } = call;
  call.compileNode = function (options) {
    return [new Group(compileNode.call(this, options))];
  };
  call.unfoldSoak = function (options) {
    return !this.soakFree && unfoldSoak.call(this, options);
  };
}

function speedUpArrays(nodes: Nodes): void {
  nodes.Arr.prototype.compileNode = function (options) {
    const { objects } = this;
    options.indent += '  ';
    const items = objects.map((item) =>
      item instanceof nodes.Elision ? [] : item.compileToFragments(options, Level.List),
    );
    const isTall = items.some(hasLineBreak);
    const content = new Group(this.joinFragmentArrays(items, isTall ? `,\n${options.indent}` : ', '));
    const lastHole = objects[objects.length - 1] instanceof nodes.Elision ? ',' : '';
    return [
      this.makeCode(isTall ? `[\n${options.indent}` : '['),
      content,
      new Leaf(isTall ? `${lastHole}\n${this.tab}]` : `${lastHole}]`, 0),
    ];
  };
}

const CASES_AT_ONCE = 50;

/** The package copies all the cases so far for each new one, so a long `switch` is generated in parts and joined. */
function speedUpSwitches(nodes: Nodes): void {
  const { compileNode } = nodes.Switch.prototype;
  nodes.Switch.prototype.compileNode = function (options) {
    const { cases, subject, otherwise } = this;
    if (cases.length <= CASES_AT_ONCE) return compileNode.call(this, options);
    const parts: Fragment[] = [];
    for (let from = 0; from < cases.length; from += CASES_AT_ONCE) {
      const isLast = from + CASES_AT_ONCE >= cases.length;
      // A stand-in for the subject is one fragment, and an empty `else` makes a part's last case end in `break`.
      const head = from === 0 ? subject : subject && new nodes.Literal('');
      const part = new nodes.Switch(
        head,
        cases.slice(from, from + CASES_AT_ONCE),
        isLast ? otherwise : new nodes.Block(),
      );
      Object.assign(part, { tab: this.tab, locationData: this.locationData });
      parts.push(new Group(compileNode.call(part, { ...options }).slice(from === 0 ? 0 : 3, isLast ? undefined : -1)));
    }
    return parts;
  };
}
