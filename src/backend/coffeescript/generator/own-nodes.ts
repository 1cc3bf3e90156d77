// Nodes of our own, for what the package cannot generate.
import { Level, type Base, type Block, type Call, type Code, type Nodes, type Options } from './declarations.js';
import { Group, plain, type Fragment } from './fragments.js';
import { defineLadder } from './ladder.js';

/** Code as it stands, or a node to generate in its place. */
export type Piece = string | Base;

export interface OwnNodes {
  /** Fixed code around other nodes, such as a template. */
  Pieces: new (pieces: Piece[], level: Level) => Base;
  /** The same for JSX, which the generator checks is not adjacent to other JSX. */
  JsxPieces: new (pieces: Piece[], level: Level) => Base;
  /** A statement of fixed code around other nodes. As the last of a function, it returns `result`, if there is one. */
  Statement: new (pieces: Piece[], level: Level, result?: Base) => Base;
  /** A block in braces of its own. */
  Braces: new (body: Block) => Base;
  Ladder: ReturnType<typeof defineLadder>;
  /** The variable that an import declares. */
  ImportedName: new (name: string) => Base;
  NamedCode: new (...parameters: ConstructorParameters<Nodes['Code']>) => Code & { label: string };
  /** `@name` in the arguments of a constructor's `super`, where it can only mean the parameter. */
  ParameterReference: new (name: string, findCall: () => Call | undefined) => Base;
}

function compilePieces(owner: Base, pieces: Piece[], options: Options, level: Level): Fragment[] {
  const fragments: Fragment[] = [];
  for (const piece of pieces) {
    // The package lays an array out by changing each `, ` that is not marked as a string's.
    if (typeof piece === 'string') fragments.push({ ...owner.makeCode(piece), type: 'StringLiteral' });
    else fragments.push(new Group(piece.compileToFragments({ ...options, classScope: undefined }, level)));
  }
  return [new Group(fragments)];
}

function piecesOn(Parent: new (parts: object) => Base) {
  const Pieces = class extends Parent {
    readonly nodes: Base[];

    constructor(
      readonly pieces: Piece[],
      readonly level: Level,
    ) {
      super({});
      this.nodes = pieces.filter((piece) => typeof piece !== 'string');
    }

    override compileNode(options: Options): Fragment[] {
      return compilePieces(this, this.pieces, options, this.level);
    }
  };
  Pieces.prototype.children = ['nodes'];
  return Pieces;
}

export function defineOwnNodes(nodes: Nodes): OwnNodes {
  const Pieces = piecesOn(nodes.Base);

  class Statement extends Pieces {
    constructor(
      pieces: Piece[],
      level: Level,
      readonly result?: Base,
    ) {
      super(pieces, level);
    }

    override isStatement(): boolean {
      return true;
    }

    override makeReturn(results?: string): Base {
      return this.result ? new nodes.Block([this, this.result.makeReturn(results)]) : this;
    }

    override compileNode(options: Options): Fragment[] {
      return [plain(this.tab), ...super.compileNode(options)];
    }
  }

  class Braces extends Statement {
    constructor(readonly body: Block) {
      super([body], Level.Top);
    }

    override jumps(context?: object): Base | false | undefined {
      return this.body.jumps(context);
    }

    override makeReturn(results?: string): Base {
      this.body.makeReturn(results);
      return this;
    }

    override compileNode(options: Options): Fragment[] {
      options.indent += '  ';
      return [plain(`${this.tab}{\n`), ...this.body.compileToFragments(options), plain(`\n${this.tab}}`)];
    }
  }

  class ImportedName extends nodes.Literal {
    override compileNode(options: Options): Fragment[] {
      if (options.scope.check(this.value)) this.error(`'${this.value}' has already been declared`);
      options.scope.add(this.value, 'import');
      return super.compileNode(options);
    }
  }

  class NamedCode extends nodes.Code {
    label = '';

    override compileNode(options: Options): Fragment[] {
      const fragments = super.compileNode(options);
      const keyword = fragments.findIndex((fragment) => !fragment.parts && /^function\*?$/.test(fragment.code));
      if (keyword >= 0) fragments.splice(keyword + 1, 0, this.makeCode(` ${this.label}`));
      return fragments;
    }
  }

  class ParameterReference extends nodes.Literal {
    constructor(
      name: string,
      readonly findCall: () => Call | undefined,
    ) {
      super(name);
    }

    override compileNode(options: Options): Fragment[] {
      const isMine = ([access]: Base[]): boolean => access instanceof nodes.Access && access.name.value === this.value;
      const assignment = this.findCall()?.expressions?.findLast(({ variable }) => isMine(variable.properties));
      return assignment ? assignment.value.compileToFragments(options) : this.error("'super' cannot be called here");
    }
  }

  return {
    Pieces,
    JsxPieces: piecesOn(nodes.JSXElement),
    Statement,
    Braces,
    Ladder: defineLadder(nodes),
    ImportedName,
    NamedCode,
    ParameterReference,
  };
}
