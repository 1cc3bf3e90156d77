import { Level, type Base, type Block, type If, type Nodes, type Options } from './declarations.js';
import { Group, type Fragment } from './fragments.js';

/** An `if` with very many `else if`s, as a flat list of branches that have no `else` of their own. */
export function defineLadder(nodes: Nodes): new (branches: If[], otherwise: Block | null) => Base {
  class Ladder extends nodes.Base {
    constructor(
      readonly branches: If[],
      public otherwise: Block | null,
    ) {
      super();
    }

    override isStatement(): boolean {
      return true;
    }

    override jumps(context?: object): Base | false | undefined {
      for (const branch of this.branches) if (branch.jumps(context)) return branch.jumps(context);
      return this.otherwise?.jumps(context);
    }

    override makeReturn(results?: string): Base {
      if (results) this.otherwise ??= new nodes.Block([new nodes.Literal('void 0')]);
      for (const { body } of this.branches) body.makeReturn(results);
      this.otherwise?.makeReturn(results);
      return this;
    }

    override compileNode(options: Options): Fragment[] {
      const { branches } = this;
      branches[branches.length - 1].elseBody = this.otherwise;
      const parts = branches.map((branch, index) =>
        branch.compileToFragments({ ...options, chainChild: index > 0 }, Level.Top),
      );
      return [new Group(this.joinFragmentArrays(parts, ' else '))];
    }
  }
  Ladder.prototype.children = ['branches', 'otherwise'];
  return Ladder;
}
